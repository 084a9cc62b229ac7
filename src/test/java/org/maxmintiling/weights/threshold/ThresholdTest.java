package org.maxmintiling.weights.threshold;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;
import static org.maxmintiling.weights.Stacks.plane;
import static org.maxmintiling.weights.Stacks.row;
import static org.maxmintiling.weights.Stacks.values;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Stacks;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class ThresholdTest {

  private static final int SIDE = 64;

  private final Random random = new Random(21);

  private static ThresholdMask apply(Threshold threshold, Observation image, int threads) {
    return threshold.apply(
        image,
        FloorWeights.signed(List.of(NetPlanes.asTheyAre(image).plane(1))),
        image.objects().map(labels -> LabelMap.of(labels, 1, image.selection(), Work.inline())),
        Work.start(Progress.NONE, threads));
  }

  private static boolean keeps(ThresholdMask mask, int x, int y) {
    return IntStream.range(0, mask.pieces().size())
        .anyMatch(i -> mask.pieces().pixels().contains(i, x, y));
  }

  private static ThresholdMask auto(Observation image) {
    return apply(Threshold.auto(), image, 1);
  }

  private static ThresholdMask at(double level, Observation image) {
    return apply(Threshold.of(OptionalDouble.of(level)), image, 1);
  }

  private Observation noisy(Stacks.Pixel signal, Stacks.Pixel sigma) {
    return Observation.of(
            plane(SIDE, SIDE, (x, y) -> signal.at(x, y) + sigma.at(x, y) * random.nextGaussian()))
        .with(Companion.SIGMA, plane(SIDE, SIDE, sigma));
  }

  private Observation counts(Stacks.Pixel rate) {
    return Observation.of(plane(SIDE, SIDE, (x, y) -> poisson(rate.at(x, y))));
  }

  private int poisson(double rate) {
    int count = 0;
    for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private static double radius(int x, int y) {
    return Math.hypot(x - 30, y - 34);
  }

  private static void assertFindsDisc(ThresholdMask mask) {
    int wrong = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      double radius = radius(i % SIDE, i / SIDE);
      wrong += (keeps(mask, i % SIDE, i / SIDE) ? radius > 21 : radius < 11) ? 1 : 0;
    }
    assertTrue(wrong < 20, wrong + " pixels on the wrong side: " + mask.note());
  }

  @Test
  void pureNoiseIsAnError() {
    for (int i = 0; i < 10; i++) {
      for (Observation noise :
          List.of(
              noisy((x, y) -> 0, (x, y) -> 1),
              noisy((x, y) -> 0, (x, y) -> x < 5 ? 30 : x == 40 && y == 9 ? 1e15 : 1),
              Observation.of(plane(SIDE, SIDE, (x, y) -> random.nextGaussian())),
              counts((x, y) -> 0.05)
                  .with(Companion.BACKGROUNDIMAGE, plane(SIDE, SIDE, (x, y) -> 0.05)),
              counts((x, y) -> 9)
                  .with(Companion.BACKGROUNDIMAGE, plane(SIDE, SIDE, (x, y) -> 9)))) {
        assertThrows(NoSignalException.class, () -> auto(noise));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.5, 1, 2, 5, 50})
  void evenLightLosesNothing(double light) {
    for (int i = 0; i < 4; i++) {
      for (Observation even :
          List.of(
              noisy((x, y) -> light, (x, y) -> 1),
              counts((x, y) -> light),
              counts((x, y) -> light * (0.5 + x / 64.0)))) {
        ThresholdMask mask = auto(even);
        assertEquals(0, mask.groundPixels(), mask::note);
        assertEquals(1, mask.pieces().size());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 5, 100})
  void aDiscIsToldFromItsGround(double light) {
    Stacks.Pixel disc = (x, y) -> radius(x, y) < 15 ? light : 0;
    assertFindsDisc(auto(noisy(disc, (x, y) -> 1)));
    assertFindsDisc(auto(noisy((x, y) -> 1e-20 * disc.at(x, y), (x, y) -> 1e-20)));
    assertFindsDisc(auto(counts((x, y) -> 0.1 * light + disc.at(x, y))));
    assertFindsDisc(
        auto(
            counts((x, y) -> 1 + disc.at(x, y))
                .with(Companion.BACKGROUNDIMAGE, plane(SIDE, SIDE, (x, y) -> 1))));
  }

  @Test
  void theLevelThatAutoReportsGivesItsMask() {
    Observation image = counts((x, y) -> radius(x, y) < 15 ? 20 : 2);
    ThresholdMask found = auto(image);
    assertEquals(found.keptPixels(), at(found.level(), image).keptPixels());
  }

  @Test
  void aPixelIsKeptIfTheMeanOfItsUnmaskedNeighboursReachesTheLevel() {
    int width = 1500;
    int height = 400;
    PlaneStack image =
        plane(
            width,
            height,
            (x, y) ->
                random.nextInt(20) == 0 ? Double.NaN : random.nextInt(9) + (x / 9 + y / 7) % 3);
    double[] all = values(image.plane(1));
    ThresholdMask mask = apply(Threshold.of(OptionalDouble.of(5)), Observation.of(image), 3);
    int reach = mask.smoothing() / 2;
    for (int i = 0; i < all.length; i += 7) {
      double sum = 0;
      int count = 0;
      for (int y = Math.max(0, i / width - reach);
          y <= Math.min(height - 1, i / width + reach);
          y++) {
        for (int x = Math.max(0, i % width - reach);
            x <= Math.min(width - 1, i % width + reach);
            x++) {
          if (y * width + x != i && !Double.isNaN(all[y * width + x])) {
            sum += all[y * width + x];
            count++;
          }
        }
      }
      assertEquals(!Double.isNaN(all[i]) && sum / count >= 5, keeps(mask, i % width, i / width));
    }
    assertTrue(
        IntStream.range(0, mask.pieces().size())
            .allMatch(piece -> mask.pieces().pixels().pieces(piece) == 1));
  }

  @Test
  void theNoiseThatIsKeptStillAveragesZero() {
    PlaneStack noise = plane(200, 200, (x, y) -> random.nextGaussian());
    ThresholdMask mask =
        at(0, Observation.of(noise).with(Companion.VARIANCE, plane(200, 200, (x, y) -> 1)));
    double[] all = values(noise.plane(1));
    double mean =
        IntStream.range(0, all.length)
            .filter(i -> keeps(mask, i % 200, i / 200))
            .mapToDouble(i -> all[i])
            .average()
            .getAsDouble();
    assertEquals(0, mean, 0.03);
  }

  @Test
  void piecesStopAtAGapAndAtAnObjectsBorder() {
    Observation bars = Observation.of(plane(40, 8, (x, y) -> x >= 15 && x < 22 ? 0 : 10));
    assertEquals(2, at(5, bars).pieces().size());
    ThresholdMask mask =
        at(5, bars.with(Companion.OBJECTS, plane(40, 8, (x, y) -> x < 2 ? 0 : x < 30 ? 7 : 4)));
    assertArrayEquals(
        new int[] {4, 7, 7},
        IntStream.range(0, mask.pieces().size()).map(mask.pieces()::label).toArray());
    assertFalse(keeps(mask, 1, 3));
    assertEquals(7 * 8, mask.groundPixels());
  }

  @Test
  void piecesRunThroughTheSlicesOfAVolumeAndNotRoundTheirEdges() {
    StackShape shape = new StackShape(8, 12, 1, 3, 1);
    Observation volume =
        Observation.of(
            PlaneStack.of(
                shape, index -> plane(8, 12, (x, y) -> y < 3 || y >= 9 ? 10 : 0).plane(1)));
    Work work = Work.unwatched();
    FloorWeights weights =
        FloorWeights.signed(
            List.of(Slices.sum(NetPlanes.asTheyAre(volume), shape, new int[] {1, 2, 3}, work)));
    ThresholdMask mask =
        Threshold.of(OptionalDouble.of(5)).apply(volume, weights, Optional.empty(), work);
    assertEquals(2, mask.pieces().size());
    assertEquals(3 * 3 * 8, mask.pieces().pixels().area(0));
  }

  @Test
  void aLevelAboveEverythingNamesTheHighestValue() {
    assertRefused(() -> at(9, Observation.of(row(3, 3, 3))), "threshold=9", "value is 3");
  }
}
