package org.maxmintiling.tilers.sharp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.FloorKind;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** Under correlated noise, two tiles that pass can fail when joined. */
class CorrelatedNoiseTest {

  private static final double CORRELATION = 1.62;

  private static Rectangles tile(Signal signal, double snr) {
    Settings settings = Settings.ofSnr(snr).withCorrelation(CORRELATION).withEffort(Effort.FAST);
    Problem problem =
        new Problem(signal, Floor.of(settings, true), Optional.empty(), settings, 1, 1);
    return new SharpTiler().tile(problem, Work.unwatched());
  }

  private static boolean passes(Grids grids, Box box, double snr) {
    double sum = 0;
    double variance = 0;
    int pixels = 0;
    for (int y = box.y0; y < box.y1; y++) {
      for (int x = box.x0; x < box.x1; x++) {
        if (!Double.isNaN(grids.values().get(0).at(x, y))) {
          sum += grids.values().get(0).at(x, y);
          variance += grids.variances().get(0).at(x, y);
          pixels++;
        }
      }
    }
    return variance > 0
        && sum / Math.sqrt(variance) / (1 + CORRELATION * Math.log10(pixels)) >= snr;
  }

  private static boolean hasTiling(Grids grids, Box box, double snr, Map<Box, Boolean> known) {
    if (!known.containsKey(box)) {
      boolean found = passes(grids, box, snr);
      for (int axis = 0; axis < 2; axis++) {
        for (int cut = box.start(axis) + 1; cut < box.end(axis) && !found; cut++) {
          found =
              hasTiling(grids, box.before(axis, cut), snr, known)
                  && hasTiling(grids, box.after(axis, cut), snr, known);
        }
      }
      known.put(box, found);
    }
    return known.get(box);
  }

  private static void check(Grids grids, Rectangles tiles, double snr) {
    int[] covers = new int[grids.width() * grids.height()];
    for (int i = 0; i < tiles.size(); i++) {
      assertTrue(passes(grids, tiles.box(i), snr), tiles.box(i).toString());
      for (int y = tiles.y0(i); y < tiles.y1(i); y++) {
        for (int x = tiles.x0(i); x < tiles.x1(i); x++) {
          covers[y * grids.width() + x]++;
        }
      }
    }
    assertTrue(Arrays.stream(covers).allMatch(count -> count == 1));
  }

  @Test
  void keepsPixelsApartThatFailTogether() {
    Grids grids = Grids.of(Grid.filled(3, 1, () -> 10), Grid.filled(3, 1, () -> 1));
    assertEquals(3, tile(grids.dense(), 10).size());
    assertEquals(0, tile(grids.dense(), 10.1).size());
  }

  @Test
  void findsATilingOfASmallArrayWheneverThereIsOne() {
    Random random = new Random(1);
    int failingWholes = 0;
    for (int trial = 0; trial < 600; trial++) {
      int width = 1 + random.nextInt(4);
      int height = 1 + random.nextInt(3);
      Grids grids =
          Grids.of(
              Grid.filled(width, height, () -> 10 + 0.4 * random.nextDouble()),
              Grid.filled(width, height, () -> 1));
      double snr = 9.7 + 0.5 * random.nextDouble();
      Box all = new Box(0, 0, width, height);
      Rectangles tiles = tile(grids.dense(), snr);
      assertEquals(hasTiling(grids, all, snr, new HashMap<>()), tiles.size() > 0, grids::toString);
      if (tiles.size() > 0) {
        check(grids, tiles, snr);
        failingWholes += passes(grids, all, snr) ? 0 : 1;
      }
    }
    assertTrue(failingWholes > 5, failingWholes + " failed as a whole");
  }

  @Test
  void countsEmptyPixelsButNotMaskedOnes() {
    Random random = new Random(2);
    for (int trial = 0; trial < 24; trial++) {
      Grids grids = FloorKind.SNR.random(20 + random.nextInt(70), 20 + random.nextInt(70), random);
      double snr = 1 + 2 * random.nextDouble();
      Rectangles tiles = tile(trial % 2 == 0 ? grids.dense() : grids.sparse(), snr);
      check(grids, tiles, snr);
      assertTrue(tiles.size() > 1);
    }
  }
}
