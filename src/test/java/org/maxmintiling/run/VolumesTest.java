package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileFinder;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Whole runs on volumes, and measuring in their boxes. */
class VolumesTest {

  private static final Volume ONES = Volume.of(4, 4, 4, 1, (x, y, z) -> 1);

  /** Returns the volumes as the frames, or else the channels, of one stack. */
  private static PlaneStack stack(boolean asFrames, Volume... volumes) {
    Volume first = volumes[0];
    int count = volumes.length;
    int area = first.width() * first.height();
    StackShape shape =
        new StackShape(
            first.width(),
            first.height(),
            asFrames ? 1 : count,
            first.depth(),
            asFrames ? count : 1);
    return PlaneStack.of(
        shape,
        index -> {
          int from = shape.z(shape.position(index)) * area;
          double[] all = volumes[shape.channel(index) + shape.t(shape.position(index))].values();
          return ArrayWeights.of(i -> all[from + i], first.width(), first.height());
        });
  }

  private static Observation image(Volume volume) {
    return Observation.of(stack(true, volume));
  }

  private static Run run(Observation image, Settings settings) {
    return Run.of(Source.of("", image), settings.withPlanes(Planes.VOLUME), Progress.NONE);
  }

  private static Volume labels(Run run) {
    StackShape shape = run.source().shape();
    int[][] planes =
        IntStream.range(0, shape.slices)
            .mapToObj(z -> RunPictures.labels(run, z))
            .toArray(int[][]::new);
    return Volume.of(
        shape.width, shape.height, shape.slices, 1, (x, y, z) -> planes[z][y * shape.width + x]);
  }

  private static Table measure(Observation image, TileSet tiles) {
    return Measurements.of("", image, tiles, Settings.ofTiles(1), Work.unwatched())
        .table(Layout.LONG);
  }

  private static void assertRefused(String words, Executable call) {
    String message = Mention.textOf(assertThrows(TilingException.class, call));
    assertTrue(message.contains(words), message);
  }

  @Test
  void evenCubeGivesEightCubesWithTheirColumnsInTheUnitOfX() {
    Observation image =
        image(ONES)
            .with(Dimension.X, Axis.of(Axis.Kind.X).scaled(0.5, "um"))
            .with(Dimension.Y, Axis.of(Axis.Kind.Y).scaled(0.5, "um"))
            .with(Dimension.Z, Axis.of(Axis.Kind.Z).scaled(600, "nm").at(0, 1000));
    Run run = run(image, Settings.ofMinWeight(8));
    Table table = new TileTable(run);
    assertEquals(Algorithm.SHARP, run.settings().algorithm());
    assertEquals(List.of(), new Summary(run).warnings());
    assertEquals(8, table.rows());
    List<String> names = List.of("Z_px", "Depth_px", "BZ", "Depth", "Volume", "ZM", "Spread");
    assertArrayEquals(
        new double[] {2, 2, 2.2, 1.2, 1.2, 2.8, Math.sqrt((1 + 1 + 1.44) / 12)},
        names.stream().mapToDouble(name -> table.column(name)[7]).toArray(),
        1e-12);
  }

  /** Labels, table, stored table, overlay sections and label stack must all be the same bins. */
  @Test
  void everyFormOfTheBinsAgreesWithTheVoxels() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Volume counts =
          Volume.of(
              8,
              7,
              1 + seed % 6,
              1,
              (x, y, z) -> random.nextInt(9) == 0 ? Double.NaN : random.nextInt(5));
      Volume mask = counts.with((x, y, z) -> x > 0 && (x + y + z) % 7 > 0 ? 1 : 0);
      Volume objects = counts.with((x, y, z) -> (x + 2 * y + 3 * z) / 9 % 4);
      boolean inObjects = seed % 4 > 1;
      Observation masked = image(counts).withMask(stack(true, mask));
      Observation image = inObjects ? masked.with(Companion.OBJECTS, stack(true, objects)) : masked;
      Settings settings =
          Settings.ofMinWeight(12)
              .withAlgorithm(seed % 2 == 0 ? Algorithm.SHARP : Algorithm.SLICE_DICE);
      Run run = run(image, settings);
      Recheck.run(run.source(), run);
      Table table = new TileTable(run);
      Volume labels = labels(run);
      Bins bins = run.planes().get(0).bins();
      double[] sums = new double[run.size()];
      long leftOut = 0;
      for (int i = 0; i < counts.values().length; i++) {
        int bin = (int) labels.values()[i] - 1;
        int object = (int) objects.values()[i];
        boolean isLight = IntStream.of(bins.leftOut().lightObjects()).anyMatch(o -> o == object);
        boolean counted = mask.values()[i] > 0 && counts.values()[i] >= 0;
        assertEquals(counted && (!inObjects || (object > 0 && !isLight)), bin >= 0);
        if (bin >= 0) {
          sums[bin] += counts.values()[i];
          assertTrue(!inObjects || bins.object(bin) == object);
        } else if (bins.box().contains(i % 8, i / 8 % 7)) {
          leftOut++;
        }
      }
      assertEquals(leftOut, bins.leftOut().maskedPixels() + bins.leftOut().pixelsOutsideBins());
      assertTrue(Arrays.stream(sums).allMatch(sum -> sum >= 12));
      assertArrayEquals(sums, table.column("Weight"));
      for (TileSet tiles :
          List.of(
              run.tileSet(),
              inObjects
                  ? rows(table, true).buildIn(image)
                  : rows(table, false).build(image.selection()),
              sections(bins).madeOn(image.shape()).build(image.selection()),
              TileSet.ofLabelVolume(stack(true, labels), image.shape()))) {
        assertArrayEquals(sums, measure(image, tiles).column("Sum"), "Seed " + seed);
      }
      assertArrayEquals(labels.values(), labels(run(image, settings.withThreads(1))).values());
    }
  }

  private static StoredTiles rows(Table table, boolean hasObjects) {
    StoredTiles stored = new StoredTiles();
    List<String> names =
        List.of(
            "X_px",
            "Y_px",
            "Width_px",
            "Height_px",
            "Z_px",
            "Depth_px",
            "Tile",
            hasObjects ? "Object" : "Slice");
    table.forEachRow(
        row -> {
          int[] at = names.stream().mapToInt(n -> (int) row[table.columns().indexOf(n)]).toArray();
          stored.add(
              at[6], Box.ofSize(at[0], at[1], at[2], at[3]), at[4], at[5], hasObjects ? at[7] : 0);
        });
    return stored;
  }

  private static StoredTiles sections(Bins bins) {
    StoredTiles stored = new StoredTiles();
    Box box = bins.box();
    for (int z = 0; z < bins.depth(); z++) {
      Bins flat = bins.section(z);
      for (int i = 0; i < flat.size(); i++) {
        int bin = i;
        Box face = flat.bounds().box(bin);
        Selection pixels =
            Selection.where(
                Box.ofSize(box.x0 + face.x0, box.y0 + face.y0, face.width(), face.height()),
                (x, y) -> flat.at(x, y).orElse(-1) == bin);
        stored.addSection(flat.number(bin), z, pixels, flat.hasObjects() ? flat.object(bin) : 0);
      }
    }
    return stored;
  }

  @Test
  void framesAreSummedForTheBoxesAndMeasuredOneByOne() {
    Observation decays = Observation.of(stack(true, ONES.with((x, y, z) -> 3), ONES));
    Run run = run(decays, Settings.ofMinWeight(32));
    assertEquals(8, run.size());
    Measurements sums =
        Measurements.of("", decays, run.tileSet(), Settings.ofTiles(1), Work.unwatched());
    Table wide = sums.table(Layout.WIDE);
    assertEquals(List.of("Tile", "Pixels", "Sum_T1", "Sum_T2"), wide.columns());
    assertEquals(24, wide.column("Sum_T1")[7]);
    assertEquals(24, sums.binned(4, Paint.SUM)[15]);
    assertEquals(1, sums.binned(8, Paint.MEAN)[15]);
    assertEquals(2, run(decays, Settings.ofMinWeight(32).withWindow("2")).size());
  }

  @Test
  void everyKindOfFloorHolds() {
    Observation two = Observation.of(stack(false, ONES.with((x, y, z) -> 9), ONES));
    assertEquals(8, run(two, Settings.ofMinWeight(8).withChannels(Channels.EACH)).size());
    Observation noisy =
        image(ONES).with(Companion.VARIANCE, stack(true, ONES.with((x, y, z) -> 2)));
    assertEquals(8, run(noisy, Settings.ofSnr(2)).size());
    assertEquals(16, new Summary(run(image(ONES), Settings.ofTiles(4))).minWeight());
  }

  @Test
  void thresholdKeepsPiecesThatRunThroughTheSlices() {
    Volume rods = Volume.of(32, 16, 5, 1, (x, y, z) -> x % 16 / 8 == 1 && y > 7 && z > 0 ? 10 : 0);
    Run run = run(image(rods), Settings.ofMinWeight(2000).withThreshold(3));
    Table table = new TileTable(run);
    assertArrayEquals(new double[] {1, 2}, table.column("Object"));
    assertArrayEquals(new double[] {1, 1}, table.column("Z_px"));
    assertArrayEquals(new double[] {4, 4}, table.column("Depth_px"));
  }

  @Test
  void pointsOnAHugeGridStaySparse() {
    Random random = new Random(3);
    double[][] at = new double[3][];
    Arrays.setAll(at, axis -> random.doubles(2000, 0, axis == 2 ? 100 : 20_000).toArray());
    double[] ones = random.doubles(2000).map(any -> 1).toArray();
    Input points = Input.ofPoints(at[0], at[1], at[2], ones, 1, 1);
    for (Algorithm tiler : List.of(Algorithm.SHARP, Algorithm.SLICE_DICE)) {
      Settings settings = Settings.ofMinWeight(200).withPlanes(Planes.VOLUME).withAlgorithm(tiler);
      double[] weights = MaxMinTiling.run(points, settings, Progress.NONE).column("Weight");
      assertEquals(2000, Arrays.stream(weights).sum());
      assertTrue(weights.length >= 7 && Arrays.stream(weights).allMatch(sum -> sum >= 200));
    }
  }

  @Test
  void finderGivesTheBoxOfEachVoxel() {
    Run run =
        run(image(Volume.counts(Volume.Kind.TISSUE, 9, 7, 1, 2, 1)), Settings.ofMinWeight(30));
    Rectangles boxes = run.planes().get(0).bins().bounds();
    TileFinder finder = new TileFinder(boxes, 9, 9);
    Volume labels = labels(run);
    assertArrayEquals(
        labels.values(), labels.with((x, y, z) -> finder.tileAt(x, y, z) + 1).values());
    assertEquals(TileFinder.NO_TILE, finder.tileAt(0, 9, 0));
  }

  @Test
  void stackWithNoSpacingGetsAWarning() {
    List<String> warnings = new Summary(run(image(ONES), Settings.ofMinWeight(8))).warnings();
    assertTrue(warnings.get(0).startsWith("The stack gives no slice spacing"), warnings.get(0));
  }

  @Test
  void noisyVoxelAndEmptyGroundAreBlamedForLostBoxes() {
    Volume even = Volume.of(8, 8, 4, 1, (x, y, z) -> 4);
    Volume oneNoisy = even.with((x, y, z) -> x == 5 && y == 2 && z == 3 ? 20_000 : 1);
    Run noisy = run(image(even).with(Companion.VARIANCE, stack(true, oneNoisy)), Settings.ofSnr(7));
    assertTrue(new Summary(noisy).warnings().toString().contains("pixel at x=5, y=2 at Z = 4"));
    Volume source = Volume.of(64, 64, 3, 1, (x, y, z) -> x / 8 == 3 && y / 8 == 3 ? 5 : 0);
    Observation sky =
        image(source).with(Companion.VARIANCE, stack(true, source.with((x, y, z) -> 1)));
    String warnings = new Summary(run(sky, Settings.ofSnr(8.6))).warnings().toString();
    assertTrue(warnings.contains("uses up the signal"), warnings);
  }

  @Test
  void whatHasNoMeaningInAVolumeIsRefused() {
    Settings eight = Settings.ofMinWeight(8);
    assertRefused("slice-dice", () -> run(image(ONES), eight.withAlgorithm(Algorithm.COMPACT)));
    assertRefused(
        "spectrum", () -> run(image(ONES).with(Dimension.Z, Axis.of(Axis.Kind.E)), eight));
    Volume thin = Volume.of(4, 4, 3, 1, (x, y, z) -> 1);
    assertRefused(
        "each of the 4 slices",
        () -> run(image(ONES).with(Companion.OBJECTS, stack(true, thin)), eight));
    assertRefused(
        "x=1, y=2 at Z = 4",
        () -> run(image(ONES.with((x, y, z) -> x == 1 && y == 2 && z == 3 ? -1 : 1)), eight));
    TileSet boxes = run(image(ONES), eight).tileSet();
    assertRefused("span 4 slices", () -> measure(image(thin), boxes));
    assertRefused("boxes through Z", () -> boxes.groupedAs(Planes.EACH));
  }

  @Test
  void storedBoxesMustStillBeATiling() {
    Box face = Box.ofSize(0, 0, 4, 4);
    assertRefused(
        "none covers the pixel x=0, y=0 at Z = 3",
        () -> new StoredTiles().add(1, face, 0, 2, 0).add(2, face, 3, 1, 0).build());
    assertRefused(
        "two overlap", () -> new StoredTiles().add(1, face, 0, 3, 0).add(2, face, 2, 2, 0).build());
    Selection all = Selection.of(face);
    assertRefused(
        "not the same in all its slices",
        () -> new StoredTiles().addSection(1, 0, all, 0).addSection(1, 2, all, 0).build(all));
  }
}
