package org.maxmintiling.io.read.fits;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.weights.StackShape;

/** The shape of a FITS image, and the way from its stored values to physical ones. */
final class Cube {

  /** The lengths of the axes as they are stored. */
  final long[] axes;

  final AxisOrder order;

  /** The length of a stored row. */
  final int rowLength;

  private final int width;
  private final int height;
  private final int depth;
  final SampleType stored;
  final boolean flipped;

  private final double scale;
  private final double zero;
  private final boolean hasBlank;
  private final long blank;

  /** Reads the keywords, which for a compressed image have the prefix Z. */
  Cube(Header header, String prefix, AxisOrder order) {
    this.order = order;
    axes = header.axes(prefix + "NAXIS");
    long[] sorted = order.lengths();
    double planes = Arrays.stream(sorted).skip(2).asDoubleStream().reduce(1, (a, b) -> a * b);
    Limits.check(sorted[0], sorted[1], planes);
    width = (int) sorted[0];
    height = (int) sorted[1];
    depth = (int) planes;
    rowLength = (int) axes[0];
    stored = type(header.integer(prefix + "BITPIX"));
    flipped = !header.text(FitsCards.TOP_ROW_FIRST).equals("T");
    scale = header.real("BSCALE", 1);
    zero = header.real("BZERO", 0);
    String blankKey = !prefix.isEmpty() && header.has("ZBLANK") ? "ZBLANK" : "BLANK";
    hasBlank = stored.kind() != Kind.FLOAT && header.has(blankKey);
    blank = hasBlank ? header.integer(blankKey) : 0;
  }

  /** Returns the type that a value of BITPIX stands for. */
  static SampleType type(long bitpix) {
    if (bitpix == 8 || bitpix == 16 || bitpix == 32 || bitpix == 64) {
      return SampleType.of(bitpix == 8 ? Kind.UNSIGNED : Kind.SIGNED, bitpix);
    }
    if (bitpix == -32 || bitpix == -64) {
      return SampleType.of(Kind.FLOAT, -bitpix);
    }
    throw Refusals.damaged("BITPIX is " + bitpix + ", which FITS does not define");
  }

  /** Takes the memory for the physical values. */
  PlaneStore allocate() {
    SampleType physical = SampleType.DOUBLE;
    if (scale == 1 && !hasBlank) {
      if (zero == 0) {
        physical = stored;
      } else if (zero == 32768 && stored.bits() == 16) {
        physical = SampleType.of(Kind.UNSIGNED, 16);
      }
    }
    return new PlaneStore(width, height, depth, physical);
  }

  /** Decodes a run of samples of a type into physical values. */
  void decode(SampleType type, ByteBuffer samples, int first, double[] values, int count) {
    if (type.is(Kind.SIGNED, 64)) {
      // Unsigned values are stored less 2^63, which a double could not add back exactly.
      boolean unsigned = scale == 1 && zero == 0x1p63;
      for (int i = 0; i < count; i++) {
        long value = type.stored(samples, first + i);
        if (hasBlank && value == blank) {
          values[i] = Double.NaN;
        } else if (unsigned) {
          values[i] = SampleType.exact(value ^ Long.MIN_VALUE, true);
        } else {
          values[i] = zero + scale * SampleType.exact(value, false);
        }
      }
      return;
    }
    type.decode(samples, first, 1, values, count);
    for (int i = 0; (hasBlank || scale != 1 || zero != 0) && i < count; i++) {
      values[i] = hasBlank && values[i] == (double) blank ? Double.NaN : zero + scale * values[i];
    }
  }

  /** Returns the number of stored rows. */
  long rows() {
    return (long) width * height * depth / rowLength;
  }

  /** Puts part of a stored row into its planes. FITS counts rows from the bottom. */
  void put(PlaneStore planes, long row, int from, double[] values, int count) {
    long first = order.sortedIndex(row * rowLength + from);
    long stride = order.sortedStride();
    int run = stride == 1 && rowLength == width ? count : 1;
    for (int i = 0; i < count; i += run) {
      long at = first + i * stride;
      int y = (int) (at / width % height);
      values[0] = values[i];
      planes.put(
          (int) (at / width / height),
          (flipped ? height - 1 - y : y) * width + (int) (at % width),
          values,
          run);
    }
  }

  /** Returns the dimensions, with the third axis as slices and any further ones as frames. */
  StackShape shape(PlaneStore planes) {
    long[] sorted = order.lengths();
    return planes.shape(1, sorted.length > 2 ? depth / (int) sorted[2] : 1);
  }
}
