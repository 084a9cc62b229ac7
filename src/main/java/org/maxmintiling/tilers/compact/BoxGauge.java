package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.guillotine.TileRule;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SummedAreaTable;

/**
 * Measures boxes against the weight that a tile needs and against the aspect limit.
 *
 * <p>A <em>core</em> is a rectangle within the limit that has a tile's weight. A strict gauge takes
 * only cores as tiles. One that {@link #stretches} also takes a longer box that holds a core and is
 * otherwise dark.
 */
final class BoxGauge {

  /** Beside its core, a stretched tile is on average at most this share as bright. */
  private static final double DARK = 0.25;

  final SummedAreaTable table;
  final long need;
  final double maxAspect;
  final boolean stretches;

  /** Creates a strict gauge. */
  BoxGauge(SummedAreaTable table, long need, double maxAspect) {
    this(table, need, maxAspect, false);
  }

  private BoxGauge(SummedAreaTable table, long need, double maxAspect, boolean stretches) {
    this.table = table;
    this.need = need;
    this.maxAspect = maxAspect;
    this.stretches = stretches;
  }

  BoxGauge withoutLimit() {
    return new BoxGauge(table, need, Double.POSITIVE_INFINITY);
  }

  BoxGauge stretching() {
    return new BoxGauge(table, need, maxAspect, true);
  }

  /** Returns the rule by which an exact table finds the same tiles as a search. */
  TileRule rule() {
    // A table asks about every long rectangle, and the heavy ones are too wasteful to look into.
    return stretches
        ? new TileRule(
            table,
            need,
            maxAspect,
            (x0, y0, x1, y1) ->
                table.sum(x0, y0, x1, y1) < 2 * need && isWellShaped(new Box(x0, y0, x1, y1)))
        : new TileRule(table, need, maxAspect);
  }

  /** Returns whether a search may choose a box, which has a tile's weight, as one tile. */
  boolean isWellShaped(Box box) {
    if (allows(box)) {
      return true;
    }
    Box core = stretches ? core(box) : null;
    return core != null
        && (weight(box) - weight(core)) / (double) (box.area() - core.area())
            <= DARK * weight(core) / (double) core.area();
  }

  /** Returns whether a box, which has a tile's weight, will do as one tile if nothing else does. */
  boolean isAcceptable(Box box) {
    return allows(box) || (stretches && holdsCore(box));
  }

  boolean holdsCore(Box box) {
    return core(box) != null;
  }

  /** Returns a core of a box that is as large as any, or null if it has none. */
  private Box core(Box box) {
    int axis = box.longAxis();
    int length = Math.min(box.length(axis), longestSide(box.length(1 - axis)));
    long weight = weight(box);
    int from = box.start(axis);
    for (long before = 0; before + need <= weight; before = weightBefore(box, axis, from)) {
      int to = reach(box, axis, from, before + need);
      if (to - from <= length) {
        return box.slice(axis, from, from + length);
      }
      // No core that starts here or later ends before that cut.
      from = to - length;
    }
    return null;
  }

  /** Returns the greatest length that keeps the limit in a rectangle this far across. */
  int longestSide(int across) {
    int length = (int) (maxAspect * across + 0.5);
    return AspectLimit.allows(maxAspect, length, across) ? length : length - 1;
  }

  /** Returns the least length that keeps the limit in a rectangle this far across. */
  int shortestSide(int across) {
    int length = Math.max(1, (int) (across / maxAspect + 0.5));
    return AspectLimit.allows(maxAspect, length, across) ? length : length + 1;
  }

  /** Returns a box, which has some weight, without its empty margins. */
  Box lit(Box box) {
    long weight = weight(box);
    int x0 = reach(box, 0, box.x0, 1) - 1;
    int y0 = reach(box, 1, box.y0, 1) - 1;
    return new Box(x0, y0, reach(box, 0, x0, weight), reach(box, 1, y0, weight));
  }

  /** Returns the part of a box whose shape tells that of its tiles, where the light is. */
  Box shapeOf(Box box) {
    return stretches ? lit(box) : box;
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
    return capacity == 0
        || (box.length(axis) > maxAspect * capacity * box.length(1 - axis) + 0.5
            && !(stretches && holdsCore(box)));
  }

  /**
   * Returns whether a box is too dark at one end of an axis for a tile within the limit to lie
   * there.
   */
  boolean hasDarkEnd(Box box, int axis, boolean atStart) {
    if (stretches) {
      return false;
    }
    int longest = (int) Math.min(box.length(axis), Math.ceil(maxAspect * box.length(1 - axis)));
    Box end =
        atStart
            ? box.before(axis, box.start(axis) + longest)
            : box.after(axis, box.end(axis) - longest);
    return weight(end) < need;
  }

  /** Returns whether a box keeps the limit. */
  boolean allows(Box box) {
    return AspectLimit.allows(maxAspect, box.length(0), box.length(1));
  }

  /** Returns the weight of a box before a cut. */
  long weightBefore(Box box, int axis, int cut) {
    return axis == 0
        ? table.sum(box.x0, box.y0, cut, box.y1)
        : table.sum(box.x0, box.y0, box.x1, cut);
  }

  /** Returns the first cut, from {@code from} on, with this weight before it, or the box's end. */
  int reach(Box box, int axis, int from, long weight) {
    return profile(box, axis).reach(from, weight);
  }

  SummedAreaTable.Profile profile(Box box, int axis) {
    return table.profile(axis, box.x0, box.y0, box.x1, box.y1);
  }
}
