package org.maxmintiling.tilers.compact;

import org.maxmintiling.weights.Box;

/**
 * What {@link BlockSearch} has found for recent boxes: the best tiling, and the lowest count that
 * it refused. Each box has one slot, and pushes out whichever box was there.
 */
final class BlockMemo {

  private static final int FEWEST_SLOTS = 16;
  private static final int MOST_SLOTS = 1 << 16;
  private static final int STEPS_PER_SLOT = 64;

  /** A slot holds the four edges of its box, and the count refused. */
  private static final int INTS = 5;

  private final int[] entries;
  private final TileTree[] trees;

  /** Creates a memo that suits a job of this many steps. */
  BlockMemo(long steps) {
    int slots =
        Integer.highestOneBit(
            (int) Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, steps / STEPS_PER_SLOT)));
    entries = new int[INTS * slots];
    trees = new TileTree[slots];
  }

  int slot(Box box) {
    return box.hashCode() & (trees.length - 1);
  }

  /** Returns whether the box's slot settles a search for this many tiles. */
  boolean knows(int slot, Box box, int count) {
    return holds(slot, box)
        && (entries[INTS * slot + 4] <= count || TileTree.count(trees[slot]) >= count);
  }

  /** Returns the tiling for a search that is settled, or null if it was refused. */
  TileTree answer(int slot, int count) {
    return TileTree.count(trees[slot]) >= count ? trees[slot] : null;
  }

  /** Records a search's tiling, or null for a refusal. */
  void remember(int slot, Box box, int count, TileTree tree) {
    int at = INTS * slot;
    if (!holds(slot, box)) {
      entries[at] = box.x0;
      entries[at + 1] = box.y0;
      entries[at + 2] = box.x1;
      entries[at + 3] = box.y1;
      entries[at + 4] = Integer.MAX_VALUE;
      trees[slot] = null;
    }
    if (tree == null) {
      entries[at + 4] = count;
    } else {
      trees[slot] = tree;
    }
  }

  private boolean holds(int slot, Box box) {
    int at = INTS * slot;
    return entries[at] == box.x0
        && entries[at + 1] == box.y0
        && entries[at + 2] == box.x1
        && entries[at + 3] == box.y1;
  }
}
