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
    return EngineRuns.tile(
        Stream.of(parts).map(Grids::dense).toList(), 1, settings, Work.unwatched());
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
    assertEquals(1, tilings.get(2).get().warnings().size());
  }

  @Test
  void takesSharpWhereCompactCannotAndSaysSoToWhoNamesAnother() {
    Grids noisy = Grids.of(Grid.row(4, 4, 5, -1), Grid.row(1, 1, 0.5, 0.5));
    CheckedTiling tiling = tile(Settings.ofSnr(4), noisy).get(0).get();
    assertEquals(Algorithm.SHARP, tiling.settings().algorithm());
    assertEquals(3, tiling.tiles().size());
    assertEquals(
        List.of(4.0, 0.0, 0.0),
        List.of(tiling.snr().getAsDouble(), tiling.minWeight(), tiling.floor()));
    assertEquals(3, tiling.upperBound());
    assertRefused(
        () -> tile(Settings.ofSnr(4).withAlgorithm(Algorithm.BSP), noisy),
        "algorithm=bsp cannot honour a floor on S/N. Use algorithm=sharp.");
  }

  @Test
  void boundsEveryFloorByItsWeakestChannel() {
    Grid counts = Grid.filled(10, 10, () -> 2);
    Grid faint = Grid.filled(10, 10, () -> 1);
    assertEquals(8, tile(Settings.ofSnr(5), Grids.of(counts, counts)).get(0).get().upperBound());
    Grids two = new Grids(List.of(counts, faint), List.of(), false);
    CheckedTiling tiling = tile(Settings.ofMinWeight(25), two).get(0).get();
    assertEquals(4, tiling.upperBound());
    assertEquals(300, tiling.totalWeight());
    Grids signed = new Grids(List.of(Grid.row(9, -8, 9, -8, 9)), List.of(), true);
    assertEquals(2, tile(Settings.ofMinWeight(5), signed).get(0).get().upperBound());
  }

  @Test
  void tellsImageThatFailsAsWholeItsOwnLevel() {
    Grids sky = Grids.of(Grid.row(20, 0, 0), Grid.row(1, 4, 4));
    assertRefused(
        () -> tile(Settings.ofSnr(10), sky),
        "The S/N of the image as a whole, 6.666, is below snr=10",
        "a mask or objects to leave out the empty sky");
    Grids signed = new Grids(List.of(Grid.row(9, 9), Grid.row(9, -11)), List.of(), true);
    assertRefused(
        () -> tile(Settings.ofMinWeight(5), signed),
        "The total weight in channel 2, -2, is below W = 5",
        "a mask or objects");
    assertRefused(() -> tile(Settings.ofTiles(1), signed), "in channel 2, -2, is below any W");
    assertRefused(
        () -> tile(Settings.ofSnr(1), Grids.of(Grid.row(3), Grid.row(0))), "its variance is 0");
  }

  @Test
  void searchesForTheSnrWhereThereAreVariances() {
    Grid fours = Grid.filled(4, 4, () -> 4);
    assertEquals(
        4, tile(Settings.ofTiles(4), Grids.of(fours, fours)).get(0).get().snr().getAsDouble());
    Grids sky = Grids.of(Grid.row(9, 9, 9, 9, 9, 500), Grid.row(1, 1, 1, 1, 1, 11876));
    // The last five pixels have an S/N of 536 / sqrt(11880), which is 4.91764.
    assertEquals(4.9176, tile(Settings.ofTiles(2), sky).get(0).get().snr().getAsDouble());
  }

  @Test
  void warnsIfTheSnrFoundIsWithinReachOfNoise() {
    Grids counts = Grids.of(Grid.filled(4, 4, () -> 4), Grid.filled(4, 4, () -> 4));
    assertEquals(List.of(), tile(Settings.ofTiles(4), counts).get(0).get().warnings());
    String warning = tile(Settings.ofTiles(16), counts).get(0).get().warnings().get(0);
    assertTrue(warning.contains("takes the S/N down to 2, which noise alone reaches"), warning);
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
