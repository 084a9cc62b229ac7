package org.maxmintiling.tilers.guided;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmintiling.testing.FloorKind;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

class GuidedTest {

  private static List<Box> tile(Signal signal, Guide guide, Settings settings, int threads) {
    Floor floor = Floor.of(settings, signal.hasVariance());
    Problem problem = new Problem(signal, floor, Optional.of(guide), settings, 1, 1);
    Rectangles tiles = new GuidedTiler().tile(problem, Work.start(Progress.NONE, threads));
    return IntStream.range(0, tiles.size()).mapToObj(tiles::box).toList();
  }

  private static List<Box> tile(Guide guide, double minWeight, int threads) {
    Settings settings = Settings.ofMinWeight(minWeight).withEffort(Effort.FAST);
    return tile(Signal.of(guide.weight()), guide, settings, threads);
  }

  @ParameterizedTest
  @EnumSource(FloorKind.class)
  void coversAndHoldsEachFloorOnDenseAndSparseSignals(FloorKind kind) {
    Random random = new Random(1);
    int cut = 0;
    for (int trial = 0; trial < 60; trial++) {
      Grids grids = kind.random(1 + random.nextInt(14), 1 + random.nextInt(14), random);
      double floor = kind.floor(random);
      Signal signal = trial % 2 == 0 ? grids.dense() : grids.sparse();
      if (grids.reaches(floor)) {
        int[] covers = new int[grids.width() * grids.height()];
        List<Box> tiles = tile(signal, anyMap(signal, random), kind.settings(floor), 2);
        for (Box tile : tiles) {
          assertTrue(grids.reaches(tile.x0, tile.y0, tile.x1, tile.y1, floor), grids::toString);
          IntStream.range(0, covers.length)
              .filter(i -> tile.contains(i % grids.width(), i / grids.width()))
              .forEach(i -> covers[i]++);
        }
        assertTrue(Arrays.stream(covers).allMatch(count -> count == 1), grids::toString);
        cut += tiles.size() > 1 ? 1 : 0;
      }
    }
    assertTrue(cut > 20, cut + " were cut");
  }

  /** Returns a guide whose smooth map changes by far more than its noise from pixel to pixel. */
  private static Guide anyMap(Signal signal, Random random) {
    Weights weight = signal.values(0);
    Grid means = Grid.filled(signal.width(), signal.height(), () -> 5 * random.nextGaussian());
    Weights mean = Grids.of(means).dense().values(0);
    return Guide.of(weight, List.of(weight)).withMeans(List.of(mean), Filters.map(mean, any -> 1));
  }

  @Test
  void followsTheEdgesOfASquareAndCutsLittleElse() {
    Box square = new Box(37, 21, 66, 55);
    Guide guide =
        Guides.ofShare(100, i -> square.contains(i % 100, i / 100) ? 0.8 : 0.2, i -> 40, 1, 2);
    List<Box> tiles = tile(guide, 100, 2);
    Box around = new Box(27, 11, 76, 65);
    assertTrue(
        tiles.stream().filter(tile -> !around.contains(tile)).count() <= 12, tiles::toString);
    assertTrue(
        tiles.stream().allMatch(tile -> square.contains(tile) || !square.overlaps(tile)),
        tiles::toString);
  }

  @Test
  void givesEqualTilesOnOneAndFourThreads() {
    Guide guide =
        Guides.ofShare(
            300, i -> 0.5 + 0.3 * Math.sin(i % 300 / 5.0) * Math.sin(i / 1500.0), i -> 9, 1, 3);
    List<Box> alone = tile(guide, 50, 1);
    assertTrue(alone.size() > 1000);
    assertEquals(alone, tile(guide, 50, 4));
  }

  @Test
  void namesMapWhenThereIsNoQuantity() {
    Settings settings = Settings.ofMinWeight(1).withAlgorithm(Algorithm.GUIDED);
    String message =
        assertThrows(TilingException.class, () -> Grid.filled(3, 3, () -> 1).tile(settings))
            .getMessage();
    assertTrue(message.contains("map"), message);
  }
}
