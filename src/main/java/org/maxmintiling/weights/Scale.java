package org.maxmintiling.weights;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How weights become {@link Units}. A unit is a power of two, small enough to lose nothing where 60
 * bits allow it. Otherwise pixels round down and W rounds up, so a tile is never accepted below W.
 */
final class Scale {

  private static final int BITS = 60;

  private final double minWeight;
  private final long need;
  private final int shift;
  private final boolean oneUnitEach;
  private final long lostAtMost;

  private Scale(double minWeight, long need, int shift, boolean oneUnitEach, long lostAtMost) {
    this.minWeight = minWeight;
    this.need = need;
    this.shift = shift;
    this.oneUnitEach = oneUnitEach;
    this.lostAtMost = lostAtMost;
  }

  /** Returns the scale for whole weights whose total is below 2^60. */
  static Scale whole(double minWeight) {
    return new Scale(minWeight, (long) Math.ceil(minWeight), 0, false, 0);
  }

  /** Returns the best scale for weights that were surveyed with a cap of W. */
  static Scale of(Survey survey, double minWeight) {
    int room = BITS - 1 - Math.getExponent(Math.max(survey.total(), minWeight));
    int wanted = -survey.finestBit();
    // A capped pixel counts as W rounded up, which is less than one unit more.
    if (wanted <= room) {
      return new Scale(minWeight, roundUp(minWeight, wanted), wanted, false, 0);
    }
    if (survey.isBinary() && survey.total() >= minWeight / 2) {
      BigDecimal pixels =
          new BigDecimal(minWeight).divide(new BigDecimal(survey.least()), 0, RoundingMode.CEILING);
      return new Scale(minWeight, pixels.longValueExact(), 0, true, 0);
    }
    return new Scale(minWeight, roundUp(minWeight, room), room, false, survey.positives());
  }

  private static long roundUp(double minWeight, int shift) {
    return (long) Math.ceil(Math.scalb(minWeight, shift));
  }

  long need() {
    return need;
  }

  /** Returns a weight in units; 0 for a masked pixel. */
  long units(double weight) {
    if (weight >= minWeight) {
      return need;
    }
    if (oneUnitEach) {
      return weight > 0 ? 1 : 0;
    }
    return (long) (shift == 0 ? weight : Math.scalb(weight, shift));
  }

  /** Returns whether units can fall short of the weights that they stand for. */
  boolean rounds() {
    return lostAtMost > 0;
  }

  /** Returns a count of tiles that no tiling of this many units can pass, rounding allowed for. */
  long bound(long total) {
    return rounds() ? (total + lostAtMost) / (need - 1) : total / need;
  }
}
