package org.maxmintiling.io.read.fits;

import ij.ImagePlus;
import java.nio.ByteBuffer;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.io.world.FitsCards;

/** The shape of a FITS image, and the way from its stored values to physical ones. */
final class Cube {

  final long[] axes;
  final int width;
  final int height;
  final int depth;
  final SampleType stored;
  final boolean flipped;

  private final double scale;
  private final double zero;
  private final boolean hasBlank;
  private final long blank;

  /** Reads the keywords, which for a compressed image have the prefix Z. */
  Cube(Header header, String prefix) {
    axes = header.axes(prefix + "NAXIS");
    double planes = 1;
    for (int i = 2; i < axes.length; i++) {
      planes *= (double) axes[i];
    }
    long columns = axes.length > 0 ? axes[0] : 0;
    long rows = axes.length > 1 ? axes[1] : 1;
    Limits.check(columns, rows, planes);
    width = (int) columns;
    height = (int) rows;
    depth = (int) planes;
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

  /** Returns where a pixel belongs in a plane. FITS counts rows from the bottom. */
  int index(int x, int y) {
    return (flipped ? height - 1 - y : y) * width + x;
  }

  /** Returns the image, with the third axis as slices and any further ones as frames. */
  ImagePlus toImage(String title, PlaneStore planes) {
    return planes.toImage(title, 1, axes.length > 2 ? depth / (int) axes[2] : 1, null);
  }
}
