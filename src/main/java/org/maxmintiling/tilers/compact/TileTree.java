package org.maxmintiling.tilers.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * An immutable set of tiles: a leaf, or two trees joined. Searches share the parts that they have
 * in common. Null stands for no tree.
 */
final class TileTree {

  /** What a leaf covers, and null in a join. */
  final Box box;

  final int count;
  private final TileTree first;
  private final TileTree second;

  private TileTree(Box box, int count, TileTree first, TileTree second) {
    this.box = box;
    this.count = count;
    this.first = first;
    this.second = second;
  }

  /**
   * Returns one tile or, with a higher count, a box that {@link ExactTable} can cut into that many.
   */
  static TileTree leaf(Box box, int count) {
    return new TileTree(box, count, null, null);
  }

  /** Returns the tiles of both trees, of which the first may be null. */
  static TileTree join(TileTree first, TileTree second) {
    return first == null ? second : new TileTree(null, first.count + second.count, first, second);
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
