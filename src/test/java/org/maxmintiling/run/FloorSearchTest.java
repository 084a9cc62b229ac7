package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;

/** The images are too large for the search to the last digit, which the contract suite covers. */
class FloorSearchTest {

  private static Settings like(Tiling tiling, double minWeight) {
    return Settings.ofMinWeight(minWeight).withAlgorithm(tiling.settings().algorithm());
  }

  @ParameterizedTest
  @CsvSource({"COMPACT, 7", "COMPACT, 150", "SHARP, 300", "SLICE_DICE, 1500"})
  void givesPlainRunNearTheLargestWeight(Algorithm algorithm, int wanted) {
    Random random = new Random(wanted);
    Grid grid = Grid.filled(80, 70, () -> random.nextFloat() * 9);
    Tiling found = grid.tile(Settings.ofTiles(wanted).withAlgorithm(algorithm));
    assertTrue(found.tiles().size() >= wanted);
    assertEquals(found.tiles(), grid.tile(like(found, found.minWeight())).tiles());
    assertTrue(grid.tile(like(found, 1.03 * found.minWeight())).tiles().size() < wanted);
  }

  @Test
  void partsUniformImageEvenly() {
    assertEquals(2500, Grid.filled(100, 100, () -> 1).tile(Settings.ofTiles(4)).minWeight());
    assertEquals(
        4 * 255, Grid.filled(100, 100, () -> 255).tile(Settings.ofTiles(2400)).minWeight());
  }

  @Test
  void crossesPlateauToItsEnd() {
    // Each spot is a tile up to W = 30, though the bright one makes the first guess far higher.
    Grid grid = Grid.filled(100, 100, () -> 0);
    for (int spot = 0; spot < 400; spot++) {
      grid.values()[(spot / 20 * 5 + 2) * 100 + spot % 20 * 5 + 2] = spot == 7 ? 1e6 : 30;
    }
    grid.values()[0] = 1;
    assertEquals(30, grid.tile(Settings.ofTiles(400).withEffort(Effort.FAST)).minWeight());
    assertEquals(30, grid.tile(Settings.ofTiles(300).withEffort(Effort.FAST)).minWeight());
  }

  @Test
  void refusesWhatTheAspectLimitDenies() {
    Grid grid = Grid.filled(65, 64, () -> 0);
    grid.values()[0] = 5;
    grid.values()[1] = 7;
    assertRefused(
        () -> grid.tile(Settings.ofTiles(2).withAlgorithm(Algorithm.BSP)),
        "at most 1 tile",
        "raise maxaspect");
  }
}
