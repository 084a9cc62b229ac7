package org.maxmintiling.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.map.Stacks.assertRefused;
import static org.maxmintiling.map.Stacks.map;
import static org.maxmintiling.map.Stacks.sharp;
import static org.maxmintiling.map.Stacks.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.quantity.SummedDecay;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Progress;

/** The quantities along an axis, and the mean, on inputs whose answers are known. */
class DecaysTest {

  private static final Settings LIFETIME = sharp(Quantity.LIFETIME, 100);

  /** Two pixels that decay in 1 and 4 ns. */
  private static final Stacks.Voxel TWO =
      (x, y, k) -> Math.rint(1e4 * Math.exp(-0.1 * k / (1 + 3 * x)));

  /** As a TCSPC card records 2 ns: dead planes at both ends, and a background under a late rise. */
  private static final PlaneStack RECORDED =
      Stacks.frames(
          1,
          1,
          100,
          (x, y, k) ->
              k < 5 || k >= 90
                  ? 0
                  : 300 + (k < 20 ? 0 : Math.rint(1e4 * Math.exp(-(k - 20) / 20.0))));

  /** A repeating decay that starts in plane 7 of a period of 50. */
  private static PlaneStack periodic(int width, double lifetime) {
    return Stacks.frames(
        width,
        1,
        50,
        (x, y, k) -> Math.rint(1e6 * Math.exp(-0.1 * Math.floorMod(k - 6, 50) / lifetime)));
  }

  private static void assertWarns(String words, PlaneStack stack, Settings settings) {
    String warnings = warnings(map(stack, settings));
    assertTrue(warnings.contains(words), warnings);
  }

  @Test
  void allowsForTheEndOfTheWindow() {
    MapRun run = map(Stacks.frames(2, 1, 64, TWO), LIFETIME);
    assertArrayEquals(new double[] {1, 4}, run.table().column("Value"), 1e-3);
    assertEquals("Lifetime (ns)", run.map().caption());
    assertEquals("", warnings(run));
  }

  @Test
  void givesPlanesWithoutATimeStep() {
    PlaneStack stack = Stacks.of(new StackShape(2, 1, 1, 64, 1), TWO);
    assertArrayEquals(new float[] {10, 40}, map(stack, LIFETIME).map().values(1), 0.01f);
    assertWarns("in planes", stack, LIFETIME);
    assertArrayEquals(
        new float[] {2, 8}, map(stack, LIFETIME.withPlaneStep(0.2)).map().values(1), 0.01f);
    PlaneStack inPicoseconds = stack.with(Dimension.Z, Axis.of(Axis.Kind.E).scaled(50, "ps"));
    assertArrayEquals(new float[] {0.5f, 2}, map(inPicoseconds, LIFETIME).map().values(1), 0.01f);
  }

  @Test
  void findsTheWindowAndTakesOffTheBaseline() {
    MapRun run = map(RECORDED, LIFETIME.withBaseline("6-20"));
    assertEquals(2, run.map().whole().value(0), 1e-3);
    assertEquals("", warnings(run));
    SummedDecay decay = SummedDecay.of(run.run().source(), run.run().settings(), Progress.NONE);
    assertEquals(List.of(20, 89), List.of(decay.windowFirst(), decay.windowLast()));
    assertEquals(5, decay.baselineFirst().getAsInt());
    double window = Arrays.stream(decay.counts(), 20, 90).sum();
    assertEquals(window - 70 * 300, run.table().column("Weight")[0], 1e-6);
  }

  @Test
  void warnsOfAWindowOrBaselineThatMisleads() {
    assertWarns("baseline=6-20 takes them off", RECORDED, LIFETIME);
    assertWarns("starts before", RECORDED, LIFETIME.withWindow("10-90"));
    assertWarns("after plane 90", RECORDED, LIFETIME.withWindow("21-100"));
    assertWarns("in 5 of the baseline's planes", RECORDED, LIFETIME.withBaseline("1-20"));
  }

  @Test
  void refusesAStackWithNoDecay() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Observation flat =
          Observation.of(Stacks.frames(4, 4, 32, (x, y, k) -> Stacks.poisson(random, 9)));
      assertRefused("no decay", flat, LIFETIME);
      assertRefused("no decay", flat, sharp(Quantity.PHASOR, 100));
    }
    assertRefused(
        "no decay", Observation.of(Stacks.frames(1, 1, 9, (x, y, k) -> 99 * k)), LIFETIME);
    assertRefused("no decay", Observation.of(Stacks.frames(1, 1, 9, (x, y, k) -> 0)), LIFETIME);
    assertRefused("one plane", Observation.of(Stacks.frames(1, 1, 1, (x, y, k) -> 999)), LIFETIME);
  }

  @Test
  void refusesPlanesThatCannotBeUsed() {
    Observation image = Observation.of(RECORDED);
    assertRefused("window=90-120", image, LIFETIME.withWindow("90-120"));
    assertRefused("all of the window", image, LIFETIME.withBaseline("1-100"));
    assertRefused("parts the planes", image, LIFETIME.withPlanes(Planes.EACH));
    Observation twoChannels = Observation.of(Stacks.of(new StackShape(1, 1, 2, 1, 32), TWO));
    assertRefused("2 channels", twoChannels, LIFETIME);
  }

  @Test
  void givesNanToABinThatDoesNotDecay() {
    MapRun run =
        map(
            Stacks.frames(2, 1, 64, (x, y, k) -> x == 0 ? TWO.at(0, 0, k) : k < 9 ? 52 : 50),
            LIFETIME);
    assertArrayEquals(new float[] {1, Float.NaN}, run.map().values(1), 1e-3f);
    assertTrue(warnings(run).contains("NaN in 1 of 2 bins"));
  }

  @Test
  void mapsEachSliceAndChannelOfAHyperstack() {
    StackShape shape = new StackShape(1, 1, 2, 2, 64);
    PlaneStack stack = Stacks.of(shape, (x, y, k) -> k % 2 == 0 ? 7 : TWO.at(k / 2 % 2, 0, k / 4));
    Settings settings = LIFETIME.withChannel(2).withPlaneStep(0.1).withPlanes(Planes.EACH_Z);
    assertArrayEquals(new double[] {1, 4}, map(stack, settings).table().column("Value"), 1e-3);
  }

  @Test
  void warnsOfGapsOrLeavesTheirPixelsOut() {
    PlaneStack stack =
        Stacks.frames(2, 1, 64, (x, y, k) -> x == 1 && k == 9 ? Double.NaN : TWO.at(x, y, k));
    for (Settings settings :
        List.of(LIFETIME, sharp(Quantity.RATIO, 100).withBands("1-10,11-20"))) {
      assertWarns("gaps=scale", stack, settings);
      MapRun scaled = map(stack, settings.withGaps(Gaps.SCALE));
      float whole = settings.bands().isEmpty() ? 1 : (float) Math.E;
      assertArrayEquals(new float[] {whole, Float.NaN}, scaled.map().values(1), 1e-3f);
      assertEquals("", warnings(scaled));
    }
  }

  @Test
  void calibratesAPhasor() {
    Observation image = Observation.of(periodic(1, 2)).with(Companion.REFERENCE, periodic(3, 0.8));
    MapRun run = map(image, sharp(Quantity.PHASOR, 100).withReferenceLifetime(0.8));
    double tangent = 2 * Math.PI / 5 * 2;
    List<String> columns = run.table().columns();
    assertEquals(
        List.of("Value", "Error", "G", "S", "GError", "SError"),
        columns.subList(columns.size() - 6, columns.size()));
    assertEquals(2, run.map().values(1)[0], 0.02);
    assertEquals(1 / (1 + tangent * tangent), run.map().values(2)[0], 1e-3);
    assertEquals(tangent / (1 + tangent * tangent), run.map().smooth(3)[0], 1e-3);
    assertEquals("", warnings(run));
  }

  @Test
  void saysWhatAPhasorLacks() {
    Settings phasor = sharp(Quantity.PHASOR, 100);
    assertWarns("uncalibrated", periodic(1, 2), phasor);
    Observation image = Observation.of(periodic(1, 2));
    assertRefused("needs both", image, phasor.withReferenceLifetime(1));
    assertRefused("in MHz", image, phasor.withFrequency(8e7));
    assertRefused(
        "has 100 planes",
        image.with(Companion.REFERENCE, RECORDED),
        phasor.withReferenceLifetime(1));
  }

  @Test
  void givesACentroidInTheUnitOfItsAxis() {
    PlaneStack plain =
        Stacks.of(
            new StackShape(1, 1, 1, 5, 1),
            (x, y, k) -> new double[] {Double.NaN, 30, 10, 0, 500}[k]);
    Settings centroid = sharp(Quantity.CENTROID, 1).withWindow("1-4");
    assertEquals(2.25, map(plain, centroid).map().whole().value(0), 1e-12);
    PlaneStack cube =
        plain.with(Dimension.Z, Axis.of(Axis.Kind.E).scaled(2, "Angstrom").at(0, 6560));
    BinMap map = map(cube, centroid).map();
    assertEquals(6562.5, map.whole().value(0), 1e-9);
    assertEquals(2 * Math.sqrt(0.25 * 0.75 / 40), map.whole().error(0), 1e-12);
    assertEquals("Angstrom", map.unit());
  }

  @Test
  void weighsValuesAndLeavesOutLitPixelsThatHaveNone() {
    PlaneStack weights = Stacks.channels(4, 1, 1, (x, y, k) -> new int[] {30, 10, 0, 99}[x]);
    PlaneStack values = Stacks.channels(4, 1, 1, (x, y, k) -> x < 2 ? 1 + 4 * x : Double.NaN);
    Settings mean = sharp(Quantity.MEAN, 40);
    MapRun run = map(Observation.of(weights).with(Companion.VALUES, values), mean);
    assertArrayEquals(new float[] {2, 2, 2, Float.NaN}, run.map().values(1));
    assertArrayEquals(new double[] {40}, run.table().column("Weight"));
    assertRefused("needs values", Observation.of(weights), mean);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e6, 0", "1e6, 5", "1e-6, 5"})
  void followsAStepInValuesOfAnyScale(double unit, double background) {
    Random random = new Random(4);
    Observation image =
        Observation.of(Stacks.channels(32, 32, 1, (x, y, k) -> 20 + background))
            .with(
                Companion.VALUES,
                Stacks.channels(
                    32,
                    32,
                    1,
                    (x, y, k) -> unit * ((x < 16 ? 3 : 4) + 0.5 * random.nextGaussian())));
    BinMap map =
        map(image, Settings.ofMinWeight(100).withQuantity(Quantity.MEAN).withBackground(background))
            .map();
    assertTrue(map.size() < 8, map.size() + " tiles");
    for (float[] picture : List.of(map.values(1), map.smooth(1))) {
      assertEquals(3, picture[16 * 32 + 12] / unit, 0.15);
      assertEquals(4, picture[16 * 32 + 19] / unit, 0.15);
    }
  }

  @Test
  void weighsValuesPlaneByPlane() {
    Observation image =
        Observation.of(Stacks.frames(2, 1, 2, (x, y, k) -> 30 - 20 * k))
            .with(Companion.VALUES, Stacks.frames(2, 1, 2, (x, y, k) -> x + 4 * k));
    assertArrayEquals(new float[] {1, 2}, map(image, sharp(Quantity.MEAN, 40)).map().values(1));
  }
}
