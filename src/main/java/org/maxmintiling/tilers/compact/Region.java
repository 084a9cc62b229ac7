package org.maxmintiling.tilers.compact;

import java.util.List;
import org.maxmintiling.work.Work;

/** Tiles one region. Nothing is carried from one region to the next. */
final class Region {

  private final Field field;
  private final Divider divider;
  private final Blocks blocks;
  private final Work work;

  Region(Field field, Work work) {
    this.field = field;
    this.work = work;
    divider = new Divider(field, work);
    blocks = new Blocks(field, work);
  }

  /** Returns a tiling of a box, with tiles over the aspect limit only if it found none without. */
  Plan tile(Box box, int steps) {
    Plan plan = solve(box, steps);
    if (2 * breaches(plan) > plan.count) {
      Field free = new Field(field.table, field.need, Double.POSITIVE_INFINITY);
      return Plan.better(plan, new Region(free, work).solve(box, steps));
    }
    return plan;
  }

  private Plan solve(Box box, int steps) {
    for (int count = field.capacity(box); count > 0 && count <= 32; count--) {
      Plan plan = blocks.find(box, count, steps);
      if (plan != null) {
        return plan;
      }
    }
    List<Box> parts = divider.cut(box);
    if (parts.size() == 1) {
      return new Plan(box);
    }
    Plan halves = new Plan(solve(parts.get(0), steps), solve(parts.get(1), steps));
    return field.allows(box) && breaches(halves) > 0 ? new Plan(box) : halves;
  }

  private int breaches(Plan plan) {
    int breaches = 0;
    for (Box tile : plan.tiles()) {
      breaches += field.allows(tile) ? 0 : 1;
    }
    return breaches;
  }
}
