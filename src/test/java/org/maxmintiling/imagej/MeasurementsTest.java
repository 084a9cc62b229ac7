package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Images.tile;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.testing.Images;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class MeasurementsTest {

  private static ImagePlus withTiles(ImagePlus image, String options) {
    image.setOverlay(TileRois.replaceIn(null, TileRois.of(tile(image, options))));
    image.deleteRoi();
    return image;
  }

  private static ImagePlus binned(ImagePlus tiled, Paint paint) {
    return TileImages.binned(new ImageFrame(tiled), measure(tiled), paint, Work.unwatched());
  }

  private static ResultsTable table(Measurements measurements) {
    return ResultsTables.of(measurements.table(Layout.LONG), Progress.NONE);
  }

  private static StoredTiles stored(int... numberAndBox) {
    StoredTiles tiles = new StoredTiles();
    for (int i = 0; i < numberAndBox.length; i += 5) {
      int[] tile = Arrays.copyOfRange(numberAndBox, i, i + 5);
      tiles.add(tile[0], 1, Box.ofSize(tile[1], tile[2], tile[3], tile[4]), 0);
    }
    return tiles;
  }

  private static Measurements measure(ImagePlus tiled) {
    return Images.measure(tiled, TileRois.read(tiled));
  }

  @Test
  void paintsSumsOrMeans() {
    ImagePlus image = withTiles(floats(5, new float[] {4, 1, 1, 1, 1}), "minweight=4");
    assertArrayEquals(
        new float[] {4, 4, 4, 4, 4}, (float[]) binned(image, Paint.SUM).getProcessor().getPixels());
    assertArrayEquals(
        new float[] {4, 1, 1, 1, 1},
        (float[]) binned(image, Paint.MEAN).getProcessor().getPixels());
  }

  @Test
  void measuresTheWholeDecayOfOnePixel() {
    ImagePlus stack = withTiles(counts(1, 1, 256, 1), "minweight=100 planes=sum");
    assertEquals(1, stack.getOverlay().size());
    assertArrayEquals(
        IntStream.range(0, 256).mapToDouble(z -> stack.getStack().getVoxel(0, 0, z)).toArray(),
        table(measure(stack)).getColumn("Sum"));
  }

  @Test
  void conservesEachTimeBinsPhotons() {
    ImagePlus stack = withTiles(Samples.decayStack(), "minweight=1000 planes=sum effort=fast");
    Measurements result = measure(stack);
    double[] photons = new double[stack.getStackSize()];
    result.table(Layout.LONG).forEachRow(row -> photons[(int) row[1] - 1] += row[2]);
    ImagePlus binned = binned(stack, Paint.MEAN);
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
    ImagePlus binned = binned(withTiles(image, "minweight=50"), Paint.MEAN);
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
    ResultsTable tiles =
        ResultsTables.of(new TileTable(tile(image, "minweight=60").run()), Progress.NONE);
    byte[] tiff = new FileSaver(withTiles(image, "minweight=60")).serialize();
    ResultsTable measured = table(measure(new Opener().deserialize(tiff)));
    assertArrayEquals(tiles.getColumn("Weight"), measured.getColumn("Sum"));
    assertArrayEquals(tiles.getColumn("Mean"), measured.getColumn("Mean"));
  }

  @Test
  void measuresEachPositionInItsOwnTiles() {
    ImagePlus image =
        floats(2, new float[] {5, 5}, new float[] {1, -2}, new float[] {3, 3}, new float[] {7, 1});
    image.setDimensions(2, 1, 2);
    TileSet tiles = TileRois.read(withTiles(image, "minweight=5 planes=each"));
    ResultsTable table = table(Images.measure(image, tiles));
    assertArrayEquals(new double[] {1, 2, 1, 2, 3, 3}, table.getColumn("Tile"));
    assertArrayEquals(new double[] {5, 5, 1, -2, 6, 8}, table.getColumn("Sum"));
    assertRefused(() -> Images.measure(floats(2, new float[2]), tiles), "same Z and T");
  }

  @Test
  void refusesImageOfAnotherSize() {
    TileSet fromOverlay = TileRois.read(withTiles(counts(8, 8, 1, 4), "minweight=30"));
    assertRefused(() -> Images.measure(counts(9, 8, 1, 4), fromOverlay), "8 x 8", "9 x 8");
    TileSet fromTable = stored(1, 0, 0, 8, 8).build();
    ImagePlus larger = counts(9, 8, 1, 4);
    assertRefused(() -> Images.measure(larger, fromTable), "8 x 8", "9 x 8", "selection");
    assertRefused(() -> Images.measure(counts(7, 8, 1, 4), fromTable), "8 x 8", "7 x 8");
    larger.setRoi(0, 0, 8, 8);
    assertEquals(1, Images.measure(larger, fromTable).size());
  }

  @Test
  void refusesTilesThatAreNoTiling() {
    ImagePlus image = withTiles(floats(3, new float[] {1, 1, 1}), "minweight=1");
    image.getOverlay().remove(1);
    assertRefused(() -> TileRois.read(image), "none covers the pixel x=1, y=0");
    withTiles(image, "minweight=1").getOverlay().remove(2);
    assertRefused(() -> TileRois.read(image), "none covers the pixel x=2, y=0");
    assertRefused(() -> TileRois.read(counts(2, 2, 1, 1)), "has no tiles");
    assertRefused(() -> stored(1, 0, 0, 2, 2, 2, 1, 0, 2, 2).build(), "overlap");
    assertRefused(() -> stored(1, 0, 0, 1, 1, 1, 1, 0, 1, 1), "more than one");
    assertRefused(() -> stored(1, 0, 0, 0, 1), "empty");
  }
}
