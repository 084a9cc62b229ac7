package org.maxmintiling.tilers.compact;

import java.util.Arrays;

/**
 * Searches for edge-to-edge cuts of a box into a given number of tiles.
 *
 * <p>A cut that gives j tiles to one side must leave their weight there, and that of the others on
 * the other side. With little slack few cuts qualify, and with much the first one tends to work.
 * Only the most promising are tried, so a refusal is not a proof.
 */
final class BlockSearch {

  /** Searches for fewer tiles cost less than remembering them. */
  private static final int SMALLEST_REMEMBERED = 4;

  private static final int MOST_SLOTS = 1 << 16;

  /** How much thin sides count against a cut. */
  private static final double SHAPE = 2;

  private final BoxGauge gauge;
  private final StepMeter meter;
  private final int breadth;

  /** A side that gets less than this part of its fair share of the slack is not worth a try. */
  private final double leastFairness;

  /** A long side is tried at about this many places for each share of the tiles. */
  private final int places;

  private long limit;

  // A direct-mapped memo: a box, its best tree so far, and the lowest count that it refused.
  private final Box[] boxes;
  private final TileTree[] trees;
  private final int[] refused;

  // A stack of cuts on offer, in two entries each: promise and axis, then share and position.
  private long[] offers = new long[256];
  private int top;

  /** Creates a search whose memo suits a job of this many steps. */
  BlockSearch(BoxGauge gauge, StepMeter meter, int breadth, long steps) {
    this.gauge = gauge;
    this.meter = meter;
    this.breadth = breadth;
    leastFairness = 3.0 / breadth;
    places = gauge.isTight() ? 256 : 24 + 2 * breadth;
    int slots = Integer.highestOneBit((int) Math.max(64, Math.min(MOST_SLOTS, steps / 16)));
    boxes = new Box[slots];
    trees = new TileTree[slots];
    refused = new int[slots];
  }

  /** Returns a tiling of the box with at least this many tiles, or null if the steps find none. */
  TileTree find(Box box, int count, long steps) {
    limit = meter.spent() + steps;
    return search(box, count);
  }

  private TileTree search(Box box, int wanted) {
    if (wanted == 1 && gauge.isWellShaped(box)) {
      return TileTree.leaf(box, 1);
    }
    int count = Math.max(2, wanted);
    long slack = gauge.weight(box) - count * gauge.need;
    if (slack < 0) {
      return null;
    }
    if (count < SMALLEST_REMEMBERED) {
      return split(box, count, slack);
    }
    int slot = box.hashCode() & (boxes.length - 1);
    if (box.equals(boxes[slot])) {
      if (TileTree.count(trees[slot]) >= count) {
        return trees[slot];
      }
      if (refused[slot] <= count) {
        return null;
      }
    }
    TileTree tree = split(box, count, slack);
    if (!box.equals(boxes[slot])) {
      boxes[slot] = box;
      trees[slot] = null;
      refused[slot] = Integer.MAX_VALUE;
    }
    if (tree != null) {
      trees[slot] = tree;
    } else if (meter.spent() < limit) {
      refused[slot] = count;
    }
    return tree;
  }

  private TileTree split(Box box, int count, long slack) {
    int base = top;
    Box shape = gauge.shapeOf(box);
    offerCuts(box, shape, 0, count, slack);
    offerCuts(box, shape, 1, count, slack);
    meter.spend(1 + count / 8 + (top - base) / 32);
    TileTree tree = null;
    for (int i = 0; tree == null && top > base && i < breadth && meter.spent() < limit; i++) {
      int best = base;
      for (int offer = base + 2; offer < top; offer += 2) {
        best = offers[offer] > offers[best] ? offer : best;
      }
      int axis = (int) offers[best] & 1;
      int cut = (int) offers[best + 1];
      int share = (int) (offers[best + 1] >> 32);
      top -= 2;
      offers[best] = offers[top];
      offers[best + 1] = offers[top + 1];
      // The side with fewer tiles goes first, as it fails sooner.
      tree =
          2 * share <= count
              ? searchBoth(box.before(axis, cut), share, box.after(axis, cut), count)
              : searchBoth(box.after(axis, cut), count - share, box.before(axis, cut), count);
    }
    top = base;
    return tree;
  }

  private TileTree searchBoth(Box one, int share, Box other, int count) {
    TileTree first = search(one, share);
    TileTree second = first == null ? null : search(other, Math.max(1, count - first.count));
    return second == null ? null : TileTree.join(first, second);
  }

  private void offerCuts(Box whole, Box box, int axis, int count, long slack) {
    int end = box.end(axis);
    int step = 1 + box.length(axis) / places;
    boolean near = box.length(axis) < 12 * count;
    int first = box.start(axis);
    long before = 0;
    for (int share = 1; share < count; share++) {
      long least = share * gauge.need;
      while (before < least) {
        first = near ? first + 1 : gauge.reach(box, axis, first, least);
        before = gauge.weightBefore(box, axis, first);
      }
      long extra = before - least;
      for (int cut = first; extra <= slack && cut < end; ) {
        offer(whole, box, axis, cut, share, count - share, extra, slack - extra);
        cut += Math.min(step, end - cut);
        extra = gauge.weightBefore(box, axis, cut) - least;
      }
    }
  }

  /** Offers a cut with j tiles before it and k after it, and this much slack on either side. */
  private void offer(
      Box whole, Box box, int axis, int cut, int j, int k, long slackJ, long slackK) {
    double across = box.length(1 - axis);
    double thinness =
        Math.max(
            thinness(cut - box.start(axis), across, j), thinness(box.end(axis) - cut, across, k));
    if (thinness > gauge.maxAspect + 1e-9
        && !(gauge.stretches
            && gauge.holdsCore(whole.before(axis, cut))
            && gauge.holdsCore(whole.after(axis, cut)))) {
      return;
    }
    // Slack is used up by cuts, of which a side has one less than it has tiles.
    double fairness = 1;
    if (j > 1 && k > 1) {
      double perCut = Math.min((slackJ + 0.5) / (j - 1), (slackK + 0.5) / (k - 1));
      fairness = perCut * (j + k - 2) / (slackJ + slackK + 1);
    } else if (j + k > 2) {
      fairness = ((j > 1 ? slackJ : slackK) + 0.5) / (slackJ + slackK + 1);
    }
    if (fairness < leastFairness && j + k > 4) {
      return;
    }
    float promise =
        (float) (fairness / (1 + SHAPE * thinness + Math.abs(j - k) / (double) (j + k)));
    if (top == offers.length) {
      offers = Arrays.copyOf(offers, 2 * top);
    }
    offers[top++] = (long) Float.floatToRawIntBits(promise) << 1 | axis;
    offers[top++] = (long) j << 32 | cut;
  }

  /** Returns the aspect of the tiles of a box, if they are alike and lie in one row. */
  private static double thinness(double length, double across, int tiles) {
    return length > across ? length / (across * tiles) : across / (length * tiles);
  }
}
