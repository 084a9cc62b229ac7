package org.maxmintiling.tilers.compact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Progress;

class CompactTest extends TilerContract {

  @Override
  protected Algorithm algorithm() {
    return Algorithm.COMPACT;
  }

  /** Lends the contract's checks to the other tests of this package. */
  static Tiling checked(Grid grid, Settings settings) {
    return tileAndCheck(grid, settings);
  }

  private Settings fast(double minWeight) {
    return settings(minWeight).withEffort(Effort.FAST);
  }

  private static int count(Grid grid, Settings settings) {
    return tileAndCheck(grid, settings).tiles().size();
  }

  private static long overLimit(Tiling tiling) {
    return tiling.tiles().stream()
        .filter(tile -> !AspectLimit.allows(4, tile.width(), tile.height()))
        .count();
  }

  private static void assertNearExact(double share, Grid grid, Settings settings) {
    int exact = grid.tile(settings.withAlgorithm(Algorithm.BSP)).tiles().size();
    int count = count(grid, settings);
    assertTrue(count >= share * exact, count + " of " + exact + " at " + settings.effort());
  }

  @Test
  void fastAndNormalComeCloseToTheExactCount() {
    Random random = new Random(1);
    for (int tiles : new int[] {40, 200, 1200}) {
      Grid grid = Pictures.blobs(80 + random.nextInt(20), 80, random.nextDouble(), random);
      double minWeight = Pictures.weightFor(grid, tiles);
      assertNearExact(0.95, grid, fast(minWeight));
      assertNearExact(0.975, grid, settings(minWeight));
    }
  }

  @Test
  void thoroughComesCloseToTheExactCount() {
    Grid small = Pictures.blobs(90, 80, 0.3, new Random(2));
    assertNearExact(1, small, settings(Pictures.weightFor(small, 300)).withEffort(Effort.THOROUGH));
    Grid large = Pictures.blobs(200, 84, 0.3, new Random(2));
    assertNearExact(
        0.99, large, settings(Pictures.weightFor(large, 25)).withEffort(Effort.THOROUGH));
  }

  @Test
  void awkwardImagesKeepMostOfTheExactCount() {
    Random random = new Random(3);
    Map<String, IntBinaryOperator> images =
        Map.of(
            "corner", (x, y) -> x < 10 && y < 10 ? 30 : 0,
            "wider corner", (x, y) -> x < 30 && y < 30 ? 9 : 0,
            "line", (x, y) -> y == 40 ? 60 : 0,
            "diagonal", (x, y) -> x == y ? 60 : 0,
            "checkerboard", (x, y) -> (x + y) % 2 * 5,
            "constant", (x, y) -> 3,
            "borders", (x, y) -> Math.abs(x - 40) < 15 && Math.abs(y - 40) < 15 ? 11 : 0,
            "ring", (x, y) -> Math.abs(Math.hypot(x - 40, y - 40) - 28) < 4 ? 9 : 0);
    images.values().forEach(f -> assertNearExact(0.95, Pictures.of(80, 80, f), fast(100)));
    Grid noise = Pictures.of(80, 60, (x, y) -> random.nextInt(9));
    for (double maxAspect : new double[] {1, 1.5, 2}) {
      assertNearExact(0.95, noise, fast(150).withMaxAspect(maxAspect));
    }
  }

  @Test
  void keepsAnyLimitThatTheImageKeepsButOverDarkGround() {
    Random random = new Random(4);
    for (double maxAspect : new double[] {1, 1.2, 1.5, 2, 4, 10}) {
      int height = 130 + random.nextInt(30);
      Grid grid = Pictures.blobs((int) (height * Math.min(2, maxAspect)), height, 0, random);
      Settings settings = fast(Pictures.weightFor(grid, 2000)).withMaxAspect(maxAspect);
      tileAndCheck(grid, settings);
    }
  }

  @Test
  void windsAroundSmallObjectsOnDarkGround() {
    // Edge-to-edge cuts give four tiles here.
    Grid grid =
        Pictures.of(400, 400, (x, y) -> Math.abs(x - 190) < 15 && Math.abs(y - 210) < 15 ? 5 : 0);
    assertTrue(count(grid, fast(20)) > 150);
  }

  @Test
  void findsTheGridOfConstantImages() {
    Grid grid = Pictures.of(400, 400, (x, y) -> 1);
    assertEquals(10_000, count(grid, settings(16)));
    assertEquals(1600, count(grid, fast(83).withMaxAspect(1)));
    assertEquals(160_000, grid.tile(settings(1)).tiles().size());
    assertEquals(1, count(grid, settings(160_000)));
  }

  @Test
  void keepsTheLimitOnLongImagesWhereItCan() {
    Random random = new Random(5);
    Tiling tiling = tileAndCheck(Pictures.of(6000, 8, (x, y) -> random.nextInt(10)), fast(1000));
    assertEquals(0, overLimit(tiling));
    assertTrue(tiling.tiles().size() > 0.95 * tiling.upperBound());
  }

  @Test
  void breaksTheLimitOnlyWhereItMust() {
    assertEquals(2, count(Pictures.of(500, 1, (x, y) -> 1), settings(250)));
    assertTrue(count(Pictures.of(1, 200_000, (x, y) -> 1), fast(40)) > 0.995 * 5000);
    Tiling gap = tileAndCheck(Pictures.of(3000, 10, (x, y) -> x / 500 == 2 ? 0 : 1), fast(50));
    assertTrue(overLimit(gap) <= 2);
    assertTrue(gap.tiles().size() > 0.95 * gap.upperBound());
  }

  @Test
  void withNoLimitGivesAtLeastAsManyAsSliceDice() {
    Random random = new Random(6);
    for (int i = 0; i < 12; i++) {
      int sparseness = 1 << i;
      Grid grid = Pictures.of(150, 90, (x, y) -> random.nextInt(sparseness) == 0 ? 1 : 0);
      Settings free = fast(2 + i % 3).withMaxAspect(Double.POSITIVE_INFINITY);
      assertTrue(count(grid, free) >= count(grid, free.withAlgorithm(Algorithm.SLICE_DICE)));
    }
  }

  @Test
  void givesEqualTilesOnAnyThreadsOverManyRegions() {
    Grid grid = Pictures.blobs(600, 500, 0.5, new Random(7));
    Settings settings = fast(Pictures.weightFor(grid, 9000));
    assertEquals(
        grid.tile(settings.withThreads(1)).tiles(), grid.tile(settings.withThreads(4)).tiles());
  }

  @Test
  void reportsProgressInSmallStepsWithinOneRegion() {
    Grid grid = Pictures.blobs(200, 200, 0.5, new Random(8));
    List<Double> seen = new ArrayList<>();
    MaxMinTiling.tile(grid.image(), settings(Pictures.weightFor(grid, 900)), seen::add);
    for (int twentieth = 4; twentieth < 16; twentieth++) {
      int wanted = twentieth;
      assertTrue(seen.stream().anyMatch(done -> (int) (20 * done) == wanted), seen::toString);
    }
  }

  @Test
  void stopsInTheMiddleOfOneRegion() {
    Grid grid = Pictures.blobs(200, 200, 0.5, new Random(9));
    AtomicInteger looks = new AtomicInteger();
    Progress progress =
        new Progress() {
          private volatile double done;

          @Override
          public void report(double fraction) {
            done = fraction;
            assertTrue(fraction < 0.2, "went on after it was cancelled");
          }

          @Override
          public boolean isCancelled() {
            return done > 0.15 && looks.incrementAndGet() > 0;
          }
        };
    Settings settings =
        settings(Pictures.weightFor(grid, 900)).withEffort(Effort.THOROUGH).withThreads(2);
    assertThrows(
        CancellationException.class, () -> MaxMinTiling.tile(grid.image(), settings, progress));
    assertTrue(looks.get() <= 2, "each thread looks once");
  }
}
