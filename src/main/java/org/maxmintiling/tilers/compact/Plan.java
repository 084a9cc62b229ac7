package org.maxmintiling.tilers.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** An immutable tiling of a box: one tile, or the tilings of the two sides of a cut. */
final class Plan {

  final Box box;
  final int count;
  final Plan first;
  final Plan second;

  /** Makes the box one tile. */
  Plan(Box box) {
    this.box = box;
    count = 1;
    first = null;
    second = null;
  }

  /** Joins the tilings of two boxes that share a whole side. */
  Plan(Plan first, Plan second) {
    box = first.box.union(second.box);
    count = first.count + second.count;
    this.first = first;
    this.second = second;
  }

  /** Returns the number of tiles, or 0 for no plan. */
  static int count(Plan plan) {
    return plan == null ? 0 : plan.count;
  }

  /** Returns the plan with more tiles, or the first of equals. Either may be null. */
  static Plan better(Plan one, Plan other) {
    return count(other) > count(one) ? other : one;
  }

  List<Box> tiles() {
    List<Box> tiles = new ArrayList<>(count);
    Deque<Plan> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Plan plan = open.pop();
      if (plan.count == 1) {
        tiles.add(plan.box);
      } else {
        open.push(plan.second);
        open.push(plan.first);
      }
    }
    return tiles;
  }
}
