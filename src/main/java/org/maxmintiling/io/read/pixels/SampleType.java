package org.maxmintiling.io.read.pixels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;

/** How a file stores one sample, and how to get its exact value. */
public final class SampleType {

  /** The meaning of a sample's bits. */
  public enum Kind {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /** The type of values that are computed and not stored. */
  public static final SampleType DOUBLE = new SampleType(Kind.FLOAT, 64);

  private final Kind kind;
  private final int bits;

  private SampleType(Kind kind, int bits) {
    this.kind = kind;
    this.bits = bits;
  }

  /** Returns the type, or refuses one that cannot be decoded. */
  public static SampleType of(Kind kind, long bits) {
    boolean known =
        bits == 64 || (kind == Kind.FLOAT ? bits == 16 || bits == 32 : bits >= 1 && bits <= 32);
    if (!known) {
      throw Refusals.unsupported(
          "A " + bits + "-bit " + (kind == Kind.FLOAT ? "floating-point" : "integer") + " sample");
    }
    return new SampleType(kind, (int) bits);
  }

  /** Returns an integer as a double, or refuses one that would be rounded. */
  public static double exact(long value, boolean unsigned) {
    double converted = (double) value;
    if ((unsigned && value < 0) || (long) converted != value || value == Long.MAX_VALUE) {
      throw new TilingException(
          "The 64-bit pixel value "
              + (unsigned ? Long.toUnsignedString(value) : Long.toString(value))
              + " is too large to be read without rounding. Save the image as floating point.");
    }
    return converted;
  }

  /** Returns the meaning of the bits. */
  public Kind kind() {
    return kind;
  }

  /** Returns the size of a sample in bits. */
  public int bits() {
    return bits;
  }

  /** Returns whether this is the type given. */
  public boolean is(Kind otherKind, int otherBits) {
    return kind == otherKind && bits == otherBits;
  }

  /** Returns whether a value is of this type's kind, and in its range if it is an integer. */
  public boolean holds(double value) {
    double least = kind == Kind.SIGNED ? -Math.scalb(1.0, bits - 1) : 0;
    return kind == Kind.FLOAT
        || (value == Math.rint(value) && value >= least && value < least + Math.scalb(1.0, bits));
  }

  /** Returns the bytes that this many samples fill. */
  public long bytes(long samples) {
    return (samples * bits + 7) / 8;
  }

  /** Decodes the samples {@code first}, {@code first + step} and so on, {@code count} in all. */
  public void decode(ByteBuffer row, int first, int step, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      long stored = stored(row, first + i * step);
      if (kind == Kind.FLOAT) {
        values[i] = floating(stored);
      } else if (bits == 64) {
        values[i] = exact(stored, kind == Kind.UNSIGNED);
      } else {
        values[i] = (double) (kind == Kind.SIGNED ? stored << -bits >> -bits : stored);
      }
    }
  }

  /** Returns the bits of a sample. Those that do not fill whole bytes are packed high bit first. */
  public long stored(ByteBuffer row, int index) {
    switch (bits) {
      case 8:
        return row.get(index) & 0xffL;
      case 16:
        return row.getShort(2 * index) & 0xffffL;
      case 32:
        return row.getInt(4 * index) & 0xffffffffL;
      case 64:
        return row.getLong(8 * index);
      default:
        long start = (long) index * bits;
        long end = start + bits;
        long window = 0;
        for (long at = start / 8; at * 8 < end; at++) {
          window = (window << 8) | (row.get((int) at) & 0xff);
        }
        long value = (window >>> (-end & 7)) & ((1L << bits) - 1);
        boolean swapped = bits == 24 && row.order() == ByteOrder.LITTLE_ENDIAN;
        return swapped ? Long.reverseBytes(value) >>> 40 : value;
    }
  }

  private double floating(long stored) {
    if (bits == 64) {
      return Double.longBitsToDouble(stored);
    }
    if (bits == 32) {
      return Float.intBitsToFloat((int) stored);
    }
    int exponent = (int) (stored >> 10) & 31;
    double fraction = (double) (stored & 1023);
    double size;
    if (exponent == 31) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
    }
    return stored >> 15 == 0 ? size : -size;
  }
}
