package org.maxmintiling.run;

import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Finds a high floor that still gives the tiles asked for. It keeps a floor that gave enough and a
 * higher one that did not, and narrows the gap until they are neighbours on the {@link FloorGrid}.
 * The result is a plain run at its floor, so it can be repeated.
 *
 * <p>A heuristic's count need not fall steadily as the floor rises, so a higher one may exist.
 */
final class FloorSearch {

  /** Runs that follow the trend "count times W is constant" before any may halve the gap. */
  private static final int GUIDED_RUNS = 4;

  private final PlaneParts parts;
  private final Settings settings;
  private final int wanted;
  private final Work work;
  private final FloorGrid grid;
  private int runs;

  FloorSearch(PlaneParts parts, Settings settings, Work work) {
    this.parts = parts;
    this.settings = settings;
    this.wanted = settings.tiles().getAsInt();
    this.work = work;
    this.grid = new FloorGrid(parts, settings, work.part(0, 0));
  }

  PlaneResult run() {
    double tooHigh = Math.nextUp(grid.highest);
    PlaneResult best = null;
    PlaneResult last = null;
    double next = wanted == 1 ? grid.ofBestPart : Math.max(grid.lowest, grid.roundDown(grid.even));
    while (next < tooHigh) {
      last = attempt(next);
      if (last.count() >= wanted) {
        best = last;
      } else {
        tooHigh = next;
      }
      next = choose(last, best == null ? grid.lowest : grid.above(best.asked), tooHigh);
    }
    if (best == null) {
      long most = last == null ? 0 : last.count();
      throw TooLightException.tooMany(
          wanted,
          "at most " + Numbers.count(most, "tile") + " with these settings at any floor",
          AspectReview.binds(settings) ? ", or raise " + Mention.of("maxaspect") : "");
    }
    return best;
  }

  /** Returns a floor from {@code lowest} and below {@code tooHigh}, or more if none is left. */
  private double choose(PlaneResult last, double lowest, double tooHigh) {
    double ratio = Math.pow(last.count() / (double) wanted, 1 / grid.power);
    // Each guided run steps further past the target, so that it is soon bracketed.
    double overshoot = Math.scalb(1.0, runs - 12);
    double guess = last.asked * ratio * (ratio >= 1 ? 1 + overshoot : 1 / (1 + overshoot));
    boolean guided = runs <= GUIDED_RUNS || tooHigh > 1.05 * lowest;
    if (!guided || guess < lowest || guess >= tooHigh) {
      guess = Math.min(Math.sqrt(lowest) * Math.sqrt(tooHigh), Math.nextDown(tooHigh));
    }
    double rounded = grid.roundDown(guess);
    return rounded < tooHigh ? Math.max(lowest, rounded) : lowest;
  }

  private PlaneResult attempt(double floor) {
    // The number of runs is not known, so each takes a fixed share of what is left of the bar.
    Work share = work.part(1 - Math.pow(0.75, runs), 1 - Math.pow(0.75, runs + 1));
    runs++;
    return new Attempt(parts, settings, floor).tile(share);
  }
}
