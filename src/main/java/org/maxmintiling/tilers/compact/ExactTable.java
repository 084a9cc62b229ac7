package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.tilers.guillotine.TableExtent;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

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
    int length = box.length(0) / grain;
    return box.area() / grain / grain <= MOST_PIXELS
        && steps(length, box.length(1) / grain, length) <= steps;
  }

  /**
   * Returns the best tiling of a whole box by cuts that lie a multiple of {@code grain} apart, or
   * null if no such cuts keep the aspect limit.
   */
  static TileTree tile(BoxGauge gauge, Box box, int grain, StepMeter meter) {
    Rectangles tiles = fill(gauge, box, grain, meter).tiles();
    TileTree tree = null;
    for (int i = 0; i < tiles.size(); i++) {
      tree = TileTree.join(tree, TileTree.leaf(tiles.box(i)));
    }
    return tree;
  }

  /** Returns the counts of all rectangles in a box. */
  static CountTable fill(BoxGauge gauge, Box box, int grain, StepMeter meter) {
    return fill(gauge, box, 0, box.length(0) / grain, grain, meter);
  }

  /** Returns the counts of all rectangles in a box, up to a length along one axis. */
  static CountTable fill(
      BoxGauge gauge, Box box, int axis, int longest, int grain, StepMeter meter) {
    int length = box.length(axis) / grain;
    int thickness = box.length(1 - axis) / grain;
    TableExtent extent =
        TableExtent.of(box.x0, box.y0, box.x1, box.y1, grain)
            .upTo(axis == 0 ? longest : thickness, axis == 0 ? thickness : longest);
    CountTable table = new CountTable(extent, gauge.rule(), gauge.capacity(box), meter.work());
    meter.spend(steps(length, thickness, Math.min(longest, length)));
    return table;
  }

  /** Returns the cost of a table, from its sizes and their mean numbers of positions and cuts. */
  private static long steps(int length, int thickness, int longest) {
    double sizes = (double) longest * thickness;
    double positions = (length - longest / 2.0 + 1) * (thickness + 1) / 2;
    double passes = longest / 2.0 + thickness / 3.0 + PASSES_FOR_EACH_SIZE;
    return (long)
        (sizes * (1 + (positions + ADDITIONS_TO_START_A_PASS) * passes / ADDITIONS_PER_STEP));
  }
}
