package org.maxmintiling.io.regions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Finds the boxes that hold a position, in logarithmic time if few do. Immutable. */
final class BoxTree {

  private static final int LEAF = 8;

  /** The items, in an order in which every node has a stretch of its own. */
  private final int[] items;

  /** Node n has the children 2n and 2n + 1, which halve its stretch. The root is 1. */
  private final Extent[] nodes;

  BoxTree(int size, IntFunction<Extent> boxOf) {
    Extent[] boxes = new Extent[size];
    Arrays.setAll(boxes, boxOf);
    Integer[] order = new Integer[size];
    Arrays.setAll(order, item -> item);
    nodes = new Extent[4 * (size / LEAF + 1)];
    build(1, 0, size, order, boxes);
    items = Arrays.stream(order).mapToInt(Integer::intValue).toArray();
  }

  private void build(int node, int from, int to, Integer[] order, Extent[] boxes) {
    Extent all = Extent.NOTHING;
    Extent centres = Extent.NOTHING;
    for (int i = from; i < to; i++) {
      Extent box = boxes[order[i]];
      all = all.union(box);
      centres = centres.with(box.centreX(), box.centreY());
    }
    nodes[node] = all;
    if (to - from > LEAF) {
      boolean wide = centres.x1 - centres.x0 > centres.y1 - centres.y0;
      Arrays.sort(
          order,
          from,
          to,
          Comparator.comparingDouble(i -> wide ? boxes[i].centreX() : boxes[i].centreY()));
      int middle = (from + to) >>> 1;
      build(2 * node, from, middle, order, boxes);
      build(2 * node + 1, middle, to, order, boxes);
    }
  }

  /** Returns the box around all items. */
  Extent extent() {
    return nodes[1];
  }

  /**
   * Returns an item that passes a test, or -1. The test sees each item whose box holds the position
   * until one passes, and some others near them.
   */
  int find(double x, double y, IntPredicate test) {
    return find(1, 0, items.length, x, y, test);
  }

  private int find(int node, int from, int to, double x, double y, IntPredicate test) {
    if (!nodes[node].holds(x, y)) {
      return -1;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      int found = find(2 * node, from, middle, x, y, test);
      return found >= 0 ? found : find(2 * node + 1, middle, to, x, y, test);
    }
    for (int i = from; i < to; i++) {
      if (test.test(items[i])) {
        return items[i];
      }
    }
    return -1;
  }
}
