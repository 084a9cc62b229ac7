package org.maxmintiling.tilers.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.testing.VolumeOracles;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;

class SliceDiceVolumeTilerTest {

  private static Rectangles tile(Volume volume, Weights weights, double minWeight) {
    return Boxes.tile(
        new SliceDiceVolumeTiler(),
        volume,
        volume.problem(Signal.of(weights), Settings.ofMinWeight(minWeight), 1));
  }

  private static double cappedTotal(Volume volume, double minWeight) {
    return Arrays.stream(volume.values()).map(value -> Math.min(value / minWeight, 1)).sum();
  }

  @Test
  void awkwardVolumesAreCoveredByBoxesThatReachW() {
    for (int seed = 0; seed < 600; seed++) {
      Volume volume = Boxes.awkward(seed);
      double minWeight = new double[] {0.9, 1, 3, 7.5, 20}[seed % 5];
      Rectangles boxes = tile(volume, volume.dense(), minWeight);
      Boxes.assertReach(volume, boxes, minWeight);
      assertTrue(cappedTotal(volume, minWeight) < 6 * boxes.size() + 1, "Seed " + seed);
      assertEquals(Boxes.names(boxes), Boxes.names(tile(volume, volume.sparse(), minWeight)));
    }
  }

  /** Values just under W waste the most. */
  @Test
  void countIsAtLeastOneSixthOfTheExactOptimum() {
    int[] values = {0, 0, 0, 1, 5, 9, 9, 10};
    int behind = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int kinds = 4 + random.nextInt(5);
      int empty = random.nextInt(4);
      Volume volume =
          Volume.of(
              2 + random.nextInt(2),
              2 + random.nextInt(2),
              1 + random.nextInt(4),
              1,
              (x, y, z) -> random.nextInt(4) < empty ? 0 : values[random.nextInt(kinds)]);
      volume.values()[random.nextInt(volume.values().length)] = 10;
      int count = tile(volume, volume.dense(), 10).size();
      int most = new VolumeOracles(volume, 10).mostBoxes();
      assertTrue(count <= most && most <= 6 * count, "Seed " + seed);
      assertTrue(cappedTotal(volume, 10) < 6 * count + 1, "Seed " + seed);
      behind += count < most ? 1 : 0;
    }
    assertTrue(behind > 0, "The solver finds tilings that the tiler does not");
  }

  /** One full voxel with six nearly full neighbours shows that the bound on the total is tight. */
  @Test
  void oneBoxCanHoldNearlySevenTimesW() {
    Volume star =
        Volume.of(
            3,
            3,
            3,
            1,
            (x, y, z) ->
                new int[] {100, 99, 0, 0}[Math.abs(x - 1) + Math.abs(y - 1) + Math.abs(z - 1)]);
    assertEquals(1, tile(star, star.dense(), 100).size());
    assertEquals(6.94, cappedTotal(star, 100), 1e-9);
  }
}
