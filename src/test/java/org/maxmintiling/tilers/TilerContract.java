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
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.run.EngineRuns;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.testing.FloorKind;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.testing.SmallCase;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** What every tiler promises. A tiler's test class extends this, and so runs all of it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TilerContract {

  private static final int CASES = 120;
  private static final double SMALL_HEAP = 1e8;

  /** Returns the tiler under test. */
  protected abstract Algorithm algorithm();

  /** Returns settings that choose the tiler under test. */
  protected Settings settings(double minWeight) {
    return Settings.ofMinWeight(minWeight).withAlgorithm(algorithm());
  }

  /** Tiles an array, and checks cover, floor, sums, order, bound and aspect from the pixels. */
  protected static Tiling tileAndCheck(Grid grid, Settings settings) {
    Tiling tiling = grid.tile(settings);
    check(Grids.of(grid), tiling);
    int over = 0;
    for (Tile tile : tiling.tiles()) {
      if (settings.algorithm().keepsAspect() && tile.aspect() > settings.maxAspect()) {
        over++;
        assertTrue(
            !AspectLimit.allows(settings.maxAspect(), grid.width(), grid.height())
                || holdsTileWithinLimit(grid, tile, tiling.floor(), settings.maxAspect()),
            () -> tile + " at W = " + tiling.minWeight() + " on " + grid);
      }
    }
    assertEquals(over, tiling.tilesOverMaxAspect());
    return tiling;
  }

  private static boolean holdsTileWithinLimit(Grid grid, Tile tile, double floor, double limit) {
    int width = (int) Math.min(tile.width(), limit * tile.height());
    int height = (int) Math.min(tile.height(), limit * tile.width());
    for (int y = (int) tile.y(); y + height <= tile.y() + tile.height(); y++) {
      for (int x = (int) tile.x(); x + width <= tile.x() + tile.width(); x++) {
        if (grid.reaches(x, y, x + width, y + height, floor)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Checks cover, floor, sums, order and bound from the pixels. */
  private static void check(Grids grids, Tiling tiling) {
    double floor = tiling.snr().orElse(tiling.floor());
    Supplier<String> context = () -> "floor " + floor + " on " + grids;
    int[] covers = new int[grids.width() * grids.height()];
    long previous = -1;
    for (Tile tile : tiling.tiles()) {
      int x0 = (int) tile.x();
      int y0 = (int) tile.y();
      int x1 = x0 + tile.width();
      int y1 = y0 + tile.height();
      assertTrue(x0 >= 0 && x0 < x1 && x1 <= grids.width() && y0 < y1, context);
      assertTrue(grids.reaches(x0, y0, x1, y1, floor), context);
      assertEquals(grids.weight(x0, y0, x1, y1).doubleValue(), tile.weight(), context);
      assertTrue(y0 * grids.width() + x0 > previous, "ordered by top, then left");
      previous = y0 * grids.width() + x0;
      for (int y = y0; y < y1; y++) {
        for (int x = x0; x < x1; x++) {
          covers[y * grids.width() + x]++;
        }
      }
    }
    assertTrue(Arrays.stream(covers).allMatch(count -> count == 1), context);
    assertTrue(tiling.tiles().size() <= tiling.upperBound(), context);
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

  private Tiler tiler() {
    return Tilers.of(algorithm());
  }

  private boolean honours(FloorKind kind) {
    Signal signal = kind.random(1, 1, new Random(0)).dense();
    return Capability.neededFor(signal).stream().allMatch(tiler()::honours);
  }

  private Stream<FloorKind> honouredFloors() {
    return Stream.of(FloorKind.values()).filter(this::honours);
  }

  private Tiling tile(Signal signal, Settings settings, int threads) {
    return Signals.tile(
        signal, settings.withAlgorithm(algorithm()), Work.start(Progress.NONE, threads));
  }

  @Test
  void agreesWithItsAlgorithmOnTheAspectLimit() {
    assertEquals(algorithm().keepsAspect(), tiler().honours(Capability.MAX_ASPECT));
  }

  @ParameterizedTest
  @MethodSource("honouredFloors")
  void holdsEachFloorOnDenseAndSparseSignals(FloorKind kind) {
    Random random = new Random(15);
    for (int i = 0; i < CASES; i++) {
      Grids grids = kind.random(1 + random.nextInt(10), 1 + random.nextInt(10), random);
      double floor = kind.floor(random);
      Signal signal = i % 2 == 0 ? grids.dense() : grids.sparse();
      if (grids.reaches(floor)) {
        check(grids, tile(signal, kind.settings(floor), 2));
      } else {
        assertThrows(TooLightException.class, () -> tile(signal, kind.settings(floor), 2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("honouredFloors")
  void findsEachFloorForNumberOfTiles(FloorKind kind) {
    Random random = new Random(16);
    for (int wanted : new int[] {1, 3, 12}) {
      Grids grids = kind.random(10, 9, random);
      Tiling found = tile(grids.dense(), Settings.ofTiles(wanted), 2);
      check(grids, found);
      assertTrue(found.tiles().size() >= wanted);
      double floor = found.snr().orElse(found.minWeight());
      assertEquals(found.tiles(), tile(grids.dense(), kind.settings(floor), 2).tiles());
    }
  }

  /** The image is as large as the tiler takes in a moment, so that it makes several jobs. */
  @ParameterizedTest
  @MethodSource("honouredFloors")
  void givesEqualTilesOnOneAndFourThreads(FloorKind kind) {
    int large = kind == FloorKind.SUM ? 1500 : 300;
    int side = tiler().bytes(large, large) < SMALL_HEAP ? large : 44;
    Signal signal = kind.random(side, side, new Random(12)).dense();
    double pixelsPerTile = Math.max(8, side * side / 4000.0);
    double floor = signal.hasVariance() ? Math.sqrt(pixelsPerTile) : 3 * pixelsPerTile;
    Settings settings = kind.settings(floor).withEffort(Effort.FAST);
    assertEquals(tile(signal, settings, 1).tiles(), tile(signal, settings, 4).tiles());
  }

  @Test
  void tilesManyPartsEquallyOnOneAndFourThreads() {
    Random random = new Random(17);
    List<Grids> parts =
        Stream.generate(
                () -> FloorKind.SUM.random(1 + random.nextInt(14), 1 + random.nextInt(9), random))
            .limit(200)
            .toList();
    List<Signal> signals = parts.stream().map(Grids::dense).toList();
    var alone = EngineRuns.tile(signals, 1, settings(30), Work.start(Progress.NONE, 1));
    var shared = EngineRuns.tile(signals, 1, settings(30), Work.start(Progress.NONE, 4));
    for (int i = 0; i < parts.size(); i++) {
      assertEquals(parts.get(i).reaches(30), shared.get(i).isPresent());
      assertEquals(alone.get(i).map(Tiling::tiles), shared.get(i).map(Tiling::tiles));
      if (shared.get(i).isPresent()) {
        check(parts.get(i), shared.get(i).get());
      }
    }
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
