package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.guillotine.TileRule;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.weights.SummedAreaTable;

/** Measures boxes against the weight that a tile needs and against the aspect limit. */
final class BoxGauge {

  final SummedAreaTable table;
  final long need;
  final double maxAspect;
  final TileRule rule;

  BoxGauge(SummedAreaTable table, long need, double maxAspect) {
    this.table = table;
    this.need = need;
    this.maxAspect = maxAspect;
    rule = new TileRule(table, need, maxAspect);
  }

  BoxGauge withoutLimit() {
    return new BoxGauge(table, need, Double.POSITIVE_INFINITY);
  }

  /** Returns whether the limit is so tight that few sizes of box can be tiled at all. */
  boolean isTight() {
    return maxAspect < 1.5;
  }

  long weight(Box box) {
    return table.sum(box.x0, box.y0, box.x1, box.y1);
  }

  /** Returns the most tiles that the weight of a box could make. */
  int capacity(Box box) {
    return (int) (weight(box) / need);
  }

  /** Returns the weight of a box in units of the need. */
  double tiles(Box box) {
    return weight(box) / (double) need;
  }

  /** Returns the last cut with a tile's weight after it, or less than the start if none has. */
  int lastCut(Box box, int axis) {
    return reach(box, axis, box.start(axis), weight(box) - need + 1) - 1;
  }

  /** Returns the cut nearest to the one wanted with a tile's weight on both sides, or -1. */
  int nearestCut(Box box, int axis, int wanted) {
    long most = weight(box) - need;
    int cut = reach(box, axis, Math.max(wanted, box.start(axis)), need);
    if (weightBefore(box, axis, cut) > most) {
      cut = lastCut(box, axis);
    }
    return cut > box.start(axis) && weightBefore(box, axis, cut) >= need ? cut : -1;
  }

  /** Returns whether a box is too long for its weight to make tiles within the limit. */
  boolean isTooLong(Box box) {
    int axis = box.longAxis();
    int capacity = capacity(box);
    return capacity == 0 || box.length(axis) > maxAspect * capacity * box.length(1 - axis) + 0.5;
  }

  /**
   * Returns whether a box is too dark at one end of an axis for a tile within the limit to lie
   * there.
   */
  boolean hasDarkEnd(Box box, int axis, boolean atStart) {
    int longest = (int) Math.min(box.length(axis), Math.ceil(maxAspect * box.length(1 - axis)));
    Box end =
        atStart
            ? box.before(axis, box.start(axis) + longest)
            : box.after(axis, box.end(axis) - longest);
    return weight(end) < need;
  }

  /** Returns whether a box has the shape of a tile. */
  boolean allows(Box box) {
    return AspectLimit.allows(maxAspect, box.length(0), box.length(1));
  }

  /** Returns the weight of a box before a cut. */
  long weightBefore(Box box, int axis, int cut) {
    return axis == 0
        ? table.sum(box.x0, box.y0, cut, box.y1)
        : table.sum(box.x0, box.y0, box.x1, cut);
  }

  /**
   * Returns the first cut, from {@code from} on, with at least this weight before it, or the end of
   * the box if there is none. Near cuts are found soonest.
   */
  int reach(Box box, int axis, int from, long weight) {
    int end = box.end(axis);
    int low = Math.min(from, end);
    int high = low;
    for (long step = 1; high < end && weightBefore(box, axis, high) < weight; step *= 2) {
      low = high + 1;
      high = (int) Math.min(end, high + step);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weightBefore(box, axis, middle) < weight) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
