package org.maxmintiling.tilers.compact;

import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SummedAreaTable.Profile;

/**
 * Searches for edge-to-edge cuts of a box into a given number of tiles.
 *
 * <p>A cut that gives j tiles to one side must leave their weight there, and that of the others on
 * the other side. The <em>slack</em> is the weight that is left over. With little slack few cuts
 * qualify, and with much the first one tends to work. Only the most promising are tried, so a
 * refusal is not a proof.
 */
final class BlockSearch {

  /** Searches for fewer tiles cost less than remembering them. */
  private static final int SMALLEST_REMEMBERED = 4;

  private static final int TILES_PER_STEP = 8;
  private static final int OFFERS_PER_STEP = 16;

  private final BoxGauge gauge;
  private final StepMeter meter;
  private final int breadth;
  private final CutOffers offers;
  private final BlockMemo memo;

  /** The count of the meter at which the running search gives up. */
  private long limit;

  /** Creates a search that tries this many cuts in a box, and suits a job of this many steps. */
  BlockSearch(BoxGauge gauge, StepMeter meter, int breadth, long steps) {
    this.gauge = gauge;
    this.meter = meter;
    this.breadth = breadth;
    offers = new CutOffers(gauge, breadth);
    memo = new BlockMemo(steps);
  }

  /** Returns a tiling of the box with at least this many tiles, or null if the steps find none. */
  TileTree find(Box box, int count, long steps) {
    limit = meter.spent() + steps;
    long weight = gauge.weight(box);
    return weight < count * gauge.need ? null : search(box, weight, count);
  }

  /** Tiles a box that has the weight for the tiles wanted. */
  private TileTree search(Box box, long weight, int wanted) {
    if (wanted == 1 && gauge.isWellShaped(box)) {
      return TileTree.leaf(box);
    }
    int count = Math.max(2, wanted);
    long slack = weight - count * gauge.need;
    if (slack < 0) {
      return null;
    }
    if (count == 2 && !gauge.stretches) {
      meter.spend(1);
      int axis = box.longAxis();
      TileTree pair = pair(box, weight, axis);
      pair = pair != null ? pair : pair(box, weight, 1 - axis);
      if (pair != null || slack < gauge.need) {
        return pair;
      }
    }
    int slot = count < SMALLEST_REMEMBERED ? -1 : memo.slot(box);
    if (slot >= 0 && memo.knows(slot, box, count)) {
      return memo.answer(slot, count);
    }
    int base = offers.size();
    Box shape = gauge.shapeOf(box);
    for (int axis = 0; axis < 2; axis++) {
      offers.addCuts(box, shape, axis, count, slack);
    }
    meter.spend(1 + count / TILES_PER_STEP + (offers.size() - base) / OFFERS_PER_STEP);
    TileTree tree = null;
    for (int i = 0;
        tree == null && offers.size() > base && i < breadth && meter.spent() < limit;
        i++) {
      offers.takeBest(base);
      // The side with fewer tiles goes first, as it fails sooner.
      boolean beforeFirst = 2 * offers.tilesBefore() <= count;
      int tiles = beforeFirst ? offers.tilesBefore() : count - offers.tilesBefore();
      Box before = box.before(offers.axis(), offers.cut());
      Box after = box.after(offers.axis(), offers.cut());
      Box one = beforeFirst ? before : after;
      long ofOne = gauge.weight(one);
      TileTree first = search(one, ofOne, tiles);
      if (first != null) {
        TileTree second =
            search(beforeFirst ? after : before, weight - ofOne, Math.max(1, count - first.count));
        tree = second == null ? null : TileTree.join(first, second);
      }
    }
    offers.truncate(base);
    if (slot >= 0 && (tree != null || meter.spent() < limit)) {
      memo.remember(slot, box, count, tree);
    }
    return tree;
  }

  /** Returns two tiles within the limit, by the most even cut on an axis, or null. */
  private TileTree pair(Box box, long weight, int axis) {
    int start = box.start(axis);
    int length = box.length(axis);
    int across = box.length(1 - axis);
    int shortest = Math.max(gauge.shortestSide(across), length - gauge.longestSide(across));
    if (shortest > length - shortest) {
      return null;
    }
    Profile profile = gauge.profile(box, axis);
    int cut = start + length / 2;
    long before = profile.before(cut);
    long most = weight - gauge.need;
    // If the middle leaves one side too light, find the nearest cut that does not.
    int step = before < gauge.need ? 1 : -1;
    int last = step > 0 ? start + length - shortest : start + shortest;
    if (before < gauge.need || before > most) {
      for (int near = cut, far = last + step; Math.abs(far - near) > 1; cut = far) {
        int middle = (near + far) >>> 1;
        before = profile.before(middle);
        if (step > 0 ? before < gauge.need : before > most) {
          near = middle;
        } else {
          far = middle;
        }
      }
      if (cut == last + step) {
        return null;
      }
      before = profile.before(cut);
      if (before < gauge.need || before > most) {
        return null;
      }
    }
    return TileTree.join(TileTree.leaf(box.before(axis, cut)), TileTree.leaf(box.after(axis, cut)));
  }
}
