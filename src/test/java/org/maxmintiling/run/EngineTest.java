package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Work;

class EngineTest {

  private static List<Optional<CheckedTiling>> tile(Settings settings, Grids... parts) {
    return Engine.tile(Stream.of(parts).map(Grids::dense).toList(), 1, settings, Work.unwatched());
  }

  private static Grids row(double... weights) {
    return Grids.of(Grid.row(weights));
  }

  private static List<Integer> counts(List<Optional<CheckedTiling>> tilings) {
    return tilings.stream().map(tiling -> tiling.map(t -> t.tiles().size()).orElse(0)).toList();
  }

  @Test
  void leavesOutPartsThatAreTooLight() {
    assertEquals(
        List.of(0, 1, 3), counts(tile(Settings.ofMinWeight(4), row(3), row(2, 3), row(4, 4, 4))));
    assertRefused(
        () -> tile(Settings.ofMinWeight(9), row(3), row(2, 3)),
        "The total weight of the best of the 2 objects, 5, is below W = 9");
  }

  @Test
  void findsOneWeightForAllParts() {
    Grids[] parts = {row(3), row(2, 3), row(4, 4, 4)};
    assertEquals(List.of(0, 0, 1), counts(tile(Settings.ofTiles(1), parts)));
    assertEquals(5, tile(Settings.ofTiles(2), parts).get(1).get().minWeight());
    assertEquals(List.of(0, 1, 3), counts(tile(Settings.ofTiles(3), parts)));
    assertEquals(List.of(1, 1, 3), counts(tile(Settings.ofTiles(5), parts)));
    assertRefused(() -> tile(Settings.ofTiles(7), parts), "tiles=7", "only 6 pixels");
  }

  @Test
  void warnsOnceForAllParts() {
    Grids thin = Grids.of(Grid.filled(9, 1, () -> 1));
    List<Optional<CheckedTiling>> tilings = tile(Settings.ofMinWeight(9), row(1), thin, thin);
    assertTrue(tilings.get(1).get().warnings().get(0).contains("2 of 2 tiles"));
    assertEquals(List.of(), tilings.get(2).get().warnings());
  }

  @Test
  void ignoresVariancesForWeightAndNamesTheTiler() {
    Grids noisy = new Grids(List.of(Grid.row(4, 4)), List.of(Grid.row(99, 99)), false);
    CheckedTiling tiling = tile(Settings.ofMinWeight(4), noisy).get(0).get();
    assertEquals(2, tiling.tiles().size());
    assertEquals(Optional.of(Algorithm.COMPACT), tiling.settings().namedAlgorithm());
    assertTrue(tiling.snr().isEmpty());
  }
}
