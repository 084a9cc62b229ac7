package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Work;

class AspectReviewTest {

  private static CheckedTiling tile(Grid grid, Settings settings) {
    return Signals.tile(Grids.of(grid).dense(), settings, Work.unwatched());
  }

  private static List<String> worded(List<String> sentences) {
    return sentences.stream().map(Mention::asKeys).toList();
  }

  private static Grid litCorner() {
    Grid grid = Grid.filled(20, 20, () -> 0);
    for (int cell : new int[] {0, 1, 20, 21}) {
      grid.values()[cell] = 5;
    }
    return grid;
  }

  @Test
  void saysThatTheStrictLimitCostsTiles() {
    CheckedTiling tiling = tile(litCorner(), Settings.ofMinWeight(5).withAlgorithm(Algorithm.BSP));
    assertEquals(1, tiling.tiles().size());
    assertEquals(
        List.of(
            "maxaspect=4 costs many tiles: there is 1, where free shapes give at least 4. Raise"
                + " maxaspect, crop the image to the object, or use algorithm=compact, which lets"
                + " tiles stretch over dark ground."),
        worded(tiling.at(3, 3).warnings()));
  }

  @Test
  void saysThatTightLimitCostsTiles() {
    // Squares of ones that reach 5 have 9 pixels.
    Settings squares = Settings.ofMinWeight(5).withMaxAspect(1);
    List<String> warnings = worded(tile(Grid.filled(30, 30, () -> 1), squares).warnings());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith("maxaspect=1 costs many tiles: there are 100,"));
  }

  @Test
  void isSilentWhereTheBoundIsFarOffForOtherReasons() {
    Random random = new Random(1);
    Grid grid = Grid.filled(40, 40, () -> 7 + random.nextInt(3));
    CheckedTiling tiling = tile(grid, Settings.ofMinWeight(10));
    assertTrue(tiling.tiles().size() < 0.7 * tiling.upperBound());
    assertEquals(List.of(), tiling.warnings());
    assertEquals(List.of(), tiling.notes());
  }

  @Test
  void warnsOfTilesThatNeedTheirLength() {
    CheckedTiling tiling = tile(Grid.filled(1, 500, () -> 1), Settings.ofMinWeight(250));
    assertEquals(
        List.of("No tiling within maxaspect=4 was found, so 2 of 2 tiles are over that limit."),
        worded(tiling.warnings()));
    assertEquals(List.of(), tiling.notes());
  }

  @Test
  void explainsTilesThatOnlyStretch() {
    CheckedTiling tiling = tile(Grid.row(0, 0, 0, 0, 0, 1, 1, 1, 1, 0), Settings.ofMinWeight(4));
    assertEquals(List.of(), tiling.warnings());
    assertTrue(
        worded(tiling.notes()).get(0).startsWith("1 of 1 tile is stretched past maxaspect=4"));
    assertEquals(
        1, tile(Grid.row(0, 0, 0, 0, 1, 1, 1, 0, 1, 0), Settings.ofMinWeight(4)).warnings().size());
  }

  @Test
  void isSilentForTilerThatIgnoresTheLimit() {
    CheckedTiling tiling =
        tile(litCorner(), Settings.ofMinWeight(5).withAlgorithm(Algorithm.SLICE_DICE));
    assertTrue(tiling.worstAspect() > 4);
    assertEquals(List.of(), tiling.warnings());
    assertEquals(List.of(), tiling.notes());
  }
}
