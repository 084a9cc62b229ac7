package org.maxmintiling.tilers.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.weights.Box;

/**
 * An immutable set of tiles: a leaf, or two trees joined. Searches share the parts that they have
 * in common. Null stands for no tiles.
 */
final class TileTree {

  /** What a leaf covers, and null in a join. */
  final Box box;

  /** The table that knows the tiles of a leaf of several, or null if it was not kept. */
  final CountTable table;

  final int count;
  private final TileTree first;
  private final TileTree second;

  private TileTree(Box box, CountTable table, int count, TileTree first, TileTree second) {
    this.box = box;
    this.table = table;
    this.count = count;
    this.first = first;
    this.second = second;
  }

  /** Returns one tile. */
  static TileTree leaf(Box box) {
    return new TileTree(box, null, 1, null, null);
  }

  /** Returns a box that the exact program cuts into this many tiles. The table may be null. */
  static TileTree block(Box box, int count, CountTable table) {
    return new TileTree(box, table, count, null, null);
  }

  /** Returns the tiles of both trees, of which the first may be null. */
  static TileTree join(TileTree first, TileTree second) {
    return first == null
        ? second
        : new TileTree(null, null, first.count + second.count, first, second);
  }

  /** Returns the number of tiles, or 0 for no tree. */
  static int count(TileTree tree) {
    return tree == null ? 0 : tree.count;
  }

  /** Returns the tree with more tiles, or the first of equals. Either may be null. */
  static TileTree better(TileTree one, TileTree other) {
    return count(other) > count(one) ? other : one;
  }

  List<TileTree> leaves() {
    List<TileTree> leaves = new ArrayList<>();
    Deque<TileTree> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      TileTree tree = open.pop();
      if (tree.box != null) {
        leaves.add(tree);
      } else {
        open.push(tree.second);
        open.push(tree.first);
      }
    }
    return leaves;
  }
}
