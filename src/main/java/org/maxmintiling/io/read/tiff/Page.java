package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.Arrays;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;

/**
 * The layout of one page, checked against the file. Strips and tiles are both called chunks.
 *
 * <p>Invariant: every chunk is unwritten, with offset 0, or lies inside the file and is long enough
 * to hold its rows.
 */
final class Page {

  static final int MIN_IS_WHITE = 0;
  static final int YCBCR = 6;

  private static final int RGB = 2;
  private static final int TRANSPARENCY_MASK = 4;

  final Directory tags;
  final int width;
  final int height;
  final int samples;
  final SampleType type;
  final long photometric;
  final Compression compression;
  final int chunkWidth;
  final int chunkHeight;

  /** The samples of a pixel that one chunk holds: all of them, or one. */
  final int interleaved;

  final long[] offsets;
  final long[] lengths;

  Page(TiffFile file, Directory tags) throws IOException {
    this.tags = tags;
    long sampleCount = tags.number(Tag.SAMPLES_PER_PIXEL, 1);
    long columns = tags.number(Tag.IMAGE_WIDTH, 0);
    long rows = tags.number(Tag.IMAGE_LENGTH, 0);
    Limits.check(columns, rows, (double) sampleCount);
    width = (int) columns;
    height = (int) rows;
    samples = (int) sampleCount;
    type = SampleType.of(kind(tags), tags.number(Tag.BITS_PER_SAMPLE, 1));
    compression = Compression.of(tags.number(Tag.COMPRESSION, 1));
    photometric = tags.number(Tag.PHOTOMETRIC, 1);
    refuseExotic();
    interleaved = tags.number(Tag.PLANAR_CONFIGURATION, 1) == 2 ? 1 : samples;

    boolean tiled = tags.has(Tag.TILE_WIDTH);
    long stripRows = tags.number(Tag.ROWS_PER_STRIP, 0);
    long across = tiled ? tags.number(Tag.TILE_WIDTH, 0) : width;
    long down =
        tiled
            ? tags.number(Tag.TILE_LENGTH, 0)
            : stripRows < 1 ? height : Math.min(stripRows, height);
    Limits.check(across, down, 1);
    chunkWidth = (int) across;
    chunkHeight = (int) down;
    // Early writers listed tiles under the tags for strips.
    boolean tileTags = tiled && tags.has(Tag.TILE_OFFSETS);
    offsets = tags.numbers(tileTags ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
    lengths = lengths(file, tags.numbers(tileTags ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS));
  }

  private static Kind kind(Directory tags) throws IOException {
    long format = tags.number(Tag.SAMPLE_FORMAT, 1);
    if (format > 4) {
      throw Refusals.unsupported("A TIFF of complex numbers");
    }
    return format == 2 ? Kind.SIGNED : format == 3 ? Kind.FLOAT : Kind.UNSIGNED;
  }

  private void refuseExotic() throws IOException {
    boolean jpegColour = photometric == YCBCR && compression == Compression.JPEG && samples == 3;
    boolean rawSensor = photometric == 32803 || photometric == 34892;
    if (photometric > TRANSPARENCY_MASK && !jpegColour && !rawSensor) {
      throw Refusals.unsupported("The TIFF colour space " + colourSpace());
    }
    if (tags.number(Tag.IMAGE_DEPTH, 1) != 1) {
      throw Refusals.unsupported("A TIFF with several slices in one page (ImageDepth)");
    }
    if (compression == Compression.JPEG && !type.is(Kind.UNSIGNED, 8)) {
      throw Refusals.unsupported("JPEG compression of samples other than 8-bit");
    }
  }

  private String colourSpace() {
    switch ((int) photometric) {
      case 5:
        return "CMYK";
      case YCBCR:
        return "YCbCr";
      case 8:
      case 9:
      case 10:
        return "Lab";
      case 32844:
      case 32845:
        return "LogLuv";
      default:
        return Long.toString(photometric);
    }
  }

  /** Returns whether the first three samples are red, green and blue once decoded. */
  boolean isColour() {
    return photometric == RGB || photometric == YCBCR;
  }

  /** Returns how many chunks were left out of the file, as GDAL does with empty ones. */
  long unwritten() {
    return Arrays.stream(offsets).filter(offset -> offset == 0).count();
  }

  private long[] lengths(TiffFile file, long[] given) {
    long needed = (long) chunksInPlane() * (samples / interleaved);
    boolean plain = compression == Compression.NONE;
    if (offsets.length != needed || (given.length != needed && !(plain && given.length == 0))) {
      throw Refusals.damaged("its list of strips or tiles does not match the image's size");
    }
    long[] result = new long[offsets.length];
    for (int chunk = 0; chunk < result.length; chunk++) {
      double decoded = (double) rowBytes() * rows(chunk);
      if (offsets[chunk] == 0 && given.length > 0 && given[chunk] == 0) {
        continue;
      }
      // Some writers leave the length of a single plain strip at 0.
      boolean unknown = given.length == 0 || (plain && needed == 1 && given[0] == 0);
      long length = unknown ? (long) decoded : given[chunk];
      if (offsets[chunk] == 0 || length == 0) {
        throw Refusals.damaged("a strip or tile was never written");
      }
      if (decoded > (double) length * compression.ratio(rowBytes())) {
        throw Refusals.truncated();
      }
      // Some writers count a full strip for the short last one.
      result[chunk] = plain ? (long) decoded : length;
      file.requireRange(offsets[chunk], result[chunk]);
    }
    return result;
  }

  private int chunksAcross() {
    return (width - 1) / chunkWidth + 1;
  }

  private int chunksInPlane() {
    return chunksAcross() * ((height - 1) / chunkHeight + 1);
  }

  int left(int chunk) {
    return chunk % chunksAcross() * chunkWidth;
  }

  int top(int chunk) {
    return chunk % chunksInPlane() / chunksAcross() * chunkHeight;
  }

  int firstSample(int chunk) {
    return chunk / chunksInPlane();
  }

  /** Returns the rows of a chunk that lie inside the image. */
  int rows(int chunk) {
    return Math.min(chunkHeight, height - top(chunk));
  }

  long rowBytes() {
    return type.bytes((long) chunkWidth * interleaved);
  }

  /** Returns the page's length if it is one uncompressed run of bytes, and otherwise -1. */
  long runLength() {
    long end = offsets[0];
    for (int chunk = 0; chunk < offsets.length; chunk++) {
      if (compression != Compression.NONE || offsets[chunk] != end || end == 0) {
        return -1;
      }
      end += lengths[chunk];
    }
    return end - offsets[0];
  }

  /** Returns whether two pages can be planes of one stack. */
  boolean matches(Page other) {
    return width == other.width
        && height == other.height
        && samples == other.samples
        && type.is(other.type.kind(), other.type.bits());
  }
}
