package org.maxmintiling.tilers.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * An immutable set of tiles: a leaf, or two plans joined. Searches share the parts that they have
 * in common. Null stands for no plan.
 */
final class Plan {

  /** What a leaf covers, and null in a join. */
  final Box box;

  final int count;
  private final Plan first;
  private final Plan second;

  private Plan(Box box, int count, Plan first, Plan second) {
    this.box = box;
    this.count = count;
    this.first = first;
    this.second = second;
  }

  /**
   * Returns one tile or, with a higher count, a box that {@link ExactTable} can cut into that many.
   */
  static Plan leaf(Box box, int count) {
    return new Plan(box, count, null, null);
  }

  /** Returns the tiles of both plans, of which the first may be null. */
  static Plan join(Plan first, Plan second) {
    return first == null ? second : new Plan(null, first.count + second.count, first, second);
  }

  /** Returns the number of tiles, or 0 for no plan. */
  static int count(Plan plan) {
    return plan == null ? 0 : plan.count;
  }

  /** Returns the plan with more tiles, or the first of equals. Either may be null. */
  static Plan better(Plan one, Plan other) {
    return count(other) > count(one) ? other : one;
  }

  List<Plan> leaves() {
    List<Plan> leaves = new ArrayList<>();
    Deque<Plan> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Plan plan = open.pop();
      if (plan.box != null) {
        leaves.add(plan);
      } else {
        open.push(plan.second);
        open.push(plan.first);
      }
    }
    return leaves;
  }
}
