package org.maxmintiling.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.testing.Images;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.Work;

class StoredBinsTest {

  private static final ImagePlus IMAGE = floats(4, new float[] {1, 2, 4, 8, 16, 32, 64, 128});
  private static final PlaneStack OBJECTS =
      ImageSources.planes(floats(4, new float[] {1, 1, 2, 2, 1, 2, 2, 0}));

  private static double[] sums(ImagePlus image, TileSet tiles) {
    return Images.measure(image, tiles).table(Layout.LONG).column("Sum");
  }

  private static StoredTiles table() {
    return new StoredTiles()
        .add(1, 1, Box.ofSize(0, 0, 2, 2), 1)
        .add(2, 1, Box.ofSize(2, 0, 2, 1), 2);
  }

  private static TileSet inObjects(StoredTiles tiles, PlaneStack objects) {
    return tiles.buildIn(ImageSources.observe(IMAGE, null).with(Companion.OBJECTS, objects));
  }

  @Test
  void measuresInAnyLabelImage() {
    Table table =
        Images.measure(IMAGE, TileSet.ofLabels(OBJECTS, ImageSources.shape(IMAGE)))
            .table(Layout.LONG);
    assertArrayEquals(new double[] {19, 108}, table.column("Sum"));
    assertArrayEquals(new double[] {3, 4}, table.column("Pixels"));
  }

  @Test
  void cutsATablesRectanglesToTheirObjects() {
    assertArrayEquals(
        new double[] {19, 12, 96},
        sums(IMAGE, inObjects(table().add(3, 1, Box.ofSize(1, 1, 2, 1), 2), OBJECTS)));
  }

  @Test
  void refusesATableWithoutItsOwnObjects() {
    assertRefused(() -> table().build(), "made in objects", "label image");
    assertRefused(() -> inObjects(table(), OBJECTS), "object 2 do not fit");
    assertRefused(
        () -> inObjects(table().add(3, 1, Box.ofSize(1, 0, 2, 2), 2), OBJECTS),
        "overlap at the pixel x=2, y=0");
    assertRefused(
        () ->
            inObjects(
                table(), ImageSources.planes(floats(4, new float[] {1, 0, 2, 2, 1, 0, 0, 0}))),
        "object 1 do not fit");
    assertRefused(
        () -> inObjects(new StoredTiles().add(1, 1, Box.ofSize(0, 0, 4, 2), 0), OBJECTS),
        "no column Object");
  }

  @Test
  void laysOutARowATileAndSaysWhichPlaneEachColumnIs() {
    ImagePlus stack =
        floats(
            1, IntStream.range(0, 8).mapToObj(i -> new float[] {1 << i}).toArray(float[][]::new));
    stack.setDimensions(2, 2, 2);
    Table wide =
        Images.measure(stack, Images.tile(stack, "minweight=1 planes=each-z").run().tileSet())
            .table(Layout.WIDE);
    assertEquals(
        "Tile Z Pixels Sum_C1_T1 Sum_C2_T1 Sum_C1_T2 Sum_C2_T2", String.join(" ", wide.columns()));
    List<String> rows = new ArrayList<>();
    wide.forEachRow(
        row -> rows.add(Arrays.toString(Arrays.stream(row).mapToInt(v -> (int) v).toArray())));
    assertEquals(List.of("[1, 1, 1, 1, 2, 16, 32]", "[2, 2, 1, 4, 8, 64, 128]"), rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum", "each", "each-z", "each-t"})
  void measuresAlikeInARunItsOverlayAndItsLabels(String planes) {
    for (int channels = 1; channels <= 2; channels++) {
      for (String channel : List.of("1", "all")) {
        ImagePlus stack = Images.counts(6, 5, 6 * channels, 3);
        stack.setDimensions(channels, 2, 3);
        ImageTiling tiling =
            Images.tile(stack, "minweight=60 effort=fast planes=" + planes + " channel=" + channel);
        stack.setOverlay(TileRois.replaceIn(null, TileRois.of(tiling)));
        double[] expected = sums(stack, tiling.run().tileSet());
        ImagePlus saved = new ij.io.Opener().deserialize(new ij.io.FileSaver(stack).serialize());
        assertArrayEquals(expected, sums(saved, TileRois.read(saved)));
        assertArrayEquals(
            expected,
            sums(
                stack,
                TileSet.ofLabels(
                    ImageSources.planes(TileImages.labels(tiling)), ImageSources.shape(stack))));
      }
    }
  }

  @Test
  void paintsTheNoiseOfASumOrOfAMean() {
    Observation noisy =
        ImageSources.observe(floats(2, new float[] {1, 2}), null)
            .with(Companion.SIGMA, ImageSources.planes(floats(2, new float[] {3, 4})));
    Measurements sums =
        Measurements.of(
            "",
            noisy,
            new StoredTiles().add(1, 1, Box.ofSize(0, 0, 2, 1), 0).build(),
            Settings.ofTiles(1),
            Work.unwatched());
    assertArrayEquals(new float[] {5, 5}, sums.binnedNoise(1, Paint.SUM));
    assertArrayEquals(new float[] {2.5f, 2.5f}, sums.binnedNoise(1, Paint.MEAN));
  }
}
