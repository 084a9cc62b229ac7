package org.maxmintiling.weights;

import java.math.BigInteger;
import org.maxmintiling.work.Work;

/**
 * Exact units for weights such as 0.1 and 0.9, whose stored values have too many bits to be scaled
 * by a power of two, and whose sums often land within a hair of W.
 *
 * <p>Each such weight is k/D of W, for one small denominator D, plus a tiny residue: what storing
 * it as a double added or took. A sum reaches W if its k add up to more than D, or to just D with
 * residues that add up to 0 or more. So a weight becomes k steps plus its residue as a whole
 * number, with a step so large that the residues near W cannot add up to one. That leaves out the
 * run of idle bits between the two, and decides every rectangle as exact arithmetic does.
 */
final class Fractions {

  private static final long LARGEST_DENOMINATOR = 1 << 20;
  private static final long NONE = 0;

  /** How far from k/D of W a weight may seem, as a share of itself: a few roundings. */
  private static final double NEAR = 0x1p-50;

  /** The same in truth, which allows for the rounding of that test. */
  private static final double LARGEST_RESIDUE = 2 * NEAR;

  private static final int MANTISSA_BITS = 52;

  private final double minWeight;
  private final long denominator;
  private final long step;

  /** Residues are counted in units of 2 to this power, which divides W and every weight. */
  private final int finestBit;

  private Fractions(double minWeight, long denominator, long step, int finestBit) {
    this.minWeight = minWeight;
    this.denominator = denominator;
    this.step = step;
    this.finestBit = finestBit;
  }

  /**
   * Returns the units of an image, or null if it has none of this kind.
   *
   * @param survey of the image, with a cap of W
   * @param room the most steps that the whole image may take
   */
  static Fractions of(Weights weights, Survey survey, double minWeight, double room, Work work) {
    Weights values = Survey.values(weights);
    long denominator =
        RowBands.scan(
            values.width(),
            values.height(),
            (top, bottom) -> denominator(values, top, bottom, minWeight),
            Fractions::commonMultiple,
            work);
    if (denominator == NONE) {
      return null;
    }
    int finestBit = Math.min(survey.finestBit(), Survey.lowestBit(minWeight));
    double residuePerStep = LARGEST_RESIDUE * Math.scalb(minWeight, -finestBit);
    long step = (long) (room / (survey.total() / minWeight + 1) / (double) denominator);
    return step > (denominator + 1.0) * residuePerStep + 1
        ? new Fractions(minWeight, denominator, step, finestBit)
        : null;
  }

  /** Returns W in units. */
  long need() {
    return denominator * step;
  }

  /** Returns a weight between 0 and W in units. */
  long units(double weight) {
    long steps = Math.round(weight / minWeight * (double) denominator);
    // The two products may overflow, but their difference is small, and so comes out right.
    long residue = lowBits(weight) * denominator - lowBits(minWeight) * steps;
    return steps * step + residue;
  }

  /** Returns the lowest 64 bits of a positive value, as a multiple of the finest bit. */
  private long lowBits(double value) {
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - MANTISSA_BITS;
    long mantissa = Double.doubleToRawLongBits(value) & ((1L << MANTISSA_BITS) - 1);
    mantissa |= value < Double.MIN_NORMAL ? 0 : 1L << MANTISSA_BITS;
    int shift = exponent - finestBit;
    if (shift < 0) {
      return mantissa >> -shift;
    }
    return shift < Long.SIZE ? mantissa << shift : 0;
  }

  private static long denominator(Weights values, int top, int bottom, double minWeight) {
    Weights.Reader reader = values.reader();
    double[] row = new double[values.width()];
    long common = 1;
    for (int y = top; y < bottom && common != NONE; y++) {
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length && common != NONE; x++) {
        if (row[x] > 0 && row[x] < minWeight && !isNear(row[x] / minWeight, (double) common)) {
          common = commonMultiple(common, denominator(row[x] / minWeight));
        }
      }
    }
    return common;
  }

  /** Follows a ratio's continued fraction to the first denominator that fits it. */
  private static long denominator(double ratio) {
    double previous = 0;
    double current = 1;
    double rest = ratio;
    while (current <= LARGEST_DENOMINATOR) {
      if (isNear(ratio, current)) {
        return (long) current;
      }
      double term = Math.floor(1 / rest);
      rest = 1 / rest - term;
      double next = term * current + previous;
      previous = current;
      current = next;
    }
    return NONE;
  }

  private static boolean isNear(double ratio, double denominator) {
    double steps = Math.rint(ratio * denominator);
    return steps >= 1 && Math.abs(ratio * denominator - steps) <= NEAR * steps;
  }

  private static long commonMultiple(long one, long other) {
    if (one == NONE || other == NONE) {
      return NONE;
    }
    long multiple =
        one * other / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
    return multiple <= LARGEST_DENOMINATOR ? multiple : NONE;
  }
}
