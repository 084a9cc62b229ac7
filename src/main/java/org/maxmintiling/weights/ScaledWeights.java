package org.maxmintiling.weights;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/** An image in units for one value of W, with what its total says about any tiling of it. */
public final class ScaledWeights {

  private final Units units;
  private final Scale scale;
  private final long total;
  private final long onlyValue;

  private ScaledWeights(Units units, Scale scale, RowTotals totals) {
    this.units = units;
    this.scale = scale;
    total = Arrays.stream(units.rowTotals()).sum();
    onlyValue = totals.onlyValue();
  }

  /** Scales weights that are not negative. Takes one pass over counts, and two over others. */
  public static ScaledWeights of(Weights weights, double minWeight, Work work) {
    MaskedCounts both = weights.maskedCounts().orElse(null);
    if (both != null) {
      return of(both.values, minWeight, work);
    }
    Scale scale = Scale.of(weights, minWeight, work.part(0, 0.5));
    if (weights.sparse().isPresent()) {
      SparseUnits units = new SparseUnits(weights.sparse().get(), scale);
      return new ScaledWeights(units, scale, RowTotals.of(units));
    }
    DenseUnits units = new DenseUnits(weights, scale);
    return new ScaledWeights(units, scale, RowTotals.of(units, work.part(0.5, 1)));
  }

  /** Returns the image as a tiler sees it. */
  public Units units() {
    return units;
  }

  /** Returns whether the units are enough for one tile. Rounding can deny it at a total of W. */
  public boolean holdsOneTile() {
    return total >= units.need();
  }

  /** Returns whether all weights above 0 are equal once capped at W. */
  public boolean isBinary() {
    return onlyValue > 0 && !scale.rounds();
  }

  /**
   * Returns a share of W such that the units accept every rectangle that passes W by as much. It is
   * 0 where they decide every rectangle exactly.
   */
  public double slack() {
    return scale.slack();
  }

  /** Returns a tile count that no partition of the image, into bins of any shape, can pass. */
  public long upperBound() {
    if (isBinary()) {
      long pixelsPerTile = (units.need() - 1) / onlyValue + 1;
      return total / onlyValue / pixelsPerTile;
    }
    return scale.bound(total);
  }
}
