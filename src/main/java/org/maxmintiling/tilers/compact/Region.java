package org.maxmintiling.tilers.compact;

import java.util.List;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/** Tiles one region. Nothing passes between regions, so their order and threads do not matter. */
final class Region {

  /**
   * If heavy tiles strand more than this share of the weight, the halves of a box are tried too.
   */
  private static final double TOLERABLE_LOSS = 0.01;

  /** A box of up to this many blocks is also searched as one block. */
  private static final int FEW_BLOCKS = 3;

  /** That search tries this many times the usual number of cuts. */
  private static final int WIDER = 4;

  /** The least steps for a coarse solution: enough for about 50 x 50 squares. */
  private static final long COARSE_STEPS = 200_000;

  private final Field field;
  private final Meter meter;
  private final Work work;

  Region(Field field, Meter meter, Work work) {
    this.field = field;
    this.meter = meter;
    this.work = work;
  }

  /** Returns the tiles of a box, with some over the aspect limit only if it found no other way. */
  Rectangles tile(Box box, Allowance allowance) {
    Rectangles grid = RegularGrid.tile(field, box, work);
    if (grid != null) {
      return grid;
    }
    Plan plan = solve(box, allowance);
    Plan coarse = field.isTight() ? solveCoarsely(box, allowance) : null;
    if (coarse != null && breaches(plan) > 0) {
      return spellOut(coarse);
    }
    plan = Plan.better(plan, coarse);
    if (2 * breaches(plan) > plan.count) {
      // Little of the limit is left to keep, and the count can be higher without it.
      Region free = new Region(field.withoutLimit(), meter, work);
      Plan unlimited = free.solve(box, allowance);
      if (unlimited.count > plan.count) {
        return free.spellOut(unlimited);
      }
    }
    return spellOut(plan);
  }

  /** Searches a box and, if that fails or strands much weight, its halves with less allowance. */
  private Plan solve(Box box, Allowance allowance) {
    int capacity = field.capacity(box);
    Plan plan = field.allows(box) ? Plan.leaf(box, 1) : null;
    if (capacity > 1 && !field.isTooLong(box)) {
      long steps = allowance.steps(field, box);
      if (!ExactTable.isAffordable(box, 1, steps)) {
        plan = search(box, allowance, plan);
      } else {
        plan = ExactTable.tile(field, box, 1, meter);
        if (plan != null) {
          return plan;
        }
      }
    }
    if (plan != null && loss(plan) <= TOLERABLE_LOSS * capacity) {
      return plan;
    }
    List<Box> parts = new Divider(field, work).cut(box);
    if (parts.size() == 1) {
      return plan == null ? Plan.leaf(box, 1) : plan;
    }
    Allowance less = allowance.times(0.5);
    Plan halves = Plan.join(solve(parts.get(0), less), solve(parts.get(1), less));
    return plan != null && breaches(halves) > 0 ? plan : Plan.better(plan, halves);
  }

  /**
   * Solves a box exactly on each grid of squares that fits it and is affordable, and then each tile
   * of the best. Squares seldom fit together by chance, but on such a grid they do.
   */
  private Plan solveCoarsely(Box box, Allowance allowance) {
    long steps = Math.max(COARSE_STEPS, allowance.steps(field, box));
    Plan coarse = null;
    for (int grain = 2; grain <= box.length(1 - box.longAxis()); grain++) {
      if (box.length(0) % grain == 0
          && box.length(1) % grain == 0
          && ExactTable.isAffordable(box, grain, steps)) {
        coarse = Plan.better(coarse, ExactTable.tile(field, box, grain, meter));
      }
    }
    if (Plan.count(coarse) < 2) {
      return null;
    }
    Plan fine = null;
    for (Plan leaf : coarse.leaves()) {
      fine = Plan.join(fine, solve(leaf.box, allowance));
    }
    return fine;
  }

  /** Peels a box, and then, if it has few tiles, tries nearly all cuts for one tile more. */
  private Plan search(Box box, Allowance allowance, Plan known) {
    Plan plan = new Peeler(field, box, allowance, meter).tile(known);
    int capacity = field.capacity(box);
    if (capacity <= FEW_BLOCKS * allowance.blockTiles) {
      long steps = allowance.steps(field, box);
      long limit = meter.spent() + steps;
      Blocks blocks = new Blocks(field, meter, WIDER * allowance.breadth, steps);
      Plan more;
      do {
        more = blocks.find(box, Plan.count(plan) + 1, limit - meter.spent());
        plan = Plan.better(plan, more);
      } while (more != null);
    }
    return plan;
  }

  /** Returns the weight, in tiles, that heavy tiles strand. */
  private double loss(Plan plan) {
    return plan.leaves().stream()
        .mapToDouble(leaf -> Math.max(0, field.tiles(leaf.box) - leaf.count - (Divider.HEAVY - 1)))
        .sum();
  }

  /** Returns the number of tiles over the aspect limit. */
  private long breaches(Plan plan) {
    return plan.leaves().stream()
        .filter(leaf -> leaf.count == 1 && !field.allows(leaf.box))
        .count();
  }

  private Rectangles spellOut(Plan plan) {
    Rectangles tiles = new Rectangles();
    for (Plan leaf : plan.leaves()) {
      if (leaf.count == 1) {
        tiles.add(leaf.box.x0, leaf.box.y0, leaf.box.x1, leaf.box.y1);
      } else {
        tiles.addAll(spellOut(ExactTable.tile(field, leaf.box, 1, meter)));
      }
    }
    return tiles;
  }
}
