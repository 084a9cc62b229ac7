package org.maxmintiling.tilers.slicedice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.RowLists;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.testing.SmallCase;
import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.work.Work;

class SliceDiceTest extends TilerContract {

  @Override
  protected Algorithm algorithm() {
    return Algorithm.SLICE_DICE;
  }

  /** The two arrays of tees fall short without the extra dicing of slice pairs. */
  @ParameterizedTest
  @MethodSource("org.maxmintiling.testing.SmallCase#all")
  void meetsTheoremOneOnTheSmallCases(SmallCase small) {
    int count = tileAndCheck(small.grid(), settings(small.minWeight())).tiles().size();
    assertTrue(count >= small.sliceDiceAtLeast(), count + " tiles");
    assertTrue(small.grid().cappedTotal(small.minWeight()) < 3 * count + 2);
  }

  @Test
  void meetsTheoremOneOnHeavySlicesOfFewTiles() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      Grid grid = tees(random);
      int count = tileAndCheck(grid, settings(100)).tiles().size();
      assertTrue(grid.cappedTotal(100) < 3 * count + 2, grid::toString);
    }
  }

  @Test
  void meetsTheBinaryBoundOnHeavySlicesOfOneTile() {
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      int need = 2 + random.nextInt(12);
      Grid grid = binaryTees(random, need);
      Tiling tiling = tileAndCheck(grid, settings(need));
      assertTrue(grid.cappedTotal(need) < (5 * tiling.tiles().size() + 3) / 2.0, grid::toString);
      assertTrue(tiling.guarantee().contains("binary"));
    }
  }

  @Test
  void roundsWeightUpToWholePixelsOfBinaryImage() {
    Tiling tiling = Grid.filled(10, 1, () -> 255).tile(settings(600));
    assertEquals(3, tiling.upperBound());
    assertFalse(Grid.row(1, 2, 1, 2).tile(settings(3)).guarantee().contains("binary"));
  }

  @Test
  void givesTheSameTilesOnRowLists() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Grid grid = i % 2 == 0 ? tees(random) : Grid.filled(9, 20, () -> random.nextDouble() * 30);
      assertSameOnRowLists(grid);
    }
  }

  /**
   * Row lists are diced in one go, so this shows that the groups of a large image change nothing.
   */
  @Test
  void givesTheSameTilesWhenDicingInParallel() {
    Random random = new Random(5);
    double[][] rows = new double[1500][2000];
    for (double[] row : rows) {
      for (int i = random.nextInt(9); i > 0; i--) {
        row[random.nextInt(row.length)] = 60 + random.nextInt(41);
      }
    }
    assertSameOnRowLists(Grid.of(rows));
  }

  private void assertSameOnRowLists(Grid grid) {
    assertEquals(
        grid.tile(settings(100)).tiles(),
        Signals.tile(Grids.of(grid).sparse(), settings(100), Work.unwatched()).tiles());
  }

  @Test
  void neverVisitsTheEmptyCellsOfHugeGrid() {
    Random random = new Random(4);
    int side = 1_000_000;
    double[] ones = new double[20_000];
    Arrays.fill(ones, 1);
    SparseWeights points =
        RowLists.of(
            side,
            side,
            random.ints(ones.length, 0, side).toArray(),
            random.ints(ones.length, 0, side).toArray(),
            ones);
    Tiling tiling = Signals.tile(Signal.of(points), settings(10), Work.unwatched());
    assertEquals(ones.length, tiling.totalWeight());
    assertEquals(1_000_000_000_000L, tiling.tiles().stream().mapToLong(t -> t.pixels()).sum());
  }

  /** Stacks slices that weigh nearly 4 W and dice into one tile, or nearly 6 W and into two. */
  private static Grid tees(Random random) {
    int width = 5 + random.nextInt(5);
    int slices = 2 + random.nextInt(12);
    double[][] rows = new double[2 * slices + 1][width];
    for (int s = 0; s < slices; s++) {
      int arm = random.nextInt(5) == 0 ? 5 : 3;
      int left = random.nextInt(width - arm + 1);
      for (int i = 0; i < arm; i++) {
        rows[2 * s + 1][left + i] = i % 2 == 1 ? 100 : 99 - random.nextInt(4);
      }
      int stem = 99 - random.nextInt(4);
      int split = arm == 5 ? random.nextInt(stem) : 0;
      rows[2 * s][left + 1] = stem - split;
      rows[2 * s][left + arm - 2] += split;
    }
    rows[2 * slices][random.nextInt(width)] = 99;
    return Grid.of(rows);
  }

  /** Stacks slices of 3 W - 2 ones that dice into one tile. */
  private static Grid binaryTees(Random random, int need) {
    int width = 2 * need - 1 + random.nextInt(8);
    int slices = 2 + random.nextInt(14);
    double[][] rows = new double[slices * need][width];
    for (int s = 0; s < slices; s++) {
      int left = random.nextInt(width - 2 * need + 2);
      for (int y = 0; y < need; y++) {
        rows[s * need + y][left + need - 1] = 1;
      }
      Arrays.fill(rows[s * need + need - 1], left, left + 2 * need - 1, 1);
    }
    return Grid.of(rows);
  }
}
