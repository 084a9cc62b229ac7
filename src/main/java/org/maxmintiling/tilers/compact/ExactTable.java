package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.tilers.guillotine.TableExtent;
import org.maxmintiling.tiling.Rectangles;

/** Runs the exact program of {@link CountTable} on small boxes, and charges its cost in steps. */
final class ExactTable {

  /** A whole box takes about half the square of its pixels in bytes. */
  private static final int MOST_PIXELS = 72 * 72;

  private static final int ADDITIONS_PER_STEP = 1500;
  private static final int ADDITIONS_TO_START_A_PASS = 200;

  /** Starting and finishing the counts of one size costs as much as this many cuts. */
  private static final int PASSES_FOR_EACH_SIZE = 10;

  private ExactTable() {}

  /** Returns whether a whole box can be solved in this many steps, and in little memory. */
  static boolean isAffordable(Box box, int grain, long steps) {
    long area = box.area() / grain / grain;
    return area <= MOST_PIXELS
        && area * steps(area / 2, box.length(0) / grain / 2 + box.length(1) / grain / 2) <= steps;
  }

  /**
   * Returns the best tiling of a whole box by cuts that lie a multiple of {@code grain} apart, or
   * null if no such cuts keep the aspect limit.
   */
  static TileTree tile(BoxGauge gauge, Box box, int grain, StepMeter meter) {
    int axis = 1 - box.longAxis();
    CountTable table = fill(gauge, box, axis, box.length(axis) / grain, grain, meter);
    Rectangles tiles = table.tiles();
    TileTree tree = null;
    for (int i = 0; i < tiles.size(); i++) {

      tree = TileTree.join(tree, TileTree.leaf(Box.of(tiles, i), 1));
    }
    return tree;
  }

  /** Returns the counts of all rectangles in a box, up to a length along one axis. */
  static CountTable fill(
      BoxGauge gauge, Box box, int axis, int longest, int grain, StepMeter meter) {
    int length = box.length(axis) / grain;
    int thickness = box.length(1 - axis) / grain;
    TableExtent extent =
        TableExtent.of(box.x0, box.y0, box.x1, box.y1, grain)
            .upTo(axis == 0 ? longest : thickness, axis == 0 ? thickness : longest);
    CountTable table = new CountTable(extent, gauge, gauge.capacity(box), meter.work());
    int most = Math.min(longest, length);
    boolean[][] tiled = new boolean[most + 1][thickness + 1];
    for (int w = 1; w <= most; w++) {
      for (int h = 1; h <= thickness; h++) {
        tiled[w][h] = axis == 0 ? table.hasTiling(w, h) : table.hasTiling(h, w);
        int passes = 0;
        for (int cut = 1; cut < w; cut++) {
          passes += tiled[cut][h] && tiled[w - cut][h] ? 1 : 0;
        }
        for (int cut = 1; cut < h; cut++) {
          passes += tiled[w][cut] && tiled[w][h - cut] ? 1 : 0;
        }
        meter.spend(steps((thickness - h + 1L) * (length + 1) - w, passes));
      }
    }
    return table;
  }

  private static long steps(long positions, int cuts) {
    return 1
        + (positions + ADDITIONS_TO_START_A_PASS)
            * (cuts + PASSES_FOR_EACH_SIZE)
            / ADDITIONS_PER_STEP;
  }
}
