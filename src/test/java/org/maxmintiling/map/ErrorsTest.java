package org.maxmintiling.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.map.Stacks.poisson;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmintiling.measure.Table;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.quantity.Estimators;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCollector;

/** On seeded simulations, values scatter about the truth as their errors say. */
class ErrorsTest {

  private static final int SIDE = 72;
  private static final int PLANES = 32;
  private static final double SHARE_OF_A = 0.35;
  private static final double LIFETIME = 0.7;

  /** A tile has about this many pixels. */
  private static final double PIXELS = 5;

  private final Random random = new Random(19);

  @ParameterizedTest
  @EnumSource(Quantity.class)
  void holdForAHundredCounts(Quantity quantity) {
    check(quantity, counts(quantity, 100, 0), settings(quantity, 100));
  }

  @ParameterizedTest
  @EnumSource(Quantity.class)
  void holdForAThousandCounts(Quantity quantity) {
    check(quantity, counts(quantity, 1000, 0), settings(quantity, 1000));
  }

  @ParameterizedTest
  @EnumSource(Quantity.class)
  void holdUnderABackgroundAsLargeAsTheSignal(Quantity quantity) {
    double background = 1000 / PIXELS / shares(quantity).length;
    check(
        quantity,
        counts(quantity, 1000, background),
        settings(quantity, 1000).withBackground(background));
  }

  @ParameterizedTest
  @EnumSource(names = {"LIFETIME", "CENTROID", "PHASOR"})
  void holdWithTheNoiseOfABaseline(Quantity quantity) {
    double[] shares = shares(quantity);
    double signal = 1000 / PIXELS;
    PlaneStack stack =
        Stacks.frames(
            SIDE,
            SIDE,
            PLANES + 16,
            (x, y, k) -> poisson(random, signal / PLANES + (k < PLANES ? signal * shares[k] : 0)));
    Settings settings = settings(quantity, 1000).withWindow("1-32").withBaseline("33-48");
    check(quantity, Observation.of(stack), settings.withFrequency(1000 / (0.1 * PLANES)));
  }

  @ParameterizedTest
  @EnumSource(names = {"RATIO", "LIFETIME", "CENTROID", "PHASOR"})
  void holdUnderANoiseImage(Quantity quantity) {
    double[] shares = shares(quantity);
    Stacks.Voxel sigma = (x, y, k) -> 1e-20 * (1 + x / 40.0 + k % 2) / Math.sqrt(shares.length);
    PlaneStack stack =
        stack(quantity, (x, y, k) -> 3e-19 * shares[k] + sigma.at(x, y, k) * random.nextGaussian());
    Observation image = Observation.of(stack).with(Companion.SIGMA, stack(quantity, sigma));
    Settings settings =
        Settings.ofSnr(25)
            .withQuantity(quantity)
            .withAlgorithm(Algorithm.SHARP)
            .withEffort(Effort.FAST);
    check(quantity, image, settings);
  }

  @Test
  void holdForACamera() {
    double[] shares = shares(Quantity.RATIO);
    PlaneStack stack =
        stack(
            Quantity.RATIO,
            (x, y, k) ->
                100 + (poisson(random, 60 * shares[k]) + 4 * random.nextGaussian()) / 0.25);
    Settings settings =
        settings(Quantity.RATIO, 1200).withGain(0.25).withReadNoise(4).withBackground(100);
    check(Quantity.RATIO, Observation.of(stack), settings);
  }

  @Test
  void holdForAReferenceWithFewCounts() {
    double[] shares = shares(Quantity.PHASOR);
    PlaneStack bright = Stacks.frames(1, 1, PLANES, (x, y, k) -> Math.rint(1e7 * shares[k]));
    Settings settings = settings(Quantity.PHASOR, 1).withReferenceLifetime(LIFETIME);
    double[] pulls = new double[1000];
    for (int i = 0; i < pulls.length; i++) {
      PlaneStack faint = Stacks.frames(1, 1, PLANES, (x, y, k) -> poisson(random, 500 * shares[k]));
      Observation image = Observation.of(bright).with(Companion.REFERENCE, faint);
      Estimate whole = Stacks.map(image, settings).map().whole();
      pulls[i] = (whole.value(0) - LIFETIME) / whole.error(0);
    }
    assertStandard("reference", pulls);
  }

  @Test
  void holdForTheMeanOfEventsThatShareACell() {
    int events = 90_000;
    GridAxis axis = GridAxis.fixed(Axis.of(Axis.Kind.X), 30, false, false);
    PointCollector points = new PointCollector(axis, axis, false).withValues();
    for (int i = 0; i < events; i++) {
      double energy = 500 + 1500 * random.nextExponential();
      points.add(30 * random.nextDouble(), 30 * random.nextDouble(), 0, 0, 1, 0, energy);
    }
    Table table = Stacks.map(points.finish().observation(), settings(Quantity.MEAN, 100)).table();
    assertStandard("events", pulls(table, "Value", "Error", 2000));
  }

  private static Settings settings(Quantity quantity, double minWeight) {
    return Stacks.sharp(quantity, minWeight).withEffort(Effort.FAST);
  }

  /** Returns each plane's share of the signal. */
  private static double[] shares(Quantity quantity) {
    if (quantity == Quantity.MEAN) {
      return new double[] {1};
    }
    if (Estimators.takesTwoBands(quantity)) {
      return new double[] {SHARE_OF_A, 1 - SHARE_OF_A};
    }
    double[] decay =
        IntStream.range(0, PLANES).mapToDouble(k -> Math.exp(-0.1 * k / LIFETIME)).toArray();
    double sum = Arrays.stream(decay).sum();
    return Arrays.stream(decay).map(value -> value / sum).toArray();
  }

  private static PlaneStack stack(Quantity quantity, Stacks.Voxel value) {
    int planes = shares(quantity).length;
    return planes == PLANES
        ? Stacks.frames(SIDE, SIDE, planes, value)
        : Stacks.channels(SIDE, SIDE, planes, value);
  }

  private Observation counts(Quantity quantity, double minWeight, double background) {
    double[] shares = shares(quantity);
    PlaneStack stack =
        stack(
            quantity,
            (x, y, k) ->
                poisson(
                    random,
                    background + minWeight / PIXELS * shares[k] * (0.5 + (double) y / SIDE)));
    if (quantity != Quantity.MEAN) {
      return Observation.of(stack);
    }
    Weights.Reader reader = stack.plane(1).reader();
    double[] count = new double[1];
    Stacks.Voxel meanOfItsCounts =
        (x, y, k) -> {
          reader.read(x, y, 1, count);
          return 0.5 + 0.3 * random.nextGaussian() / Math.sqrt(count[0]);
        };
    return Observation.of(stack).with(Companion.VALUES, stack(quantity, meanOfItsCounts));
  }

  private static void check(Quantity quantity, Observation image, Settings settings) {
    Table table = Stacks.map(image, settings).table();
    double g = meanOf(k -> Math.cos(2 * Math.PI * k / PLANES));
    double s = meanOf(k -> Math.sin(2 * Math.PI * k / PLANES));
    double truth =
        switch (quantity) {
          case RATIO -> SHARE_OF_A / (1 - SHARE_OF_A);
          case FRACTION -> SHARE_OF_A;
          case HARDNESS -> 2 * SHARE_OF_A - 1;
          case LIFETIME -> LIFETIME;
          case PHASOR -> s / g * 0.1 * PLANES / (2 * Math.PI);
          case CENTROID -> meanOf(k -> 0.1 * k);
          case MEAN -> 0.5;
        };
    assertStandard(quantity.toString(), pulls(table, "Value", "Error", truth));
    if (quantity == Quantity.PHASOR) {
      assertStandard("G", pulls(table, "G", "GError", g));
      assertStandard("S", pulls(table, "S", "SError", s));
    }
  }

  private static double meanOf(IntToDoubleFunction ofPlane) {
    double[] shares = shares(Quantity.LIFETIME);
    return IntStream.range(0, PLANES).mapToDouble(k -> shares[k] * ofPlane.applyAsDouble(k)).sum();
  }

  private static double[] pulls(Table table, String value, String error, double truth) {
    double[] values = table.column(value);
    double[] errors = table.column(error);
    assertTrue(values.length > 400, values.length + " tiles");
    return IntStream.range(0, values.length)
        .mapToDouble(i -> (values[i] - truth) / errors[i])
        .toArray();
  }

  private static void assertStandard(String name, double[] pulls) {
    double rms = Math.sqrt(Arrays.stream(pulls).map(pull -> pull * pull).average().getAsDouble());
    double bias = Arrays.stream(pulls).average().getAsDouble();
    assertEquals(1, rms, 0.1, name + ": the RMS of (value - truth) / error");
    assertEquals(0, bias, 0.25, name + ": the mean of (value - truth) / error");
  }
}
