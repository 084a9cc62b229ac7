package org.maxmintiling.tilers.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.testing.VolumeOracles;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

class SharpVolumeTilerTest {

  /** The share of a run at which a small volume gets the lattices of a large one. */
  private static final double AS_IF_LARGE = 1e-6;

  private static Rectangles tile(Volume volume, Signal signal, Settings settings) {
    return Boxes.tile(
        new SharpVolumeTiler(), volume, volume.problem(signal, settings, AS_IF_LARGE));
  }

  private static Rectangles tile(Volume volume, double minWeight) {
    return tile(volume, Signal.of(volume.dense()), Settings.ofMinWeight(minWeight));
  }

  @Test
  void awkwardVolumesAreCoveredByBoxesThatReachW() {
    for (int seed = 0; seed < 240; seed++) {
      Volume volume = Boxes.awkward(seed);
      double minWeight = new double[] {0.9, 1, 3, 7.5, 20}[seed % 5];
      Rectangles boxes = tile(volume, minWeight);
      Boxes.assertReach(volume, boxes, minWeight);
      assertEquals(
          Boxes.names(boxes),
          Boxes.names(tile(volume, Signal.of(volume.sparse()), Settings.ofMinWeight(minWeight))));
    }
  }

  @Test
  void signedChannelsEachReachW() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Volume first = Volume.of(7, 6, 5, 2, (x, y, z) -> 0.5 + random.nextGaussian());
      Volume second = first.with((x, y, z) -> 0.1 * x + random.nextGaussian() / 2);
      Signal signal = Signal.of(List.of(first.dense(), second.dense()), List.of(), true);
      Rectangles boxes = tile(first, signal, Settings.ofMinWeight(4));
      assertTrue(boxes.size() >= 6, boxes.size() + " boxes");
      Boxes.assertReach(first, boxes, 4);
      Boxes.assertReach(second, boxes, 4);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.07})
  void boxesReachAnSnrAroundMaskedVoxels(double correlation) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      Volume values =
          Volume.of(
              9, 8, 6, 1, (x, y, z) -> random.nextInt(6) == 0 ? Double.NaN : random.nextInt(9) - 1);
      Volume variances = values.with((x, y, z) -> 0 * values.at(x, y, z) + random.nextInt(4));
      Signal signal = Signal.of(List.of(values.dense()), List.of(variances.dense()), true);
      Rectangles boxes = tile(values, signal, Settings.ofSnr(5).withCorrelation(correlation));
      assertTrue(boxes.size() >= (correlation == 0 ? 30 : 6), boxes.size() + " boxes");
      for (int i = 0; i < boxes.size(); i++) {
        long voxels =
            Boxes.voxels(values, boxes, i).filter(v -> !Double.isNaN(values.values()[v])).count();
        BigDecimal factor = new BigDecimal(5 * (1 + correlation * Math.log10(voxels)));
        BigDecimal needed = factor.pow(2).multiply(Boxes.sum(variances, boxes, i));
        assertTrue(needed.signum() > 0 && Boxes.sum(values, boxes, i).signum() > 0);
        assertTrue(Boxes.sum(values, boxes, i).pow(2).compareTo(needed) >= 0);
      }
    }
  }

  @Test
  void boxesAreCubesInTheSpecimen() {
    Rectangles boxes = tile(Volume.of(8, 8, 4, 4, (x, y, z) -> 1), 16);
    assertEquals(16, boxes.size());
    assertTrue(
        IntStream.range(0, 16)
            .allMatch(i -> boxes.width(i) == 4 && boxes.height(i) == 4 && boxes.depth(i) == 1));
  }

  @Test
  void tiesAreDecidedOnTheStoredValues() {
    assertEquals(8, tile(Volume.of(4, 4, 4, 1, (x, y, z) -> 0.1), 0.8).size());
    // Three times 0.3 is just under 0.9, so a box needs four voxels.
    assertEquals(3, tile(Volume.of(1, 1, 12, 1, (x, y, z) -> 0.3), 0.9).size());
  }

  @Test
  void hotVoxelCostsTheRestNoBoxes() {
    Volume volume = Volume.of(12, 12, 12, 1, (x, y, z) -> x == 5 && y == 6 && z == 4 ? 1e30 : 1);
    assertTrue(tile(volume, 8).size() >= 190);
  }

  @Test
  void eachVoxelThatReachesWGetsItsOwnBox() {
    assertEquals(20 * 20 * 12, tile(Volume.of(20, 20, 12, 2, (x, y, z) -> 500 + x), 3).size());
  }

  @Test
  void volumeTooLargeToCopyIsTiledAsItsPointsAre() {
    Random random = new Random(1);
    Volume volume = Volume.of(130, 70, 60, 2, (x, y, z) -> random.nextInt(200) == 0 ? 1 : 0);
    assertTrue(volume.values().length > StoredContent.MOST_HELD);
    Rectangles boxes = tile(volume, 50);
    Boxes.assertReach(volume, boxes, 50);
    int ofPoints = tile(volume, Signal.of(volume.sparse()), Settings.ofMinWeight(50)).size();
    assertEquals(ofPoints, boxes.size(), 2);
    assertTrue(boxes.size() >= 40, boxes.size() + " boxes");
  }

  @ParameterizedTest
  @EnumSource
  void spreadIsNearTheLeastAndUnderThatOfMedianSplit(Volume.Kind kind) {
    for (Volume volume :
        List.of(Volume.counts(kind, 16, 16, 1, 2, 7), Volume.counts(kind, 26, 5, 3, 2, 8))) {
      VolumeOracles oracles = new VolumeOracles(volume, 100);
      double spread = oracles.spread(tile(volume, 100));
      double least = oracles.leastSpread();
      assertTrue(spread >= least * (1 - 1e-6) && spread <= least * 1.07, spread + " to " + least);
      assertTrue(spread < oracles.spread(oracles.medianSplit()));
    }
  }

  @Test
  void stopsWhenInterrupted() {
    Volume volume = Volume.of(8, 8, 8, 1, (x, y, z) -> 1);
    Problem problem = volume.problem(Signal.of(volume.dense()), Settings.ofMinWeight(8), 1);
    Thread.currentThread().interrupt();
    try {
      assertThrows(
          CancellationException.class,
          () -> new SharpVolumeTiler().tile(problem, Work.unwatched()));
    } finally {
      Thread.interrupted();
    }
  }
}
