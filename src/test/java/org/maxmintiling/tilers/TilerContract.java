package org.maxmintiling.tilers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.SmallCase;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** What every tiler promises. A tiler's test class extends this, and so runs all of it. */
public abstract class TilerContract {

  private static final int CASES = 120;

  /** Returns the tiler under test. */
  protected abstract Algorithm algorithm();

  /** Returns settings that choose the tiler under test. */
  protected Settings settings(double minWeight) {
    return Settings.ofMinWeight(minWeight).withAlgorithm(algorithm());
  }

  /** Tiles an array, and checks cover, floor, sums, order, bound and aspect from the pixels. */
  protected static Tiling tileAndCheck(Grid grid, Settings settings) {
    Tiling tiling = grid.tile(settings);
    String context = "W = " + tiling.minWeight() + " on ";
    int[] covers = new int[grid.values().length];
    long previous = -1;
    for (Tile tile : tiling.tiles()) {
      int x0 = (int) tile.x();
      int y0 = (int) tile.y();
      int x1 = x0 + tile.width();
      int y1 = y0 + tile.height();
      assertTrue(x0 >= 0 && x0 < x1 && x1 <= grid.width() && y0 < y1, () -> context + grid);
      assertTrue(grid.reaches(x0, y0, x1, y1, tiling.floor()), () -> context + grid);
      assertEquals(grid.sum(x0, y0, x1, y1).doubleValue(), tile.weight(), () -> context + grid);
      assertTrue(y0 * grid.width() + x0 > previous, "ordered by top, then left");
      previous = y0 * grid.width() + x0;
      for (int y = y0; y < y1; y++) {
        for (int x = x0; x < x1; x++) {
          covers[y * grid.width() + x]++;
        }
      }
    }
    assertTrue(Arrays.stream(covers).allMatch(count -> count == 1), () -> context + grid);
    assertTrue(tiling.tiles().size() <= tiling.upperBound(), () -> context + grid);
    double imageAspect =
        Math.max(grid.width(), grid.height()) / (double) Math.min(grid.width(), grid.height());
    if (settings.algorithm().keepsAspect() && imageAspect <= settings.maxAspect()) {
      assertTrue(tiling.worstAspect() <= settings.maxAspect(), () -> context + grid);
    }
    return tiling;
  }

  private void checkFamily(long seed, Function<Random, Grid> grids) {
    Random random = new Random(seed);
    for (int i = 0; i < CASES; i++) {
      Grid grid = grids.apply(random);
      double total = grid.sum(0, 0, grid.width(), grid.height()).doubleValue();
      double share = total / Math.exp(5 * random.nextDouble());
      double minWeight = random.nextBoolean() && total >= 2 ? Math.ceil(share) : share;
      double maxAspect = new double[] {1, 1.5, 4, Double.POSITIVE_INFINITY}[i % 4];
      if (minWeight > 0 && grid.reaches(minWeight)) {
        tileAndCheck(grid, settings(minWeight).withMaxAspect(maxAspect));
      }
    }
  }

  private void checkPixels(long seed, ToDoubleFunction<Random> pixel) {
    checkFamily(
        seed,
        random ->
            Grid.filled(
                1 + random.nextInt(16), 1 + random.nextInt(16), () -> pixel.applyAsDouble(random)));
  }

  @Test
  void coversRandomArrays() {
    checkPixels(1, random -> random.nextInt(20));
  }

  @Test
  void coversSparseArrays() {
    checkPixels(2, random -> random.nextInt(8) == 0 ? random.nextInt(100) : 0);
  }

  @Test
  void coversBinaryArrays() {
    checkPixels(3, random -> 255 * random.nextInt(2));
    checkPixels(4, random -> 0.1 * random.nextInt(2));
  }

  @Test
  void coversFractionalArrays() {
    checkPixels(5, Random::nextDouble);
    checkPixels(6, Random::nextFloat);
    checkPixels(7, random -> Math.exp(random.nextGaussian() * 30));
    checkPixels(8, random -> Double.MIN_VALUE * random.nextInt(50));
  }

  @Test
  void coversMaskedArrays() {
    checkPixels(9, random -> random.nextBoolean() ? Double.NaN : random.nextInt(9));
  }

  @Test
  void coversSingleRowsAndColumns() {
    checkFamily(10, random -> Grid.filled(1 + random.nextInt(60), 1, () -> random.nextInt(5)));
    checkFamily(11, random -> Grid.filled(1, 1 + random.nextInt(60), () -> random.nextInt(5)));
  }

  @Test
  void coversTheSmallCases() throws IOException {
    for (SmallCase small : SmallCase.all()) {
      tileAndCheck(small.grid(), settings(small.minWeight()));
    }
  }

  @Test
  void tilesTotalOfExactlyW() {
    Tiling tiling = tileAndCheck(Grid.filled(5, 4, () -> 3), settings(60));
    assertEquals(60, tiling.totalWeight());
  }

  @Test
  void refusesTotalBelowW() {
    TilingException error =
        assertThrows(TilingException.class, () -> Grid.filled(2, 2, () -> 1).tile(settings(5)));
    assertTrue(error.getMessage().contains("weight, 4, is below W = 5"), error.getMessage());
  }

  @Test
  void givesEveryHeavyPixelItsOwnTile() {
    assertEquals(63, tileAndCheck(Grid.filled(9, 7, () -> 8), settings(5)).tiles().size());
  }

  @Test
  void givesEqualTilesOnOneAndFourThreads() {
    Random random = new Random(12);
    Grid grid = Grid.filled(48, 40, () -> random.nextInt(9));
    assertEquals(
        grid.tile(settings(30).withThreads(1)).tiles(),
        grid.tile(settings(30).withThreads(4)).tiles());
  }

  @Test
  void findsWeightForNumberOfTiles() {
    Random random = new Random(13);
    for (int wanted : new int[] {1, 2, 7, 40}) {
      Grid grid = Grid.filled(12, 12, () -> random.nextInt(9));
      Tiling found = tileAndCheck(grid, Settings.ofTiles(wanted).withAlgorithm(algorithm()));
      assertTrue(found.tiles().size() >= wanted);
      assertEquals(found.tiles(), grid.tile(settings(found.minWeight())).tiles());
      double next = found.minWeight() + 1;
      assertTrue(!grid.reaches(next) || grid.tile(settings(next)).tiles().size() < wanted);
    }
  }

  @Test
  void reportsRisingProgressUpToOne() {
    List<Double> seen = new ArrayList<>();
    MaxMinTiling.tile(Grid.filled(30, 30, () -> 1).image(), settings(7), seen::add);
    assertEquals(seen.stream().sorted().distinct().toList(), seen);
    assertEquals(1, seen.get(seen.size() - 1));
  }

  @Test
  void stopsAtTheFirstLookAfterCancelling() {
    Random random = new Random(14);
    Grid grid = Grid.filled(60, 60, () -> random.nextInt(9));
    AtomicBoolean cancelled = new AtomicBoolean();
    AtomicInteger looks = new AtomicInteger();
    Progress progress =
        new Progress() {
          @Override
          public void report(double fraction) {
            cancelled.compareAndSet(false, fraction > 0.06);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get() && looks.incrementAndGet() > 0;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> MaxMinTiling.tile(grid.image(), settings(20).withThreads(4), progress));
    assertTrue(looks.get() <= 4, "each thread looks once");
  }
}
