package org.maxmintiling.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.map.Stacks.assertRefused;
import static org.maxmintiling.map.Stacks.map;
import static org.maxmintiling.map.Stacks.sharp;
import static org.maxmintiling.map.Stacks.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.Summary;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCollector;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

class MapRunTest {

  private static final float NAN = Float.NaN;

  /** Two pixels, with 30 and 10 in A, and 10 and 40 in B. */
  private static final PlaneStack BANDS =
      Stacks.channels(2, 1, 2, (x, y, k) -> new int[] {30, 10, 10, 40}[2 * k + x]);

  private static Settings guided(Quantity quantity) {
    return Settings.ofMinWeight(MapRun.DEFAULT_MIN_WEIGHT).withQuantity(quantity);
  }

  /** Counts whose share in A is 0.2 on the left and 0.8 on the right. */
  private static PlaneStack halves(int side) {
    Random random = new Random(5);
    return Stacks.channels(
        side, side, 2, (x, y, k) -> Stacks.poisson(random, (x < side / 2) == (k == 0) ? 4 : 16));
  }

  @ParameterizedTest
  @CsvSource({
    "RATIO, 3, 1.09545, 0.25, 0.08839",
    "FRACTION, 0.75, 0.06847, 0.2, 0.05657",
    "HARDNESS, 0.5, 0.13693, -0.6, 0.11314"
  })
  void givesTheQuantitiesOfTwoBands(
      Quantity quantity, double left, double leftError, double right, double rightError) {
    MapRun run = map(BANDS, sharp(quantity, 40));
    assertArrayEquals(new double[] {40, 50}, run.table().column("Weight"));
    assertArrayEquals(new double[] {left, right}, run.table().column("Value"), 1e-12);
    assertArrayEquals(new double[] {leftError, rightError}, run.table().column("Error"), 1e-5);
    assertArrayEquals(new float[] {(float) left, (float) right}, run.map().values(1));
    assertEquals(rightError, run.map().errors(1)[1], 1e-5);
    assertEquals(right, run.map().value(2, 0), 1e-12);
    assertEquals("", warnings(run));
  }

  @Test
  void takesBandsFromACube() {
    PlaneStack cube = Stacks.frames(1, 1, 6, (x, y, k) -> 10 * (k + 1));
    MapRun run = map(cube, sharp(Quantity.RATIO, 1).withBands("5-6,1+3"));
    assertEquals(110 / 40.0, run.map().whole().value(0), 1e-12);
    assertArrayEquals(new double[] {150}, run.table().column("Weight"));
    assertTrue(
        warnings(map(cube, sharp(Quantity.RATIO, 1).withBands("1-3,3-4"))).contains("share"));
  }

  @Test
  void givesNanWhereThereIsNoAnswerAndNeverAnErrorOfZero() {
    PlaneStack stack =
        Stacks.channels(3, 1, 2, (x, y, k) -> new int[] {50, 0, 25, 0, 50, 25}[3 * k + x]);
    MapRun run = map(stack, sharp(Quantity.RATIO, 50));
    assertArrayEquals(new float[] {NAN, 0, 1}, run.map().values(1));
    assertArrayEquals(new double[] {NAN, 0.02, 0.28284}, run.table().column("Error"), 1e-5);
    assertTrue(warnings(run).contains("NaN in 1 of 3 bins"), warnings(run));
  }

  @Test
  void refusesWhatIsNotTwoBands() {
    Settings ratio = sharp(Quantity.RATIO, 1);
    assertRefused(
        "needs two bands", Observation.of(Stacks.channels(2, 1, 3, (x, y, k) -> 5)), ratio);
    assertRefused(
        "Band B (C2) is empty",
        Observation.of(Stacks.channels(2, 1, 2, (x, y, k) -> 5 - 5 * k)),
        ratio);
    assertRefused("no number for channel", Observation.of(BANDS), ratio.withChannel(1));
    assertRefused("takes no baseline", Observation.of(BANDS), ratio.withBaseline("1"));
    assertRefused("needs quantity", Observation.of(BANDS), Settings.ofMinWeight(1));
  }

  @Test
  void warnsOfValuesThatAreNotCountsAndOfIdleOptions() {
    PlaneStack scaled = Stacks.channels(2, 1, 2, (x, y, k) -> 5.1);
    assertTrue(warnings(map(scaled, sharp(Quantity.RATIO, 1))).contains("not whole numbers"));
    assertTrue(
        warnings(map(BANDS, sharp(Quantity.RATIO, 1).withFrequency(80))).contains("no effect"));
  }

  @Test
  void takesNegativeValuesWhereTheNoiseIsGiven() {
    Observation image =
        Observation.of(Stacks.channels(2, 1, 2, (x, y, k) -> x == 0 ? -2 : 32 + 60 * k))
            .with(Companion.VARIANCE, Stacks.channels(2, 1, 1, (x, y, k) -> 9));
    assertEquals(0.25, map(image, guided(Quantity.FRACTION)).map().value(1, 0), 1e-12);
  }

  @Test
  void keepsFaintGroundOutOfTheDisplayRange() {
    PlaneStack stack =
        Stacks.channels(40, 40, 2, (x, y, k) -> y < 30 ? 9 - 8 * k : k == 1 || x < 20 ? 50 : 100);
    assertArrayEquals(
        new double[] {1, 2}, map(stack, guided(Quantity.RATIO)).map().displayRange(0), 1e-9);
  }

  @Test
  void multipliesErrorsByTheCorrelation() {
    Settings settings = sharp(Quantity.FRACTION, 90);
    double plain = map(BANDS, settings).map().error(1, 0);
    double correlated = map(BANDS, settings.withCorrelation(1.5)).map().error(1, 0);
    assertEquals(plain * (1 + 1.5 * Math.log10(2)), correlated, 1e-12);
  }

  @Test
  void holdsTheFloorInEachBandIfAsked() {
    MapRun run = map(BANDS, sharp(Quantity.RATIO, 40).withChannels(Channels.EACH));
    assertArrayEquals(new double[] {0.8}, run.table().column("Value"), 1e-12);
  }

  @Test
  void followsTheQuantityByDefaultAndSaysWhatThatCosts() {
    MapRun run = map(halves(32), guided(Quantity.FRACTION));
    assertEquals(Algorithm.GUIDED, run.run().settings().algorithm());
    assertTrue(run.map().size() <= 6, run.map().size() + " tiles");
    for (float[] picture : List.of(run.map().values(1), run.map().smooth(1))) {
      assertEquals(0.2, picture[16 * 32 + 14], 0.05);
      assertEquals(0.8, picture[16 * 32 + 17], 0.05);
    }
    assertTrue(String.join("", new Summary(run.run()).notes()).contains("test of significance"));
  }

  @Test
  void namesTheTilerThatCutsAFlatMapIntoManyTiles() {
    Observation flat = Observation.of(Stacks.channels(8, 8, 2, (x, y, k) -> 50));
    Settings twenty = Settings.ofTiles(20).withQuantity(Quantity.RATIO);
    assertRefused("algorithm=sharp", flat, twenty);
    assertTrue(map(flat, twenty.withAlgorithm(Algorithm.SHARP)).map().size() >= 20);
  }

  @Test
  void givesOneSmoothMapWithAnyTilerAndThreads() {
    Settings settings = guided(Quantity.RATIO);
    MapRun alone = map(halves(24), settings.withThreads(1));
    MapRun together = map(halves(24), settings.withThreads(3));
    assertArrayEquals(alone.map().values(1), together.map().values(1));
    assertArrayEquals(alone.map().smooth(1), together.map().smooth(1));
    assertArrayEquals(
        alone.map().smooth(1),
        map(halves(24), settings.withAlgorithm(Algorithm.SHARP)).map().smooth(1));
  }

  @Test
  void measuresEachWholeObjectAndSmoothsWithinIt() {
    // Object 7 is one pixel, too light for a tile. Column 0 is in no object.
    Stacks.Voxel label = (x, y, k) -> x == 0 ? (y == 0 ? 7 : 0) : x < 4 ? 1 : 2;
    PlaneStack stack = Stacks.channels(8, 4, 2, (x, y, k) -> k == 1 ? 20 : x < 4 ? 20 : 22);
    Observation image =
        Observation.of(stack).with(Companion.OBJECTS, Stacks.channels(8, 4, 1, label));
    BinMap map = map(image, guided(Quantity.RATIO)).map();
    Table objects = map.objects().get();
    assertEquals(
        List.of("Object", "Pixels", "Weight", "Tiles", "Value", "Error"), objects.columns());
    assertArrayEquals(new double[] {1, 2, 7}, objects.column("Object"));
    assertArrayEquals(new double[] {12, 16, 1}, objects.column("Pixels"));
    assertArrayEquals(new double[] {480, 672, 40}, objects.column("Weight"));
    assertArrayEquals(new double[] {1, 1, 0}, objects.column("Tiles"));
    assertArrayEquals(new double[] {1, 1.1, 1}, objects.column("Value"), 1e-12);
    assertArrayEquals(
        new float[] {NAN, 1, 1, 1, 1.1f, 1.1f, 1.1f, 1.1f}, Arrays.copyOf(map.smooth(1), 8), 1e-4f);
  }

  @Test
  void paintsASelectionInItsPlace() {
    PlaneStack stack = Stacks.channels(4, 2, 2, (x, y, k) -> k == 0 ? 10 * (x + 1) : 10);
    Selection selection = Selection.where(new Box(1, 1, 4, 2), (x, y) -> x != 2);
    BinMap map = map(Observation.of(stack).with(selection), sharp(Quantity.RATIO, 30)).map();
    assertArrayEquals(new float[] {NAN, NAN, NAN, NAN, NAN, 2, NAN, 4}, map.values(1));
    assertArrayEquals(new float[] {30, NAN, 50}, map.overview(map.extent(), 9).light);
    assertArrayEquals(new float[] {NAN, NAN, NAN, NAN, NAN, 2, NAN, 4}, map.smooth(1), 1e-4f);
  }

  @Test
  void mapsEachPlaneAndLeavesADarkOneEmpty() {
    PlaneStack lapse =
        Stacks.of(new StackShape(1, 1, 2, 1, 3), (x, y, k) -> new int[] {30, 10, 0, 0, 10, 40}[k]);
    BinMap map = map(lapse, sharp(Quantity.RATIO, 10).withPlanes(Planes.EACH)).map();
    assertEquals(3, map.shape().frames);
    assertArrayEquals(
        new float[] {3, NAN, 0.25f},
        new float[] {map.values(1)[0], map.values(2)[0], map.values(3)[0]});
    assertEquals(0.25, map.smooth(3)[0], 1e-5);
  }

  @Test
  void mapsAVolumeWithNoSmoothMap() {
    PlaneStack volume =
        Stacks.of(new StackShape(2, 2, 2, 4, 1), (x, y, k) -> k % 2 == 1 ? 5 : k < 4 ? 5 : 10);
    MapRun run =
        map(
            volume,
            Settings.ofMinWeight(80).withQuantity(Quantity.RATIO).withPlanes(Planes.VOLUME));
    assertEquals(Algorithm.SHARP, run.run().settings().algorithm());
    assertArrayEquals(new float[] {1, 1, 1, 1}, run.map().values(1));
    assertArrayEquals(new float[] {2, 2, 2, 2}, run.map().values(4));
    assertThrows(TilingException.class, () -> run.map().smooth(1));
    Settings settings = run.run().settings();
    BinMap again = BinMap.measure(run.run().source(), run.run().tileSet(), settings, Progress.NONE);
    assertArrayEquals(run.table().column("Error"), again.table().column("Error"));
  }

  @Test
  void givesTheSameInBinsThatExist() {
    MapRun run = map(halves(24), sharp(Quantity.HARDNESS, 500));
    Source source = run.run().source();
    BinMap again =
        BinMap.measure(source, run.run().tileSet(), guided(Quantity.HARDNESS), Progress.NONE);
    for (String column : List.of("Tile", "X_px", "Pixels", "Weight", "Value", "Error")) {
      assertArrayEquals(run.table().column(column), again.table().column(column), column);
    }
    assertArrayEquals(run.map().smooth(1), again.smooth(1));
  }

  @Test
  void followsOneSetOfLabelsThroughTime() {
    PlaneStack lapse =
        Stacks.of(new StackShape(2, 1, 2, 1, 2), (x, y, k) -> k == 2 ? 20 + 20 * x : 10);
    TileSet labels = TileSet.ofLabels(Stacks.channels(2, 1, 1, (x, y, k) -> 9 - x), lapse.shape());
    Observation image = Observation.of(lapse);
    Settings settings = guided(Quantity.RATIO).withPlanes(Planes.EACH_T);
    BinMap map = BinMap.measure(Stacks.source(image), labels, settings, Progress.NONE);
    assertArrayEquals(new double[] {1, 1, 4, 2}, map.table().column("Value"), 1e-12);
    Table sums =
        Measurements.of("test", image, labels, Settings.ofTiles(1), Work.unwatched())
            .table(Layout.LONG);
    double[] appended = map.appendTo(sums).column("Value");
    Arrays.sort(appended);
    assertArrayEquals(new double[] {1, 1, 1, 1, 2, 2, 4, 4}, appended, 1e-12);
  }

  @Test
  void mapsAHugeGridOfPointsWithoutMakingItDense() {
    GridAxis axis = GridAxis.fixed(Axis.of(Axis.Kind.X), 100_000, false, false);
    PointCollector points =
        new PointCollector(axis, axis, false).withBands(List.of("hard", "soft"));
    Random random = new Random(2);
    for (int i = 0; i < 4000; i++) {
      double x = 1e5 * random.nextDouble();
      int band = random.nextDouble() < (x < 5e4 ? 0.1 : 0.9) ? 0 : 1;
      points.add(x, 1e5 * random.nextDouble(), 0, band, 1, 0, 0);
    }
    BinMap map = map(points.finish().observation(), guided(Quantity.FRACTION)).map();
    Overview view = map.overview(map.extent(), 10);
    assertEquals(0.1, view.values[52], 0.05);
    assertEquals(0.9, view.smooth.get()[58], 0.07);
  }

  @ParameterizedTest
  @CsvSource({"LIFETIME, 2", "PHASOR, 2", "CENTROID, 1"})
  void readsAStackOnceOrTwice(Quantity quantity, int passes) {
    PlaneStack decay = Stacks.frames(4, 4, 16, (x, y, k) -> 160 / (k + 1));
    AtomicInteger reads = new AtomicInteger();
    PlaneStack counted =
        PlaneStack.of(
            decay.shape(),
            index -> {
              reads.incrementAndGet();
              return decay.plane(index);
            });
    map(counted, sharp(quantity, 100)).map().smooth(1);
    assertEquals(16 * passes, reads.get());
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelling =
        new Progress() {
          private volatile double done;

          @Override
          public void report(double fraction) {
            done = fraction;
          }

          @Override
          public boolean isCancelled() {
            return done > 0.3;
          }
        };
    Source source = Stacks.source(Observation.of(halves(32)));
    assertThrows(
        CancellationException.class, () -> MapRun.of(source, guided(Quantity.RATIO), cancelling));
  }

  @Test
  void showsAFlatMapOnAScaleThatHidesItsNoise() {
    Random random = new Random(3);
    PlaneStack flat = Stacks.channels(48, 48, 2, (x, y, k) -> Stacks.poisson(random, 10));
    assertArrayEquals(
        new double[] {0.45, 0.55},
        map(flat, guided(Quantity.FRACTION)).map().displayRange(0),
        0.02);
    assertArrayEquals(
        new double[] {0.2, 0.8},
        map(halves(32), guided(Quantity.FRACTION)).map().displayRange(0),
        0.05);
  }
}
