package org.maxmintiling.tilers.bsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.BruteForce;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Tiling;

/** Theorem 3: a share of the true optimum, in tiles that reach W over a divisor. */
abstract class RelaxedBspContract extends TilerContract {

  private final int divisor;
  private final double share;

  RelaxedBspContract(int divisor, double share) {
    this.divisor = divisor;
    this.share = share;
  }

  @Test
  void keepsItsShareOfTheTrueOptimum() {
    Random random = new Random(divisor);
    for (int i = 0; i < 150; i++) {
      Grid grid =
          Grid.filled(2 + random.nextInt(4), 2 + random.nextInt(4), () -> random.nextInt(10));
      int minWeight = 12 * (1 + random.nextInt(2));
      if (grid.reaches(minWeight)) {
        int count = tileAndCheck(grid, settings(minWeight)).tiles().size();
        assertTrue(count >= share * BruteForce.optimum(grid, minWeight), grid::toString);
        assertEquals(
            BruteForce.guillotine(grid, minWeight / divisor, Double.POSITIVE_INFINITY), count);
      }
    }
  }

  @Test
  void statesItsFloorAndCountsTheLightTiles() {
    Tiling tiling = Grid.row(12, 4, 4, 4).tile(settings(12));
    assertEquals(12.0 / divisor, tiling.floor());
    assertEquals(3, tiling.tilesUnderMinWeight());
    assertTrue(tiling.guarantee().contains("W/" + divisor), tiling.guarantee());
  }

  @Test
  void neverRoundsItsFloorDown() {
    Random random = new Random(divisor);
    for (int i = 0; i < 1000; i++) {
      double minWeight = Math.exp(random.nextGaussian() * 20);
      double floor = algorithm().floor(minWeight);
      assertTrue(times(floor).compareTo(new BigDecimal(minWeight)) >= 0);
      assertTrue(times(Math.nextDown(floor)).compareTo(new BigDecimal(minWeight)) < 0);
    }
  }

  private BigDecimal times(double floor) {
    return new BigDecimal(floor).multiply(BigDecimal.valueOf(divisor));
  }
}
