package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Images.tile;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.measure.Calibration;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.work.Progress;

class OutputsTest {

  private static ResultsTable table(ImageTiling run) {
    return ResultsTables.of(new TileTable(run.run()), Progress.NONE);
  }

  @Test
  void hasTheContractsColumns() {
    assertEquals(
        "Label Tile Slice X_px Y_px Width_px Height_px Pixels Weight Mean BX BY Width Height Area XM YM Spread",
        String.join(" ", table(tile(counts(4, 4, 1, 1), "minweight=9")).getHeadings()));
  }

  @ParameterizedTest
  @CsvSource({"10, 20, false", "10, 20, true", "0, 0, true"})
  void agreesWithMeasure(double xOrigin, double yOrigin, boolean invertY) {
    ImagePlus image = new ImagePlus("", counts(30, 24, 1, 2).getProcessor().convertToFloat());
    image.getProcessor().setf(7, 9, Float.NaN);
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.2;
    scale.pixelHeight = 0.3;
    scale.xOrigin = xOrigin;
    scale.yOrigin = yOrigin;
    scale.setInvertY(invertY);
    image.setRoi(3, 2, 25, 20);
    ImageTiling run = tile(image, "minweight=100");
    ResultsTable ours = table(run);
    ResultsTable theirs = new ResultsTable();
    int measures =
        Measurements.AREA | Measurements.MEAN | Measurements.CENTER_OF_MASS | Measurements.RECT;
    for (Roi roi : TileRois.of(run)) {
      image.setRoi(roi);
      new Analyzer(image, measures, theirs).measure();
    }
    for (String column : List.of("Mean", "BX", "BY", "Width", "Height", "Area", "XM", "YM")) {
      assertArrayEquals(theirs.getColumn(column), ours.getColumn(column), 1e-9, column);
    }
  }

  @Test
  void countsAndLabelsOnlyUnmaskedPixels() {
    ImageTiling run = tile(floats(2, new float[] {0, 5, Float.NaN, 5}), "minweight=5");
    assertEquals(2, run.run().size());
    assertEquals(3, Arrays.stream(table(run).getColumn("Pixels")).sum());
    assertEquals(0, TileImages.labels(run).getProcessor().get(0, 1));
    assertEquals(Float.NaN, TileImages.means(run).getProcessor().getf(0, 1));
  }

  @Test
  void labelsExactlyThePixelsOfAnAreaSelection() {
    ImagePlus image = counts(20, 20, 1, 3);
    image.setRoi(new OvalRoi(-4, 3, 18, 12));
    ImageTiling run = tile(image, "minweight=40");
    ImageProcessor labels = TileImages.labels(run).getProcessor();
    ImageProcessor inside = image.createRoiMask();
    for (int i = 0; i < 400; i++) {
      assertEquals(inside.get(i) != 0, labels.get(i) != 0);
    }
    assertEquals(image.getStatistics().area, Arrays.stream(table(run).getColumn("Area")).sum());
  }

  @Test
  void paintsMeans() {
    ImageTiling run = tile(floats(5, new float[] {4, 1, 1, 1, 1}), "minweight=4");
    assertArrayEquals(
        new float[] {4, 1, 1, 1, 1}, (float[]) TileImages.means(run).getProcessor().getPixels());
  }

  @Test
  void keepsLabelsDistinctPastSixteenBits() {
    float[] ones = new float[257 * 256];
    Arrays.fill(ones, 1);
    ImageProcessor labels =
        TileImages.labels(tile(floats(257, ones), "minweight=1")).getProcessor();
    assertEquals(
        65_792, IntStream.range(0, ones.length).mapToDouble(labels::getf).distinct().count());
  }

  @Test
  void replacesOurRoisAndKeepsTheUsers() {
    ImagePlus image = counts(8, 8, 1, 4);
    Roi users = new Roi(1, 1, 2, 2);
    users.setName("1");
    Overlay first = TileRois.replaceIn(new Overlay(users), TileRois.of(tile(image, "minweight=9")));
    ImageTiling run = tile(image, "minweight=99");
    Overlay second = TileRois.replaceIn(first, TileRois.of(run));
    assertEquals(1 + run.run().size(), second.size());
    assertSame(users, second.get(0));
  }

  @Test
  void keepsRoisOfVeryWideImagesWhenSaved() {
    float[] row = new float[100_000];
    row[40_000] = 1;
    row[99_999] = 1;
    List<Roi> rois = TileRois.of(tile(floats(row.length, row), "minweight=1 algorithm=slice-dice"));
    assertEquals(
        List.of(new Rectangle(0, 0, 40_001, 1), new Rectangle(40_001, 0, 59_999, 1)),
        rois.stream()
            .map(roi -> RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi)).getBounds())
            .toList());
  }

  @Test
  void shipsTheSamplesThatTheCodeMakes() {
    for (ImagePlus sample : List.of(Samples.photonCounts(), Samples.decayStack())) {
      ImagePlus shipped = IJ.openImage("samples/" + sample.getTitle());
      assertEquals(sample.getStackSize(), shipped.getStackSize());
      for (int i = 1; i <= sample.getStackSize(); i++) {
        assertArrayEquals(
            (short[]) sample.getStack().getPixels(i), (short[]) shipped.getStack().getPixels(i));
      }
    }
  }
}
