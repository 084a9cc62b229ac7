package org.maxmintiling.tilers.bsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmintiling.testing.BruteForce;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.SmallCase;
import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Tiling;

class BspTest extends TilerContract {

  private static final double FREE = Double.POSITIVE_INFINITY;

  @Override
  protected Algorithm algorithm() {
    return Algorithm.BSP;
  }

  @Test
  void equalsBruteForceOverGuillotineCuts() {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      int zeros = random.nextInt(12);
      Grid grid =
          Grid.filled(
              1 + random.nextInt(8),
              1 + random.nextInt(8),
              () -> Math.max(0, random.nextInt(10 + zeros) - zeros));
      int minWeight = 1 + random.nextInt(25);
      double maxAspect = new double[] {1, 2, 4, FREE}[i % 4];
      if (grid.reaches(minWeight)) {
        Tiling tiling = tileAndCheck(grid, settings(minWeight).withMaxAspect(maxAspect));
        int within = BruteForce.guillotine(grid, minWeight, maxAspect);
        int expected = within > 0 ? within : BruteForce.guillotine(grid, minWeight, FREE);
        assertEquals(expected, tiling.tiles().size(), grid::toString);
        assertEquals(within < 0, tiling.tilesOverMaxAspect() > 0, grid::toString);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.maxmintiling.testing.SmallCase#all")
  void givesTheKnownOptima(SmallCase small) {
    Tiling tiling = tileAndCheck(small.grid(), settings(small.minWeight()).withMaxAspect(FREE));
    if (small.guillotineOptimum() != null) {
      assertEquals(small.guillotineOptimum(), tiling.tiles().size());
    }
    if (small.optimum() != null) {
      assertEquals(small.optimum(), BruteForce.optimum(small.grid(), small.minWeight()));
    }
  }

  /** More than 10,000 tiles need the wide part of the table. */
  @Test
  void countsPastTheRangeOfItsNarrowTable() {
    Grid grid = Grid.filled(104, 100, () -> 1);
    grid.values()[0] = 0;
    assertEquals(104 * 100 - 1, tileAndCheck(grid, settings(1)).tiles().size());
    // The empty corner can only be part of a square, which takes three more pixels.
    assertEquals(104 * 100 - 3, tileAndCheck(grid, settings(1).withMaxAspect(1)).tiles().size());
  }

  @Test
  void countsTilesOverTheLimitWhereNoTilingMeetsIt() {
    Tiling tiling = tileAndCheck(Grid.filled(500, 1, () -> 1), settings(250));
    assertEquals(2, tiling.tilesOverMaxAspect());
  }

  @Test
  void refusesLargeImageWithTheMemoryItNeeds() {
    Grid grid = Grid.filled(1000, 1000, () -> 1);
    assertRefused(() -> grid.tile(settings(1000)), "needs 469.0 GB", "algorithm=compact");
  }
}
