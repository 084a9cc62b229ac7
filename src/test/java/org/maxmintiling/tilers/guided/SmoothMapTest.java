package org.maxmintiling.tilers.guided;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.tilers.guided.Guides.ofShare;
import static org.maxmintiling.tilers.guided.Guides.plane;
import static org.maxmintiling.tilers.guided.Guides.smooth;
import static org.maxmintiling.tilers.guided.Guides.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class SmoothMapTest {

  private static final int SIDE = 128;
  private static final IntToDoubleFunction STEP = i -> i % SIDE < 50 ? 0.3 : 0.7;

  private static double rms(double[] map, IntToDoubleFunction truth, IntPredicate where) {
    return Math.sqrt(
        IntStream.range(0, map.length)
            .filter(where)
            .mapToDouble(i -> Math.pow(map[i] - truth.applyAsDouble(i), 2))
            .average()
            .orElseThrow());
  }

  private static double[] shares(Guide guide) {
    return Arrays.stream(values(smooth(guide).mean(0))).map(mean -> mean / 2).toArray();
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    Guide guide = ofShare(300, i -> 0.5 + 0.3 * Math.sin(i % 300 / 9.0), i -> 3, 1, 1);
    assertArrayEquals(
        values(SmoothMap.of(guide, 1, 0, Work.start(Progress.NONE, 1)).mean(0)),
        values(SmoothMap.of(guide, 1, 0, Work.start(Progress.NONE, 4)).mean(0)));
  }

  /** A camera's counts are noisier than photons, and a normalised image's are less so. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1, 50, 1e20})
  void measuresTheNoiseOfCountsInAnyUnit(double gain) {
    assertTrue(rms(shares(ofShare(SIDE, i -> 0.5, i -> 5, gain, 2)), i -> 0.5, i -> true) < 0.004);
    assertTrue(rms(shares(ofShare(SIDE, STEP, i -> 5, gain, 3)), STEP, i -> true) < 0.02);
  }

  /** The features are scaled so that the variance is about the weight, as the maps do. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-18, 1, 1e12})
  void takesAVarianceInAnyUnit(double unit) {
    Guide counts = ofShare(SIDE, STEP, i -> 5, unit, 3);
    double root = Math.sqrt(unit);
    Guide guide =
        Guide.of(counts.weight(), List.of(Filters.map(counts.sum(0), sum -> sum / root)))
            .withVariance(plane(SIDE, i -> 5 * unit));
    double[] map = Arrays.stream(shares(guide)).map(share -> share * root).toArray();
    assertTrue(rms(map, STEP, i -> true) < 0.02);
  }

  @Test
  void allowsForMoreNoiseWhereARareBandIsCommon() {
    IntToDoubleFunction share = i -> i % SIDE < 32 ? 0.5 : 0.01;
    Guide counts = ofShare(SIDE, share, i -> 10, 1, 4);
    double scale = 1 / Math.sqrt(4 * 0.13 * 0.87);
    Guide guide = Guide.of(counts.weight(), List.of(Filters.map(counts.sum(0), s -> s * scale)));
    double[] map = Arrays.stream(shares(guide)).map(value -> value / scale).toArray();
    assertTrue(rms(map, share, i -> i % SIDE < 24) < 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.62})
  void takesNoNoiseThatNeighboursShareForStructure(double correlation) {
    double[] white = new Random(5).doubles((SIDE + 3) * SIDE, -1.73, 1.73).toArray();
    IntToDoubleFunction shared =
        i -> IntStream.range(0, 9).mapToDouble(k -> white[i + k % 3 + SIDE * (k / 3)]).sum() / 3;
    Guide guide =
        Guide.of(plane(SIDE, i -> 1), List.of(plane(SIDE, shared)))
            .withVariance(plane(SIDE, i -> 1));
    double[] map = values(SmoothMap.of(guide, 1, correlation, Work.unwatched()).mean(0));
    assertTrue(rms(map, i -> 0, i -> true) < 0.08);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void takesNoEdgeOfASmallBrightObjectForNoise(int side) {
    IntToDoubleFunction share = i -> i % side < side / 2 - 1 ? 0.2 : 0.8;
    assertTrue(rms(shares(ofShare(side, share, i -> 500, 1, 10)), share, i -> true) < 0.025);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resolvesASmallObjectOnWideEmptyGround(boolean sideBySide) {
    IntPredicate lit = i -> i % 400 / 16 == 20 && i / 400 / 16 == 7;
    IntToDoubleFunction share = i -> (sideBySide ? i % 400 : i / 400) % 16 < 7 ? 0.2 : 0.8;
    assertTrue(
        rms(shares(ofShare(400, share, i -> lit.test(i) ? 500 : 0, 1, 11)), share, lit) < 0.025);
  }

  @Test
  void carriesNothingAcrossAGapInTheMask() {
    IntPredicate gap = i -> Math.abs(i % SIDE - i / SIDE) < 2;
    IntPredicate above = i -> i % SIDE > i / SIDE;
    double[] map =
        shares(
            ofShare(SIDE, i -> above.test(i) ? 1 : 0, i -> gap.test(i) ? Double.NaN : 0.2, 1, 6));
    for (int i = 0; i < map.length; i++) {
      assertEquals(gap.test(i) ? Double.NaN : above.test(i) ? 1 : 0, map[i], 1e-5);
    }
  }

  @Test
  void keepsOneValueOnAnyWeightsAndVariances() {
    Random random = new Random(12);
    for (int trial = 0; trial < 300; trial++) {
      int side = 1 + random.nextInt(20);
      double ground = trial % 3 == 0 ? 0 : random.nextDouble();
      double range = 4 * random.nextDouble();
      double noise = trial % 4 == 1 ? 0 : Math.exp(3 * random.nextGaussian());
      Weights weight =
          plane(
              side,
              i ->
                  i > 0 && random.nextDouble() < ground
                      ? 0
                      : Math.exp(range * random.nextGaussian()));
      Guide guide = Guide.of(weight, List.of(Filters.map(weight, n -> 3 * n)));
      Guide given = trial % 2 == 0 ? guide : guide.withVariance(plane(side, i -> noise));
      for (double mean : values(smooth(given).mean(0))) {
        assertEquals(3, mean, 1e-4, "trial " + trial);
      }
    }
  }

  @Test
  void hasNoValueWhereAPieceHasNoWeight() {
    assertTrue(Arrays.stream(shares(ofShare(5, i -> 0.5, i -> 0, 1, 7))).allMatch(Double::isNaN));
    assertEquals(1, shares(ofShare(1, i -> 1, i -> 9, 1, 7))[0], 1e-6);
  }

  /** A dense grid would have 10^10 pixels, and one raster could not resolve either cluster. */
  @Test
  void resolvesClustersOfPointsThatLieFarApart() {
    int side = 100_000;
    Random random = new Random(8);
    SparseWeights.RowListBuilder weights = new SparseWeights.RowListBuilder(side, side, 20_000);
    List<Double> bands = new ArrayList<>();
    for (int corner : new int[] {0, side - 100}) {
      for (int i = 0; i < 10_000; i++) {
        weights.add(corner + i % 100, corner + i / 100, 1);
        bands.add(random.nextDouble() < (i % 100 < 50 ? 0.2 : 0.8) ? 2.0 : 0.0);
      }
    }
    SparseWeights cells = weights.build();
    SparseWeights.ValueBuilder sums = cells.withNewValues();
    bands.forEach(sums::add);
    Guide smooth = smooth(Guide.of(cells, List.of(sums.build())));
    double[] row = new double[100];
    for (int corner : new int[] {0, side - 100}) {
      smooth.mean(0).reader().read(corner, corner + 50, row.length, row);
      assertEquals(0.2, row[40] / 2, 0.06);
      assertEquals(0.8, row[60] / 2, 0.06);
    }
  }

  @Test
  void refusesAnImageTooLargeForTheHeapBeforeReadingIt() {
    var unread =
        ArrayWeights.of(
            i -> {
              throw new AssertionError();
            },
            20_000,
            20_000);
    String message =
        assertThrows(Memory.Shortage.class, () -> smooth(Guide.of(unread, List.of(unread))))
            .getMessage();
    assertTrue(message.contains("20000 x 20000") && message.contains("GB"), message);
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() {
    Guide guide = ofShare(SIDE, STEP, i -> 5, 1, 9);
    List<Double> seen = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void report(double fraction) {
            seen.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return seen.size() >= 20;
          }
        };
    assertThrows(
        CancellationException.class, () -> SmoothMap.of(guide, 1, 0, Work.start(progress, 1)));
    assertEquals(20, seen.size());
    assertTrue(seen.get(19) < 1);
  }
}
