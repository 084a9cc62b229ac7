package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import nom.tam.fits.compression.algorithm.quant.RandomSequence;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.work.Memory;

/**
 * Reads a tile-compressed image, as in section 10 of the FITS Standard 4.0.
 *
 * <p>nom-tam-fits 1.21.2 lends only its codecs. Its CompressedImageHDU fails on tiles that span
 * several planes, and gives other values than astropy for floats that are not dithered.
 */
final class TiledImage {

  private static final int DITHERED_ZERO = -2147483646;
  private static final int DITHER_STARTS = 500;

  private final Header header;
  private final Cube cube;
  private final TileCodec codec;
  private final CompressedTiles table;
  private final int[] lengths;
  private final int[] tileLengths;
  private final String quantisation;

  TiledImage(Header header, Cube cube, InputStream in) throws IOException {
    this.header = header;
    this.cube = cube;
    codec = new TileCodec(header, cube.stored);
    quantisation = header.text("ZQUANTIZ");
    if (!quantisation.matches("|NONE|NO_DITHER|SUBTRACTIVE_DITHER_[12]")) {
      throw Refusals.unsupported("FITS quantisation by \"" + quantisation + "\"");
    }
    lengths = new int[Math.max(2, cube.axes.length)];
    tileLengths = new int[lengths.length];
    double tiles = 1;
    double tilePixels = 1;
    for (int axis = 0; axis < lengths.length; axis++) {
      lengths[axis] = axis < cube.axes.length ? (int) cube.axes[axis] : 1;
      long length = header.integer("ZTILE" + (axis + 1), axis == 0 ? cube.rowLength : 1);
      tileLengths[axis] = (int) Math.max(1, Math.min(length, lengths[axis]));
      tiles *= tilesAlong(axis);
      tilePixels *= tileLengths[axis];
    }
    if (tilePixels > Memory.LONGEST_ARRAY) {
      throw Refusals.unsupported("A FITS tile of more than 2,147,483,639 pixels");
    }
    table = new CompressedTiles(header, in);
    if (tiles != (double) table.rows() || header.dataBytes() < tiles) {
      throw Refusals.damaged("its list of tiles does not match the image's size");
    }
    if (table.has("NULL_PIXEL_MASK") || header.has("ZMASKCMP")) {
      throw Refusals.unsupported("A compressed FITS image with a separate mask of null pixels");
    }
  }

  private int tilesAlong(int axis) {
    return (lengths[axis] - 1) / tileLengths[axis] + 1;
  }

  PlaneStore read() throws IOException {
    PlaneStore planes = null;
    Bytes.reserve(8.0 * cube.rowLength);
    double[] values = new double[cube.rowLength];
    int[] start = new int[lengths.length];
    int[] size = new int[lengths.length];
    for (int tile = 0; tile < table.rows(); tile++) {
      int count = 1;
      int rest = tile;
      for (int axis = 0; axis < lengths.length; axis++) {
        start[axis] = rest % tilesAlong(axis) * tileLengths[axis];
        size[axis] = Math.min(tileLengths[axis], lengths[axis] - start[axis]);
        rest /= tilesAlong(axis);
        count *= size[axis];
      }
      Samples samples = samples(tile, count);
      if (planes == null) {
        // Only a tile that decodes shows that the header tells the truth about the size.
        planes = cube.allocate();
      }
      for (int row = 0; row < count / size[0]; row++) {
        cube.decode(samples.type, samples.bytes, row * size[0], values, size[0]);
        cube.put(planes, storedRow(start, size, row), start[0], values, size[0]);
      }
    }
    return planes;
  }

  /** Returns the image's row, counted through all planes, for a row of a tile. */
  private long storedRow(int[] start, int[] size, int inTile) {
    long row = 0;
    long stride = 1;
    int rest = inTile;
    for (int axis = 1; axis < lengths.length; axis++) {
      row += (start[axis] + rest % size[axis]) * stride;
      rest /= size[axis];
      stride *= lengths[axis];
    }
    return row;
  }

  private Samples samples(int tile, int count) throws IOException {
    boolean floating = cube.stored.kind() == Kind.FLOAT;
    byte[] compressed = table.array("COMPRESSED_DATA", tile);
    if (compressed.length == 0) {
      // Tiles that could not be quantised are kept in another column.
      byte[] gzipped = table.array("GZIP_COMPRESSED_DATA", tile);
      byte[] plain =
          gzipped.length > 0
              ? TileCodec.gunzip(gzipped, count)
              : table.array("UNCOMPRESSED_DATA", tile);
      return new Samples(plain, count, floating);
    }
    byte[] expanded = codec.expand(compressed, count);
    if (floating && table.has("ZSCALE") && !quantisation.equals("NONE")) {
      return unquantise(new Samples(expanded, count, false), tile, count);
    }
    if (floating && !codec.keepsBytes()) {
      throw Refusals.damaged("its quantised tiles have no ZSCALE");
    }
    if (!floating
        && (table.number("ZSCALE", tile, 1) != 1 || table.number("ZZERO", tile, 0) != 0)) {
      throw Refusals.unsupported("A compressed FITS image of integers scaled by ZSCALE");
    }
    return new Samples(expanded, count, floating);
  }

  private Samples unquantise(Samples levels, int tile, int count) {
    double scale = table.number("ZSCALE", tile, 1);
    double zero = table.number("ZZERO", tile, 0);
    double blank = table.has("ZBLANK") ? table.number("ZBLANK", tile, 0) : Double.NaN;
    boolean dithered = quantisation.startsWith("SUBTRACTIVE");
    boolean keepsZero = quantisation.endsWith("_2");
    long period = RandomSequence.length();
    int seed = (int) Math.floorMod(tile + header.integer("ZDITHER0", 1) - 1, period);
    int next = (int) (random(seed) * DITHER_STARTS);
    ByteBuffer values = ByteBuffer.wrap(Bytes.allocate(cube.stored.bytes(count)));
    double[] level = new double[1];
    for (int i = 0; i < count; i++) {
      levels.type.decode(levels.bytes, i, 1, level, 1);
      double value = (dithered ? level[0] - random(next) + 0.5 : level[0]) * scale + zero;
      if (level[0] == blank) {
        value = Double.NaN;
      } else if (keepsZero && level[0] == DITHERED_ZERO) {
        value = 0;
      }
      if (cube.stored.bits() == 32) {
        values.putFloat((float) value);
      } else {
        values.putDouble(value);
      }
      next++;
      if (next == period) {
        seed = (int) ((seed + 1) % period);
        next = (int) (random(seed) * DITHER_STARTS);
      }
    }
    return new Samples(values.array(), count, true);
  }

  /** Encoders keep the sequence in single precision. */
  private static double random(int index) {
    return (float) RandomSequence.get(index);
  }

  /** The samples of a tile, whose type follows from their length. */
  private static final class Samples {
    private final ByteBuffer bytes;
    private final SampleType type;

    Samples(byte[] bytes, int count, boolean floating) {
      int size = bytes.length / count;
      if (size * count != bytes.length
          || Integer.bitCount(size) != 1
          || size > 8
          || (floating && size < 4)) {
        throw TileCodec.wrongSize();
      }
      this.bytes = ByteBuffer.wrap(bytes);
      type = Cube.type(floating ? -8L * size : 8L * size);
    }
  }
}
