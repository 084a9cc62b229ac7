package org.maxmintiling.run;

/**
 * What the runs of one tiler have shown about the highest floor that gives a number of tiles, and
 * which floor to try next.
 *
 * <p>The count is taken to follow a power of the floor, with a slope that is learnt from the runs.
 * A count stands for itself and a half, as the signal left over is anything up to one more tile.
 */
final class Bracket {

  /** A guess aims this share above the number of tiles, so that its run seldom falls short. */
  private static final double MARGIN = 0.001;

  /** It also aims a tile higher, unless that is more than this share. */
  private static final double LARGEST_MARGIN = 0.006;

  /** The least step while all runs lie on one side. It doubles with each, to reach the other. */
  private static final double LEAST_STEP = 0.001;

  /**
   * Floors that are closer, as a log of their ratio, show more of a tiler's luck than of a slope.
   */
  private static final double SLOPE_SPAN = 0.1;

  /** The least and the greatest slope, as shares of the usual one. */
  private static final double FLATTEST = 0.1;

  private static final double STEEPEST = 2;

  /** The share of a step by which a prediction may be off. */
  private static final double DOUBT = 0.25;

  /** A tiler is not expected to give more than this multiple of what a quicker one gave. */
  private static final double GAIN = 1.03;

  private final FloorGrid grid;
  private final int wanted;
  private final double tolerance;
  private final double aim;

  private double slope;
  private int runs;

  /** A floor that the latest run showed to be worth trying next, or 0. */
  private double plateauEnd;

  /** The latest run, the highest that gave enough, and the lowest that did not; or null. */
  private Trial last;

  private Trial enough;
  private Trial tooFew;

  /** The lowest run at which a quicker tiler gave too few, or null. */
  private Trial tooFewBefore;

  /** Starts a search that may stop once no floor is expected to be more than a share higher. */
  Bracket(FloorGrid grid, int wanted, double tolerance) {
    this.tolerance = tolerance;
    this.grid = grid;
    this.wanted = wanted;
    aim = wanted + Math.min(MARGIN * wanted + 1, LARGEST_MARGIN * wanted);
    slope = grid.power;
  }

  /** Returns a bracket for a better tiler, to which this one's runs are only hints. */
  Bracket anew() {
    Bracket next = new Bracket(grid, wanted, tolerance);
    next.slope = slope;
    next.tooFewBefore = tooFew == null ? tooFewBefore : tooFew;
    return next;
  }

  /**
   * Returns the floor to try first. Only equal pixels can be expected to part evenly; for others it
   * is as far below that as is still near enough.
   */
  double first() {
    double lower = grid.even / StrictMath.pow(1 + tolerance, 1 / grid.power);
    return within(grid.lowest, grid.isUniform ? grid.even : grid.above(grid.roundDown(lower)));
  }

  /** Takes the outcome of a run at a floor that was not ruled out. */
  void add(double floor, long count) {
    Trial trial = new Trial(floor, count);
    if (last != null && grid.power * Math.abs(StrictMath.log(floor / last.floor)) > SLOPE_SPAN) {
      double seen =
          StrictMath.log(last.tiles() / trial.tiles()) / StrictMath.log(floor / last.floor);
      slope = Math.max(FLATTEST * grid.power, Math.min(seen, STEEPEST * grid.power));
    }
    last = trial;
    runs++;
    if (count >= wanted) {
      enough = trial;
    } else {
      tooFew = trial;
    }
  }

  /**
   * Takes a floor that all tiles of the latest run reach, if it gave enough. One that is clearly
   * above the run's own shows a plateau of the count, which no slope can foresee.
   */
  void allReach(double floor) {
    double next = grid.roundDown(floor);
    boolean clearlyAbove = last.count >= wanted && next > last.floor * (1 + tolerance);
    plateauEnd = clearlyAbove && next < tooHigh() ? next : 0;
  }

  int runs() {
    return runs;
  }

  /** Returns the lowest floor that is known to be too high. */
  private double tooHigh() {
    return tooFew == null ? Math.nextUp(grid.highest) : tooFew.floor;
  }

  private double lowestOpen() {
    return enough == null ? grid.lowest : grid.above(enough.floor);
  }

  /** Returns whether no floor is left to try. */
  boolean isClosed() {
    return lowestOpen() >= tooHigh();
  }

  /** Returns whether a floor gave enough, and no much higher one is expected to. */
  boolean isNarrow() {
    if (enough == null || plateauEnd > 0) {
      return false;
    }
    double above = grid.above(enough.floor);
    double expected = enough.floorFor(wanted);
    double limit = Math.min(expected, tooHigh());
    if (tooFewBefore != null && tooFewBefore.floor > enough.floor) {
      if (tooFewBefore.floor <= above && GAIN * tooFewBefore.tiles() < wanted) {
        return true;
      }
      limit = enough.count == wanted ? Math.min(limit, tooFewBefore.floor) : limit;
    }
    return StrictMath.pow(limit / enough.floor, grid.power) <= 1 + tolerance
        || expected + DOUBT * (above - enough.floor) < above;
  }

  /** Returns whether the latest count is within a share of the one wanted, half a tile included. */
  boolean isWithin(double share) {
    return Math.abs(last.tiles() - wanted) + 1 <= share * wanted * slope / grid.power;
  }

  /** Returns the floor that is most likely the answer, tried or not. */
  double best() {
    // Where one tile is more than the tolerance, a floor that was seen to work beats any guess.
    if (enough != null && (isClosed() || (wanted * tolerance < 1 && isNarrow()))) {
      return enough.floor;
    }
    double lowest = enough == null ? grid.lowest : enough.floor;
    return isClosed() ? lowest : within(lowest, guess());
  }

  /** Returns a floor that has not been ruled out, of which there must be one. */
  double next() {
    if (plateauEnd > 0) {
      return plateauEnd;
    }
    double guess = guess();
    if (enough == null || tooFew == null) {
      double step = 1 + Math.scalb(LEAST_STEP, runs);
      guess =
          tooFew == null ? Math.max(guess, last.floor * step) : Math.min(guess, last.floor / step);
    }
    return within(lowestOpen(), guess);
  }

  private double guess() {
    if (enough == null || tooFew == null) {
      double guess = last.floorFor(aim);
      boolean hinted = tooFew == null && tooFewBefore != null && tooFewBefore.floor > last.floor;
      return hinted ? Math.min(guess, tooFewBefore.floor) : guess;
    }
    // Keeping off both ends makes the gap shrink by a good share, whatever the counts do.
    double share =
        StrictMath.log(enough.tiles() / aim) / StrictMath.log(enough.tiles() / tooFew.tiles());
    double offEnds = runs > 2 ? DOUBT : 0;
    share = Math.max(offEnds, Math.min(share, 1 - offEnds));
    return StrictMath.pow(enough.floor, 1 - share) * StrictMath.pow(tooFew.floor, share);
  }

  private double within(double lowest, double guess) {
    return Math.max(lowest, grid.roundDown(Math.min(guess, Math.nextDown(tooHigh()))));
  }

  /** A floor, and the number of tiles that it gave. */
  private final class Trial {
    final double floor;
    final long count;

    Trial(double floor, long count) {
      this.floor = floor;
      this.count = count;
    }

    double tiles() {
      return count + 0.5;
    }

    double floorFor(double otherTiles) {
      return floor * StrictMath.pow(tiles() / otherTiles, 1 / slope);
    }
  }
}
