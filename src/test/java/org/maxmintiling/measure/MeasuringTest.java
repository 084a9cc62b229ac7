package org.maxmintiling.measure;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

/** The options of measuring, in one bin that covers planes of two columns. */
class MeasuringTest {

  private static final Settings PLAIN = Settings.ofMinWeight(1);
  private static final Settings SCALED = PLAIN.withGaps(Gaps.SCALE);
  private static final double[][] GAPS = {{5, 5, 5, 5}, {NaN, 5, 5, 5}, {NaN, NaN, NaN, NaN}};
  private static final double[][] RISING = {{1, 1, 1, 1}, {2, 2, 2, 2}, {3, 3, 3, 3}};

  private static PlaneStack stack(double[]... planes) {
    int height = planes[0].length / 2;
    return PlaneStack.of(
        new StackShape(2, height, 1, planes.length, 1),
        index -> ArrayWeights.of(planes[index - 1], 2, height));
  }

  private static Observation withUnitVariance(double[]... planes) {
    double[] ones = new double[planes[0].length];
    Arrays.fill(ones, 1);
    return Observation.of(stack(planes)).with(Companion.VARIANCE, stack(ones));
  }

  private static Measurements measure(Observation image, Settings settings) {
    StackShape shape = image.shape();
    Bins one = Bins.ofCover(shape.box(), Rectangles.whole(2, shape.height), bin -> 1);
    TileSet tiles = new TileSet(Map.of(0, one), image.selection(), Planes.SUM, shape);
    return Measurements.of("", image, tiles, settings, Work.unwatched());
  }

  private static void assertColumn(Measurements sums, String name, double... expected) {
    assertArrayEquals(expected, sums.table(Layout.LONG).column(name), 1e-8, name);
  }

  @Test
  void gapsAreSummedWithWarningsAndMissingPlanesAreNaN() {
    Measurements sums = measure(withUnitVariance(GAPS), PLAIN);
    assertColumn(sums, "Sum", 20, 15, NaN);
    assertColumn(sums, "Noise", 2, Math.sqrt(3), NaN);
    assertEquals(2, sums.warnings().size());
    assertArrayEquals(new double[] {15, 20}, sums.range(Paint.SUM));
    assertArrayEquals(new double[] {0.5, Math.sqrt(3) / 3}, sums.noiseRange(Paint.MEAN), 1e-7);
    assertTrue(sums.warnings().get(0).contains("1 sum, that of tile 1 in slice 2"));
    assertArrayEquals(new float[] {Float.NaN, 5, 5, 5}, sums.binned(2, Paint.MEAN));
  }

  @Test
  void gapsAreScaledWithTheirNoise() {
    Measurements sums = measure(withUnitVariance(GAPS), SCALED);
    assertColumn(sums, "Sum", 20, 20, NaN);
    assertColumn(sums, "Noise", 2, Math.sqrt(3) * 4 / 3, NaN);
    assertColumn(sums, "Mean", 5, 5, NaN);
    assertColumn(sums, "Pixels", 4, 3, 0);
    assertEquals(1, sums.notes().size());
    assertArrayEquals(new float[] {5, 5, 5, 5}, sums.binned(2, Paint.MEAN));
  }

  @Test
  void pixelThatIsAlwaysMaskedIsNoGap() {
    Measurements sums =
        measure(withUnitVariance(new double[][] {{NaN, 1, 1, 1}, {NaN, 2, 2, 2}}), SCALED);
    assertColumn(sums, "Sum", 3, 6);
    assertEquals(List.of(), sums.warnings());
    assertEquals(List.of(), sums.notes());
  }

  @Test
  void scalingRestoresTheSpectrumOfAnUnevenBinWithGapsInEveryPlane() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      double[] light = random.doubles(12).map(u -> Math.exp(4 * u)).toArray();
      double[] spectrum = random.doubles(9).map(u -> Math.exp(5 * u)).toArray();
      double[][] planes = new double[spectrum.length][];
      for (int k = 0; k < planes.length; k++) {
        double level = spectrum[k];
        planes[k] = Arrays.stream(light).map(share -> share * level).toArray();
        planes[k][random.nextInt(11)] = NaN;
        planes[k][random.nextInt(11)] = NaN;
      }
      double all = Arrays.stream(light).sum();
      double[] found = measure(withUnitVariance(planes), SCALED).table(Layout.LONG).column("Sum");
      for (int k = 0; k < planes.length; k++) {
        assertEquals(1, found[k] / (spectrum[k] * all), 1e-6, "Seed " + seed);
      }
    }
  }

  @Test
  void binWithNoLightIsScaledByItsPixels() {
    double[][] sky = {{-1, -2, 1, -1}, {NaN, -3, 1, -1}};
    assertColumn(measure(withUnitVariance(sky), SCALED), "Sum", -3, -4);
  }

  @Test
  void backgroundComesOffEachPixelWithoutClipping() {
    assertColumn(measure(Observation.of(stack(RISING)), PLAIN.withBackground(2)), "Sum", -4, 0, 4);
  }

  @Test
  void noiseFollowsTheCameraAndTheCorrelation() {
    Observation camera = Observation.of(stack(new double[] {108, 108, 108, 108})).withCamera(2, 4);
    Settings offset = PLAIN.withBackground(100);
    double noise = Math.sqrt(4 * (8 / 2.0 + 4));
    assertColumn(measure(camera, offset), "Noise", noise);
    assertColumn(
        measure(camera, offset.withCorrelation(1.5)), "Noise", noise * (1 + 1.5 * Math.log10(4)));
    assertEquals(
        1, measure(Observation.of(stack(RISING)), PLAIN.withCorrelation(1)).warnings().size());
  }

  @Test
  void windowLeavesOtherPlanesOut() {
    Measurements sums = measure(Observation.of(stack(RISING)), PLAIN.withWindow("2-3"));
    assertColumn(sums, "Slice", 2, 3);
    assertEquals(List.of("Tile", "Pixels", "Sum_Z2", "Sum_Z3"), sums.table(Layout.WIDE).columns());
    assertTrue(Float.isNaN(sums.binned(1, Paint.SUM)[0]));
  }

  @Test
  void bandsBecomeChannels() {
    Settings bands = PLAIN.withBands("1-2,3");
    Measurements sums = measure(withUnitVariance(RISING), bands);
    assertEquals(2, sums.shape().planes());
    assertColumn(sums, "Channel", 1, 2);
    assertColumn(sums, "Sum", 12, 12);
    assertColumn(sums, "Noise", Math.sqrt(8), 2);
    assertColumn(measure(withUnitVariance(RISING), bands.withSnrPer(SnrPer.PLANE)), "Noise", 4, 2);
    assertColumn(measure(withUnitVariance(GAPS), bands), "Sum", 35, NaN);
    assertColumn(measure(withUnitVariance(GAPS), bands.withGaps(Gaps.SCALE)), "Sum", 40, NaN);
  }

  @Test
  void bandsOfFramesLeaveTheSlicesApart() {
    Observation image =
        Observation.of(
            PlaneStack.of(
                new StackShape(2, 1, 1, 2, 3),
                index -> ArrayWeights.of(new double[] {1 << index, 0}, 2, 1)));
    assertColumn(measure(image, PLAIN.withBands("1-2,3")), "Sum", 2 + 8, 32, 4 + 16, 64);
  }

  @Test
  void bandsThatStartBelowZeroAreRangesToo() {
    Observation image =
        Observation.of(stack(RISING))
            .with(Dimension.Z, Axis.of(Axis.Kind.E).scaled(1, "eV").at(0, -2));
    assertColumn(measure(image, PLAIN.withBands("-2.5-0.5eV")), "Sum", 24);
  }

  @Test
  void positionsEndEachRow() {
    Measurements sums = measure(Observation.of(stack(new double[6])), PLAIN);
    for (Layout layout : Layout.values()) {
      Table table = sums.tableWithPositions(layout);
      List<String> before = sums.table(layout).columns();
      assertEquals(before, table.columns().subList(0, before.size()));
      table.forEachRow(
          row ->
              assertArrayEquals(
                  new double[] {0, 0, 2, 3, 1, 1.5},
                  Arrays.copyOfRange(row, before.size(), row.length)));
    }
  }
}
