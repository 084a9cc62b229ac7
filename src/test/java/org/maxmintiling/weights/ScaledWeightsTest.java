package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Work;

/** Units decide as exact arithmetic does, or the guarantee says that they may not. */
class ScaledWeightsTest {

  private static Grid chequered(int side, double one, double other) {
    return new Grid(
        side,
        side,
        IntStream.range(0, side * side)
            .mapToDouble(i -> (i + i / side) % 2 == 0 ? one : other)
            .toArray());
  }

  @Test
  void findsEveryPairOfTenthsThatReachesOne() {
    // As stored, 0.1 and 0.9 add up to 1 + 2^-55, and 0.3 and 0.7 to 1 - 2^-54.
    Settings exact = Settings.ofMinWeight(1).withAlgorithm(Algorithm.BSP);
    Tiling tiling = chequered(20, 0.1, 0.9).tile(exact);
    assertEquals(200, tiling.tiles().size());
    assertEquals(200, tiling.upperBound());
    assertFalse(tiling.guarantee().contains("rounded"));
    assertEquals(5000, chequered(100, 0.1, 0.9).tile(Settings.ofMinWeight(1)).tiles().size());
    assertTrue(chequered(20, 0.3, 0.7).tile(exact).tiles().size() < 200);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1",
    "10, 0.3",
    "100, 2.5",
    "1000, 0.01",
    "3, 2",
    "255, 1",
    "1e21, 7e-21",
    "1e-21, 7e21"
  })
  void decidesEveryRunOfFractionsExactly(double denominator, double minWeight) {
    Random random = new Random(1);
    int most = (int) Math.round(minWeight * denominator) + 2;
    Grid grid = Grid.filled(4000, 1, () -> random.nextInt(most) / denominator);
    ScaledWeights scaled =
        ScaledWeights.of(ArrayWeights.of(grid.values(), 4000, 1), minWeight, Work.unwatched());
    assertEquals(0, scaled.slack());
    long[] units = new long[4000];
    scaled.units().reader().read(0, units);
    for (int from = 0; from < 3990; from++) {
      for (int to = from + 1; to < from + 6; to++) {
        assertEquals(
            grid.reaches(from, 0, to, 1, minWeight),
            Arrays.stream(units, from, to).sum() >= scaled.units().need());
      }
    }
  }

  @Test
  void qualifiesClaimsAboutTheCountWhereItMustRound() {
    Random random = new Random(2);
    Grid grid = Grid.filled(20, 20, () -> Math.exp(-9 * random.nextDouble()));
    for (Algorithm algorithm : List.of(Algorithm.SLICE_DICE, Algorithm.BSP, Algorithm.BSP_THIRD)) {
      String guarantee = grid.tile(Settings.ofMinWeight(1).withAlgorithm(algorithm)).guarantee();
      assertTrue(guarantee.matches(".*had to be rounded.* by \\dE-1\\d of it\\."), guarantee);
    }
    assertEquals(
        "Every tile weighs at least W = 1.", grid.tile(Settings.ofMinWeight(1)).guarantee());
  }
}
