package org.maxmintiling.weights;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleToLongFunction;
import org.maxmintiling.work.Work;

/**
 * How weights become {@link Units}. A unit is a power of two, small enough to lose nothing where 60
 * bits allow it. Binary images and {@link Fractions} have exact units of their own. Otherwise
 * pixels round down and W rounds up, so a tile is never accepted below W.
 */
final class Scale {

  private static final int BITS = 60;

  /** No 16-bit image is heavier, so a larger W needs no exact form. */
  private static final double HEAVIEST_COUNTS = 0x1p60;

  private final double minWeight;
  private final long need;
  private final int shift;

  /** Takes the place of the shift for weights between 0 and W, unless it is null. */
  private final DoubleToLongFunction ownUnits;

  /** The units that rounding may have taken from the whole image. */
  private final long lostAtMost;

  private Scale(double minWeight, int shift, long lostAtMost) {
    this.minWeight = minWeight;
    this.need = (long) Math.ceil(Math.scalb(minWeight, shift));
    this.shift = shift;
    this.ownUnits = null;
    this.lostAtMost = lostAtMost;
  }

  private Scale(double minWeight, long need, DoubleToLongFunction ownUnits) {
    this.minWeight = minWeight;
    this.need = need;
    this.shift = 0;
    this.ownUnits = ownUnits;
    this.lostAtMost = 0;
  }

  /** Returns the best scale for weights that are not negative. */
  static Scale of(Weights weights, double minWeight, Work work) {
    if (weights.counts().isPresent()) {
      return new Scale(Math.min(minWeight, HEAVIEST_COUNTS), 0, 0);
    }
    Survey survey = Survey.of(weights, minWeight, work);
    int room = BITS - 1 - Math.getExponent(Math.max(survey.total(), minWeight));
    int wanted = -survey.finestBit();
    // A capped pixel counts as W rounded up, which is less than one unit more.
    if (wanted <= room) {
      return new Scale(minWeight, wanted, 0);
    }
    if (survey.isBinary() && survey.total() >= minWeight / 2) {
      BigDecimal pixels =
          new BigDecimal(minWeight).divide(new BigDecimal(survey.least()), 0, RoundingMode.CEILING);
      return new Scale(minWeight, pixels.longValueExact(), weight -> 1);
    }
    Fractions fractions =
        Fractions.of(weights, survey, minWeight, Math.scalb(1.0, BITS), work.part(1, 1));
    return fractions == null
        ? new Scale(minWeight, room, survey.positives())
        : new Scale(minWeight, fractions.need(), fractions::units);
  }

  long need() {
    return need;
  }

  /** Returns a weight in units; 0 for a masked pixel. */
  long units(double weight) {
    if (weight >= minWeight) {
      return need;
    }
    if (ownUnits != null) {
      return weight > 0 ? ownUnits.applyAsLong(weight) : 0;
    }
    return (long) (shift == 0 ? weight : Math.scalb(weight, shift));
  }

  /** Returns whether units can fall short of the weights that they stand for. */
  boolean rounds() {
    return lostAtMost > 0;
  }

  /** Returns a share of W such that units accept every rectangle that passes W by as much. */
  double slack() {
    return rounds() ? (lostAtMost + 1.0) / (need - 1.0) : 0;
  }

  /** Returns a count of tiles that no tiling of this many units can pass, rounding allowed for. */
  long bound(long total) {
    return rounds() ? (total + lostAtMost) / (need - 1) : total / need;
  }
}
