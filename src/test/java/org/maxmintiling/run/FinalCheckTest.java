package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmintiling.testing.FloorKind;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** The check is given wrong answers, as a faulty tiler would give them. */
class FinalCheckTest {

  private static final Signal ONES = Grids.of(Grid.filled(4, 4, () -> 1)).dense();

  private static WeighedTiles check(Signal signal, double floor, int... edges) {
    Rectangles answer = new Rectangles();
    for (int i = 0; i < edges.length; i += 4) {
      answer.add(edges[i], edges[i + 1], edges[i + 2], edges[i + 3]);
    }
    Problem problem =
        new Problem(
            signal,
            Floor.of(Settings.ofTiles(1), signal.hasVariance()).at(floor),
            Optional.empty(),
            Settings.ofTiles(1),
            1,
            1);
    return FinalCheck.of(problem, answer, Work.unwatched());
  }

  private static void assertFires(String reason, Signal signal, double floor, int... edges) {
    String message =
        assertThrows(IllegalStateException.class, () -> check(signal, floor, edges)).getMessage();
    assertTrue(message.contains("final check") && message.contains(reason), message);
  }

  @Test
  void firesOnWrongCoverOfTheRightArea() {
    assertFires("overlap at the pixel x=0, y=1", ONES, 1, 0, 0, 4, 2, 0, 1, 4, 3);
    assertFires("overlap at the pixel x=0, y=0", ONES, 1, 0, 0, 2, 4, 0, 0, 2, 4);
    assertFires("none covers the pixel x=0, y=0", ONES, 1, 1, 0, 3, 4, 2, 0, 4, 4);
    assertFires("leaves the image", ONES, 1, 0, 0, 2, 4, 3, 0, 5, 4);
    assertFires("is empty", ONES, 1, 0, 0, 4, 4, 2, 2, 2, 3);
    assertFires("none covers", ONES, 1);
  }

  @Test
  void acceptsJustTheCoversThatCountingPixelsAccepts() {
    Random random = new Random(1);
    Signal ones = Grids.of(Grid.filled(3, 2, () -> 1)).dense();
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      int[] edges = new int[4 * (2 + random.nextInt(2))];
      int[] covers = new int[6];
      for (int at = 0; at < edges.length; at += 4) {
        edges[at] = random.nextInt(3);
        edges[at + 1] = random.nextInt(2);
        edges[at + 2] = random.nextInt(edges[at] + 1, 4);
        edges[at + 3] = random.nextInt(edges[at + 1] + 1, 3);
        for (int y = edges[at + 1]; y < edges[at + 3]; y++) {
          for (int x = edges[at]; x < edges[at + 2]; x++) {
            covers[3 * y + x]++;
          }
        }
      }
      if (Arrays.stream(covers).allMatch(count -> count == 1)) {
        assertEquals(edges.length / 4, check(ones, 1, edges).size());
        accepted++;
      } else {
        assertFires("not a tiling", ones, 1, edges);
      }
    }
    assertTrue(accepted > 100);
  }

  @Test
  void firesOnSumThatOnlyRoundsToW() {
    Grids grids = Grids.of(Grid.row(1, 0.7, 0.3));
    assertFires("x=1, y=0 is under", grids.dense(), 1, 0, 0, 1, 1, 1, 0, 3, 1);
    assertFires("x=1, y=0 is under", grids.sparse(), 1, 0, 0, 1, 1, 1, 0, 3, 1);
  }

  @Test
  void firesOnLightTileOfCounts() {
    Signal counts = Signal.of(ArrayWeights.of(new short[] {5, 4}, 2, 1));
    assertFires("x=1, y=0 is under", counts, 4.5, 0, 0, 1, 1, 1, 0, 2, 1);
  }

  @Test
  void decidesSnrExactlyAndNeedsVariance() {
    assertEquals(1, check(Grids.of(Grid.row(7, -1), Grid.row(1, 3)).dense(), 3, 0, 0, 2, 1).size());
    assertFires("under", Grids.of(Grid.row(6, 0), Grid.row(4, 1e-30)).dense(), 3, 0, 0, 2, 1);
    assertFires("under", Grids.of(Grid.row(6, -1e-30), Grid.row(4, 0)).dense(), 3, 0, 0, 2, 1);
    assertFires("under", Grids.of(Grid.row(-6), Grid.row(4)).dense(), 3, 0, 0, 1, 1);
    assertFires("under", Grids.of(Grid.row(6), Grid.row(0)).dense(), 3, 0, 0, 1, 1);
  }

  @ParameterizedTest
  @EnumSource(FloorKind.class)
  void agreesWithDecimalArithmeticOnEveryFloor(FloorKind kind) {
    Random random = new Random(2);
    List<Boolean> outcomes = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      Grids grids = kind.random(3, 3, random);
      double floor = kind.floor(random);
      Signal signal = i % 2 == 0 ? grids.dense() : grids.sparse();
      boolean sound = grids.reaches(0, 0, 1, 3, floor) && grids.reaches(1, 0, 3, 3, floor);
      if (sound) {
        WeighedTiles tiles = check(signal, floor, 1, 0, 3, 3, 0, 0, 1, 3);
        assertEquals(grids.weight(1, 0, 3, 3).doubleValue(), tiles.weight(1));
      } else {
        assertFires("under the floor", signal, floor, 1, 0, 3, 3, 0, 0, 1, 3);
      }
      outcomes.add(sound);
    }
    assertTrue(outcomes.contains(true) && outcomes.contains(false));
  }

  @Test
  void firesInRunWhoseImageChanges() {
    Grid grid = Grid.filled(20, 20, () -> 1);
    Progress eraser =
        fraction -> {
          if (fraction > 0.9) {
            Arrays.fill(grid.values(), 0, 200, 0);
          }
        };
    Settings settings = Settings.ofMinWeight(7).withAlgorithm(Algorithm.SLICE_DICE);
    assertThrows(
        IllegalStateException.class,
        () -> Signals.tile(Grids.of(grid).dense(), settings, Work.start(eraser, 1)));
  }
}
