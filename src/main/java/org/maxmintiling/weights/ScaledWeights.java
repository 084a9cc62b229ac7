package org.maxmintiling.weights;

import org.maxmintiling.work.Work;

/** An image in units for one value of W, with what its total says about any tiling of it. */
public final class ScaledWeights {

  /** No 16-bit image is heavier, so a larger W needs no exact form. */
  private static final double HEAVIEST_COUNTS = 0x1p60;

  private final Units units;
  private final Scale scale;
  private final Tally tally;

  private ScaledWeights(Units units, Scale scale, Tally tally) {
    this.units = units;
    this.scale = scale;
    this.tally = tally;
  }

  /** Scales weights that are not negative. Takes one pass over counts, and two over others. */
  public static ScaledWeights of(Weights weights, double minWeight, Work work) {
    Scale scale =
        weights instanceof Counts
            ? Scale.whole(Math.min(minWeight, HEAVIEST_COUNTS))
            : Scale.of(Survey.of(weights, minWeight, work.part(0, 0.5)), minWeight);
    Work rest = work.part(0.5, 1);
    if (weights instanceof SparseWeights) {
      SparseWeights sparse = (SparseWeights) weights;
      Tally tally = Tally.of(new DenseUnits(sparse.entries(), scale), rest);
      return new ScaledWeights(new SparseUnits(sparse, scale), scale, tally);
    }
    Units units = new DenseUnits(weights, scale);
    return new ScaledWeights(units, scale, Tally.of(units, rest));
  }

  /** Returns the image as a tiler sees it. */
  public Units units() {
    return units;
  }

  /** Returns whether the units are enough for one tile. Rounding can deny it at a total of W. */
  public boolean holdsOneTile() {
    return tally.total >= units.need();
  }

  /** Returns whether all weights above 0 are equal once capped at W. */
  public boolean isBinary() {
    return tally.value > 0 && !scale.rounds();
  }

  /** Returns a tile count that no partition of the image, into bins of any shape, can pass. */
  public long upperBound() {
    if (isBinary()) {
      long pixelsPerTile = (units.need() - 1) / tally.value + 1;
      return tally.total / tally.value / pixelsPerTile;
    }
    return scale.bound(tally.total);
  }

  /** The sum of all units, and their one value: 0 while there is none, MIXED if there are more. */
  private static final class Tally {
    private static final long MIXED = -1;

    long total;
    long value;

    static Tally of(Units units, Work work) {
      return Bands.scan(
          units.width(),
          units.height(),
          (top, bottom) -> {
            Tally band = new Tally();
            Units.Reader reader = units.reader();
            long[] row = new long[units.width()];
            for (int y = top; y < bottom; y++) {
              band.total += reader.read(y, row);
              for (int x = 0; band.value != MIXED && x < row.length; x++) {
                band.meet(row[x]);
              }
            }
            return band;
          },
          Tally::merge,
          work);
    }

    private void meet(long other) {
      if (other != 0 && other != value) {
        value = value == 0 ? other : MIXED;
      }
    }

    private Tally merge(Tally other) {
      total += other.total;
      meet(other.value);
      return this;
    }
  }
}
