package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SummedAreaTable.Profile;

/**
 * A stack of the cuts that {@link BlockSearch} may try, each with its promise. A cut promises much
 * if it shares the slack fairly, and leaves sides whose tiles can be square.
 */
final class CutOffers {

  /** How much thin sides count against a cut. */
  private static final double SHAPE = 2;

  /** A side is worth a try with its fair share of the slack, times this over the breadth. */
  private static final double LEAST_FAIRNESS = 3;

  /** In a box of up to this many tiles, even unfair cuts are tried. */
  private static final int FEW_TILES = 4;

  /** A long side is tried at about this many places, and two more for each cut of the breadth. */
  private static final int PLACES = 24;

  private static final int PLACES_IF_TIGHT = 256;

  /** Up to this many pixels a tile, stepping finds the next cut sooner than a binary search. */
  private static final int SHORT_TILE = 12;

  /** Lets a side whose tiles are exactly at the limit pass, whatever the rounding. */
  private static final double ROUNDING = 1e-9;

  private final BoxGauge gauge;
  private final double leastFairness;
  private final int places;

  /** Each cut takes two entries: its promise and axis, then its tiles before and position. */
  private long[] entries = new long[64];

  private int size;

  CutOffers(BoxGauge gauge, int breadth) {
    this.gauge = gauge;
    leastFairness = LEAST_FAIRNESS / breadth;
    places = gauge.isTight() ? PLACES_IF_TIGHT : PLACES + 2 * breadth;
  }

  int size() {
    return size;
  }

  void truncate(int count) {
    size = count;
  }

  /**
   * Adds the cuts on one axis that leave enough weight on both sides.
   *
   * @param shape the part of the box that tells the shape of its tiles
   */
  void addCuts(Box box, Box shape, int axis, int count, long slack) {
    Profile profile = gauge.profile(shape, axis);
    int start = shape.start(axis);
    int end = shape.end(axis);
    double across = shape.length(1 - axis);
    int step = end - start < places ? 1 : 1 + (end - start) / places;
    boolean near = end - start < (long) SHORT_TILE * count;
    int first = start;
    long before = 0;
    for (int j = 1; j < count; j++) {
      int k = count - j;
      long least = j * gauge.need;
      while (before < least) {
        first = near ? first + 1 : profile.reach(first, least);
        before = profile.before(first);
      }
      long extra = before - least;
      for (int cut = first; extra <= slack && cut < end; ) {
        double fairness = fairness(j, k, extra, slack - extra);
        if (fairness >= leastFairness || count <= FEW_TILES) {
          double thinness =
              larger(thinness(cut - start, across, j), thinness(end - cut, across, k));
          if (thinness <= gauge.maxAspect + ROUNDING
              || (gauge.stretches && leavesCores(box, axis, cut))) {
            push(
                fairness * count / ((1 + SHAPE * thinness) * count + Math.abs(j - k)),
                axis,
                j,
                cut);
          }
        }
        cut += Math.min(step, end - cut);
        extra = profile.before(cut) - least;
      }
    }
  }

  /** Removes the most promising cut above the first {@code base}, for the methods that follow. */
  void takeBest(int base) {
    int best = 2 * base;
    int last = 2 * --size;
    for (int at = best + 2; at <= last; at += 2) {
      best = entries[at] > entries[best] ? at : best;
    }
    for (int i = 0; i < 2; i++) {
      long entry = entries[best + i];
      entries[best + i] = entries[last + i];
      entries[last + i] = entry;
    }
  }

  int axis() {
    return (int) entries[2 * size] & 1;
  }

  int cut() {
    return (int) entries[2 * size + 1];
  }

  int tilesBefore() {
    return (int) (entries[2 * size + 1] >> 32);
  }

  private boolean leavesCores(Box box, int axis, int cut) {
    return gauge.holdsCore(box.before(axis, cut)) && gauge.holdsCore(box.after(axis, cut));
  }

  private void push(double promise, int axis, int tilesBefore, int cut) {
    if (2 * size == entries.length) {
      entries = Arrays.copyOf(entries, 4 * size);
    }
    // The bits of positive floats are in the order of their values.
    entries[2 * size] = (long) Float.floatToRawIntBits((float) promise) << 1 | axis;
    entries[2 * size++ + 1] = (long) tilesBefore << 32 | cut;
  }

  /**
   * Returns the slack of the poorer side, as a part of its fair share, for j and k tiles on the two
   * sides. Slack is used up by cuts, of which a side has one less than it has tiles.
   */
  private static double fairness(int j, int k, long slackJ, long slackK) {
    double ofJ = slackJ + 0.5;
    double ofK = slackK + 0.5;
    boolean poorerJ = ofJ * (k - 1) < ofK * (j - 1);
    return j + k == 2
        ? 1
        : (poorerJ ? ofJ : ofK) * (j + k - 2) / ((poorerJ ? j - 1 : k - 1) * (ofJ + ofK));
  }

  /** Returns the aspect of the tiles of a box, if they are alike and lie in one row. */
  private static double thinness(double length, double across, int tiles) {
    return length > across ? length / (across * tiles) : across / (length * tiles);
  }

  /** Unlike {@link Math#max}, this is cheap before the code is fully compiled. */
  private static double larger(double one, double other) {
    return one > other ? one : other;
  }
}
