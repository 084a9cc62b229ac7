package org.maxmintiling.tilers.guillotine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.BruteForce;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.ScaledWeights;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** What bsp's tests do not reach: a part of the image, a largest size, and a coarser grain. */
class CountTableTest {

  private static final double MAX_ASPECT = 2;

  private final Random random = new Random(1);
  private final Grid grid = Grid.filled(30, 24, () -> random.nextInt(6));

  private CountTable table(TableExtent extent, int minWeight, int threads) {
    Work work = Work.start(Progress.NONE, threads);
    Units units = ScaledWeights.of(Grids.of(grid).dense().values(0), minWeight, work).units();
    TileRule rule = new TileRule(new SummedAreaTable(units, work), units.need(), MAX_ASPECT);
    return new CountTable(extent, rule, grid.values().length, work);
  }

  /** Returns a part of the grid, summed in square cells. */
  private Grid cells(int x0, int y0, int width, int height, int grain) {
    double[] values = new double[width * height];
    for (int i = 0; i < values.length; i++) {
      int x = x0 + i % width * grain;
      int y = y0 + i / width * grain;
      values[i] = grid.sum(x, y, x + grain, y + grain).doubleValue();
    }
    return new Grid(width, height, values);
  }

  @Test
  void equalsBruteForceOnEachRectangleUpToTheLargestSize() {
    for (int threads : new int[] {1, 3}) {
      CountTable table = table(TableExtent.of(3, 2, 28, 21, 1).upTo(7, 6), 9, threads);
      for (int i = 0; i < 150; i++) {
        int width = 1 + random.nextInt(7);
        int height = 1 + random.nextInt(6);
        int x = 3 + random.nextInt(26 - width);
        int y = 2 + random.nextInt(20 - height);
        int expected = BruteForce.guillotine(cells(x, y, width, height, 1), 9, MAX_ASPECT);
        assertEquals(Math.max(0, expected), Math.max(0, table.count(x, y, x + width, y + height)));
      }
    }
  }

  @Test
  void cutsOnlyOnItsGrain() {
    Rectangles tiles = table(TableExtent.of(2, 1, 23, 19, 3), 70, 1).tiles();
    assertEquals(BruteForce.guillotine(cells(2, 1, 7, 6, 3), 70, MAX_ASPECT), tiles.size());
    long area = 0;
    for (int i = 0; i < tiles.size(); i++) {
      assertEquals(2, tiles.x0(i) % 3);
      assertEquals(1, tiles.y0(i) % 3);
      assertTrue(grid.reaches(tiles.x0(i), tiles.y0(i), tiles.x1(i), tiles.y1(i), 70));
      area += tiles.area(i);
    }
    assertEquals(21 * 18, area);
  }
}
