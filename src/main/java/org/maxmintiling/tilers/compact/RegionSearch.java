package org.maxmintiling.tilers.compact;

import java.util.List;
import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/** Tiles one region. Nothing passes between regions, so their order and threads do not matter. */
final class RegionSearch {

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

  private final BoxGauge gauge;
  private final StepMeter meter;
  private final Work work;

  RegionSearch(BoxGauge gauge, StepMeter meter) {
    this.gauge = gauge;
    this.meter = meter;
    work = meter.work();
  }

  /** Returns the tiles of a box, with some over the aspect limit only if it found no other way. */
  Rectangles tile(Box box, Allowance allowance) {
    Rectangles grid = RegularGrid.tile(gauge, box, work);
    if (grid != null) {
      return grid;
    }
    TileTree tree = solve(box, allowance);
    TileTree coarse = gauge.isTight() ? solveCoarsely(box, allowance) : null;
    if (coarse != null && breaches(tree) > 0) {
      return spellOut(coarse);
    }
    tree = TileTree.better(tree, coarse);
    if (2 * breaches(tree) > tree.count) {
      // Little of the limit is left to keep, and the count can be higher without it.
      RegionSearch free = new RegionSearch(gauge.withoutLimit(), meter);
      TileTree unlimited = free.solve(box, allowance);
      if (unlimited.count > tree.count) {
        return free.spellOut(unlimited);
      }
    }
    return spellOut(tree);
  }

  /** Searches a box and, if that fails or strands much weight, its halves with less allowance. */
  private TileTree solve(Box box, Allowance allowance) {
    int capacity = gauge.capacity(box);
    TileTree tree = gauge.isAcceptable(box) ? TileTree.leaf(box) : null;
    if (capacity > 1 && !gauge.isTooLong(box)) {
      long steps = allowance.steps(gauge, box);
      if (!ExactTable.isAffordable(box, 1, steps)) {
        tree = search(box, allowance, tree);
      } else {
        tree = ExactTable.tile(gauge, box, 1, meter);
        if (tree != null) {
          return tree;
        }
      }
    }
    if (tree != null && loss(tree) <= TOLERABLE_LOSS * capacity) {
      return tree;
    }
    List<Box> parts = new Divider(gauge, work).cut(box);
    if (parts.size() == 1) {
      return tree == null ? TileTree.leaf(box) : tree;
    }
    Allowance less = allowance.times(0.5);
    TileTree halves = TileTree.join(solve(parts.get(0), less), solve(parts.get(1), less));
    return tree != null && breaches(halves) > 0 ? tree : TileTree.better(tree, halves);
  }

  /**
   * Solves a box exactly on each grid of squares that fits it and is affordable, and then each tile
   * of the best. Squares seldom fit together by chance, but on such a grid they do.
   */
  private TileTree solveCoarsely(Box box, Allowance allowance) {
    long steps = Math.max(COARSE_STEPS, allowance.steps(gauge, box));
    TileTree coarse = null;
    for (int grain = 2; grain <= box.length(1 - box.longAxis()); grain++) {
      if (box.length(0) % grain == 0
          && box.length(1) % grain == 0
          && ExactTable.isAffordable(box, grain, steps)) {
        coarse = TileTree.better(coarse, ExactTable.tile(gauge, box, grain, meter));
      }
    }
    if (TileTree.count(coarse) < 2) {
      return null;
    }
    TileTree fine = null;
    for (TileTree leaf : coarse.leaves()) {
      fine = TileTree.join(fine, solve(leaf.box, allowance));
    }
    return fine;
  }

  /** Peels a box, and then, if it has few tiles, tries nearly all cuts for one tile more. */
  private TileTree search(Box box, Allowance allowance, TileTree known) {
    TileTree tree = new Peeler(gauge, box, allowance, meter).tile(known);
    int capacity = gauge.capacity(box);
    if (capacity <= FEW_BLOCKS * allowance.blockTiles) {
      long steps = allowance.steps(gauge, box);
      long limit = meter.spent() + steps;
      BlockSearch blocks = new BlockSearch(gauge, meter, WIDER * allowance.breadth, steps);
      TileTree more;
      do {
        more = blocks.find(box, TileTree.count(tree) + 1, limit - meter.spent());
        tree = TileTree.better(tree, more);
      } while (more != null);
    }
    return tree;
  }

  /** Returns the weight, in tiles, that heavy tiles strand. */
  private double loss(TileTree tree) {
    double loss = 0;
    for (TileTree leaf : tree.leaves()) {
      // In a block of tiny tiles, each may waste up to its own weight since pixels are whole.
      loss += Math.max(0, gauge.tiles(leaf.box) - 2 * (leaf.count - 1) - Divider.HEAVY);
    }
    return loss;
  }

  /** Returns the number of tiles that break the aspect limit. */
  private int breaches(TileTree tree) {
    int breaches = 0;
    for (TileTree leaf : tree.leaves()) {
      breaches += leaf.count == 1 && !gauge.isAcceptable(leaf.box) ? 1 : 0;
    }
    return breaches;
  }

  private Rectangles spellOut(TileTree tree) {
    Rectangles tiles = new Rectangles();
    for (TileTree leaf : tree.leaves()) {
      if (leaf.count == 1) {
        tiles.add(leaf.box.x0, leaf.box.y0, leaf.box.x1, leaf.box.y1);
      } else {
        CountTable table =
            leaf.table != null ? leaf.table : ExactTable.fill(gauge, leaf.box, 1, meter);
        tiles.addAll(table.tiles(leaf.box.x0, leaf.box.y0, leaf.box.x1, leaf.box.y1));
      }
    }
    return tiles;
  }
}
