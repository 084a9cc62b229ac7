package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Images.tile;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.work.Progress;

class MeasurementsTest {

  private static ImagePlus withTiles(ImagePlus image, String options) {
    image.setOverlay(TileRois.replaceIn(null, TileRois.of(tile(image, options))));
    image.deleteRoi();
    return image;
  }

  private static Measurements measure(ImagePlus image, TileSet tiles) {
    return Measurements.of(image, tiles, Selection.all(image), Progress.NONE);
  }

  private static Measurements measure(ImagePlus tiled) {
    return measure(tiled, TileRois.read(tiled));
  }

  @Test
  void paintsSumsOrMeans() {
    Measurements result = measure(withTiles(floats(5, new float[] {4, 1, 1, 1, 1}), "minweight=4"));
    assertArrayEquals(
        new float[] {4, 4, 4, 4, 4}, (float[]) result.binned(Paint.SUM).getProcessor().getPixels());
    assertArrayEquals(
        new float[] {4, 1, 1, 1, 1},
        (float[]) result.binned(Paint.MEAN).getProcessor().getPixels());
  }

  @Test
  void measuresTheWholeDecayOfOnePixel() {
    ImagePlus stack = withTiles(counts(1, 1, 256, 1), "minweight=100 planes=sum");
    assertEquals(1, stack.getOverlay().size());
    assertArrayEquals(
        IntStream.range(0, 256).mapToDouble(z -> stack.getStack().getVoxel(0, 0, z)).toArray(),
        measure(stack).toResultsTable().getColumn("Sum"));
  }

  @Test
  void conservesEachTimeBinsPhotons() {
    ImagePlus stack = withTiles(Samples.decayStack(), "minweight=1000 planes=sum effort=fast");
    Measurements result = measure(stack);
    double[] photons = new double[stack.getStackSize()];
    result.forEachRow(row -> photons[(int) row[1] - 1] += row[2]);
    ImagePlus binned = result.binned(Paint.MEAN);
    for (int i = 1; i <= photons.length; i++) {
      double expected = stack.getStack().getProcessor(i).getStats().mean * 96 * 96;
      assertEquals(Math.rint(expected), photons[i - 1]);
      assertEquals(expected, binned.getStack().getProcessor(i).getStats().mean * 96 * 96, 0.01);
    }
  }

  @Test
  void keepsDimensionsAndCalibrationButNotTheValueScale() {
    ImagePlus image = counts(6, 6, 12, 2);
    image.setDimensions(2, 2, 3);
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.2;
    scale.xOrigin = 10;
    scale.yOrigin = 20;
    scale.frameInterval = 0.05;
    scale.setFunction(Calibration.STRAIGHT_LINE, new double[] {0, 2}, "e");
    ImagePlus binned = measure(withTiles(image, "minweight=50")).binned(Paint.MEAN);
    Calibration kept = binned.getCalibration();
    assertArrayEquals(image.getDimensions(), binned.getDimensions());
    assertEquals(
        List.of(0.2, 10.0, 20.0, 0.05),
        List.of(kept.pixelWidth, kept.xOrigin, kept.yOrigin, kept.frameInterval));
    assertEquals(image.getStatistics().mean, binned.getStatistics().mean, 1e-5);
  }

  @Test
  void keepsTilesAndTheirSelectionThroughTiff() {
    ImagePlus image = counts(30, 30, 1, 3);
    image.setRoi(new OvalRoi(4, 5, 20, 18));
    ResultsTable tiles = new TileTable(tile(image, "minweight=60")).toResultsTable();
    byte[] tiff = new FileSaver(withTiles(image, "minweight=60")).serialize();
    ResultsTable measured = measure(new Opener().deserialize(tiff)).toResultsTable();
    assertArrayEquals(tiles.getColumn("Weight"), measured.getColumn("Sum"));
    assertArrayEquals(tiles.getColumn("Mean"), measured.getColumn("Mean"));
  }

  @Test
  void measuresEachPositionInItsOwnTiles() {
    ImagePlus image =
        floats(2, new float[] {5, 5}, new float[] {1, -2}, new float[] {3, 3}, new float[] {7, 1});
    image.setDimensions(2, 1, 2);
    TileSet tiles = TileRois.read(withTiles(image, "minweight=5 planes=each"));
    ResultsTable table = measure(image, tiles).toResultsTable();
    assertArrayEquals(new double[] {1, 2, 1, 2, 3, 3}, table.getColumn("Tile"));
    assertArrayEquals(new double[] {5, 5, 1, -2, 6, 8}, table.getColumn("Sum"));
    assertRefused(() -> measure(floats(2, new float[2]), tiles), "same Z and T");
  }

  @Test
  void refusesImageOfAnotherSize() {
    TileSet fromOverlay = TileRois.read(withTiles(counts(8, 8, 1, 4), "minweight=30"));
    assertRefused(() -> measure(counts(9, 8, 1, 4), fromOverlay), "8 x 8", "9 x 8");
    TileSet fromTable = new TileSet.Builder().add(1, 1, 0, 0, 8, 8).build();
    ImagePlus larger = counts(9, 8, 1, 4);
    assertRefused(() -> measure(larger, fromTable), "8 x 8", "9 x 8", "selection");
    assertRefused(() -> measure(counts(7, 8, 1, 4), fromTable), "8 x 8", "7 x 8");
    Selection box = Selection.of(larger, new Roi(0, 0, 8, 8));
    assertEquals(1, Measurements.of(larger, fromTable, box, Progress.NONE).rows());
  }

  @Test
  void refusesTilesThatAreNoTiling() {
    ImagePlus image = withTiles(floats(3, new float[] {1, 1, 1}), "minweight=1");
    image.getOverlay().remove(1);
    assertRefused(() -> TileRois.read(image), "none covers the pixel x=1, y=0");
    withTiles(image, "minweight=1").getOverlay().remove(2);
    assertRefused(() -> TileRois.read(image), "none covers the pixel x=2, y=0");
    assertRefused(() -> TileRois.read(counts(2, 2, 1, 1)), "has no tiles");
    assertRefused(
        () -> new TileSet.Builder().add(1, 1, 0, 0, 2, 2).add(2, 1, 1, 0, 2, 2).build(), "overlap");
    assertRefused(
        () -> new TileSet.Builder().add(1, 1, 0, 0, 1, 1).add(1, 1, 1, 0, 1, 1), "more than one");
    assertRefused(() -> new TileSet.Builder().add(1, 1, 0, 0, 0, 1), "empty");
  }
}
