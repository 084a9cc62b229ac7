package org.maxmintiling.io.write.image;

import ij.io.FileInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.maxmintiling.io.read.tiff.Tag;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.work.TilingException;

/**
 * A first directory with georeferencing, which goes at the end of a TIFF from ImageJ's encoder and
 * takes the place of the encoder's own. Channels become bands, since a GIS shows one page only.
 */
final class GeoDirectory {

  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;

  private static final int SEPARATE_PLANES = 2;
  private static final int FLOATING_POINT = 3;
  private static final int MOST_BANDS = 0xffff;
  private static final long LONGEST_TIFF = 0xffffffffL;

  private final FileInfo image;
  private final boolean asBands;
  private final PixelMeaning meaning;
  private final GeoTags geo;

  /** The values that do not fit their entries, which come before the directory. */
  private final ByteArrayOutputStream values = new ByteArrayOutputStream();

  private FirstDirectory directory;
  private long start;
  private int next;

  GeoDirectory(FileInfo image, boolean asBands, PixelMeaning meaning, GeoTags geo) {
    this.asBands = asBands;
    this.image = image;
    this.meaning = meaning;
    this.geo = geo;
  }

  /** Builds on the encoder's directory, and makes the file's header point to the new one. */
  void replace(FirstDirectory encoded) {
    directory = encoded;
    next = encoded.next;
    int planes = image.nImages;
    long planeBytes = (long) image.width * image.height * bytesPerPixel();
    long firstPlane = encoded.value(Tag.STRIP_OFFSETS);
    // The encoder ends with the planes, and a directory for each but the first.
    start = firstPlane + planes * planeBytes + (planes - 1L) * directoryBytes();
    start += start % 2;
    if (planes > 1 && planes <= MOST_BANDS && asBands) {
      makeBands(planes, firstPlane, planeBytes);
    }
    putDoubles(Tag.MODEL_PIXEL_SCALE, geo.pixelScale());
    putDoubles(Tag.MODEL_TIEPOINTS, geo.tiepoints());
    putDoubles(Tag.MODEL_TRANSFORMATION, geo.transformation());
    putShorts(Tag.GEO_KEYS, geo.keys());
    putDoubles(Tag.GEO_DOUBLES, geo.doubleParameters());
    put(Tag.GEO_TEXT, ASCII, geo.textParameters().length, geo.textParameters());
    if (meaning == PixelMeaning.LABELS || image.fileType == FileInfo.GRAY32_FLOAT) {
      byte[] noData =
          (meaning == PixelMeaning.LABELS ? "0\0" : "nan\0").getBytes(StandardCharsets.US_ASCII);
      put(Tag.GDAL_NODATA, ASCII, noData.length, noData);
    }
    if (start + values.size() + directoryBytes() > LONGEST_TIFF) {
      throw new TilingException(
          "A GeoTIFF result can take at most 4 GB. Crop the input, or give --image-format fits.");
    }
    encoded.replaceWith((int) (start + values.size()));
  }

  private int bytesPerPixel() {
    // ImageJ holds an RGB pixel in four bytes, and writes three.
    return image.fileType == FileInfo.RGB ? 3 : image.getBytesPerPixel();
  }

  private int directoryBytes() {
    return Short.BYTES + directory.entries.size() * FirstDirectory.ENTRY_BYTES + Integer.BYTES;
  }

  private void makeBands(int bands, long firstPlane, long planeBytes) {
    next = 0;
    // The description counts pages, of which one is left.
    directory.entries.remove(Tag.DESCRIPTION.code());
    putShorts(Tag.SAMPLES_PER_PIXEL, bands);
    putShorts(Tag.PLANAR_CONFIGURATION, SEPARATE_PLANES);
    putShorts(Tag.BITS_PER_SAMPLE, repeated(bytesPerPixel() * Byte.SIZE, bands));
    putShorts(Tag.EXTRA_SAMPLES, repeated(0, bands - 1));
    if (directory.has(Tag.SAMPLE_FORMAT)) {
      putShorts(Tag.SAMPLE_FORMAT, repeated(FLOATING_POINT, bands));
    }
    putLongs(Tag.STRIP_BYTE_COUNTS, repeated((int) planeBytes, bands));
    putLongs(
        Tag.STRIP_OFFSETS,
        IntStream.range(0, bands).map(band -> (int) (firstPlane + band * planeBytes)).toArray());
  }

  private static int[] repeated(int value, int count) {
    return Collections.nCopies(count, value).stream().mapToInt(Integer::intValue).toArray();
  }

  private void putShorts(Tag tag, int... numbers) {
    byte[] bytes = new byte[Short.BYTES * numbers.length];
    ByteBuffer shorts = view(bytes);
    Arrays.stream(numbers).forEach(number -> shorts.putShort((short) number));
    put(tag, SHORT, numbers.length, bytes);
  }

  private void putLongs(Tag tag, int[] numbers) {
    byte[] bytes = new byte[Integer.BYTES * numbers.length];
    view(bytes).asIntBuffer().put(numbers);
    put(tag, LONG, numbers.length, bytes);
  }

  private void putDoubles(Tag tag, double[] numbers) {
    byte[] bytes = new byte[Double.BYTES * numbers.length];
    view(bytes).asDoubleBuffer().put(numbers);
    put(tag, DOUBLE, numbers.length, bytes);
  }

  private void put(Tag tag, int type, int count, byte[] bytes) {
    if (count == 0) {
      return;
    }
    directory.entries.put(tag.code(), new byte[FirstDirectory.ENTRY_BYTES]);
    ByteBuffer entry = view(directory.entries.get(tag.code()));
    entry.putShort((short) tag.code()).putShort((short) type).putInt(count);
    if (bytes.length <= entry.remaining()) {
      entry.put(bytes);
    } else {
      entry.putInt((int) (start + values.size()));
      int even = bytes.length + bytes.length % 2;
      values.write(Arrays.copyOf(bytes, even), 0, even);
    }
  }

  private ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(directory.head.order());
  }

  /** Writes the directory behind the bytes that the encoder has written. */
  void append(long written, OutputStream out) throws IOException {
    out.write(new byte[(int) (start - written)]);
    values.writeTo(out);
    byte[] bytes = new byte[directoryBytes()];
    ByteBuffer table = view(bytes).putShort((short) directory.entries.size());
    directory.entries.values().forEach(table::put);
    table.putInt(next);
    out.write(bytes);
  }
}
