package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Images.settings;
import static org.maxmintiling.testing.Images.tile;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.Line;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.testing.Images;
import org.maxmintiling.work.Progress;

class WeightsOfImagesTest {

  private static final float NAN = Float.NaN;

  private static double total(ImagePlus image, String options) {
    return Images.summary(tile(image, "minweight=1 " + options)).totalWeight();
  }

  private static ImagePlus bytes(int... values) {
    ByteProcessor pixels = new ByteProcessor(values.length, 1);
    for (int i = 0; i < values.length; i++) {
      pixels.set(i, values[i]);
    }
    return new ImagePlus("bytes", pixels);
  }

  /** Two channels, two slices and two frames of one pixel, whose values are 1, 2, 4 and so on. */
  private static ImagePlus hyperstack() {
    float[][] planes = new float[8][];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = new float[] {1 << i};
    }
    ImagePlus image = floats(1, planes);
    image.setDimensions(2, 2, 2);
    image.setOpenAsHyperStack(true);
    image.setPosition(2, 1, 2);
    return image;
  }

  @Test
  void readsUnsignedSignedAndCalibratedValues() {
    assertEquals(455, total(bytes(200, 255), ""));
    ImagePlus shorts = new ImagePlus("", new ShortProcessor(2, 1, new short[] {-1, -32763}, null));
    assertEquals(65535 + 32773, total(shorts, ""));
    shorts.getCalibration().setSigned16BitCalibration();
    assertEquals(32767 + 5, total(shorts, ""));
    shorts.getProcessor().set(0, 32765);
    assertRefused(() -> total(shorts, ""), "x=0, y=0 is negative (-3)");
    ImagePlus scaled = bytes(10, 20);
    scaled.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {1, 0.25}, "e");
    assertEquals(9.5, total(scaled, ""));
  }

  @Test
  void weighsRgbAsMeasureDoesAndSaysSo() {
    int[] colours = new Random(1).ints(100).toArray();
    ImagePlus image = new ImagePlus("", new ColorProcessor(10, 10, colours));
    Summary summary = Images.summary(tile(image, "minweight=500"));
    assertEquals(image.getStatistics().mean * 100, summary.totalWeight(), 1e-9);
    assertTrue(summary.notes().get(0).contains("RGB"));
  }

  @Test
  void weighsForegroundByThresholdOrNonZeroWhateverTheLut() {
    ImagePlus image = bytes(0, 0, 0, 10, 20, 30, 255);
    image.getProcessor().invertLut();
    assertEquals(4, total(image, "weights=foreground"));
    image.getProcessor().setThreshold(10, 20, ImageProcessor.RED_LUT);
    assertEquals(2, total(image, "weights=foreground"));
    assertEquals(315, total(image, "weights=values"));
    assertEquals(2, total(floats(4, new float[] {-1, 0, NAN, 0.1f}), "weights=foreground"));
  }

  @ParameterizedTest
  @CsvSource({
    "planes=current, 32, 6, 2 1 2",
    "channel=1, 16, 5, 1 1 2",
    "channel=all, 48, 5, 0 1 2",
    "planes=sum, 170, 0, 2 0 0",
    "planes=sum channel=all, 255, 0, 0 0 0",
    "planes=each channel=1, 85, 1, 1 1 1"
  })
  void choosesPlanesOfHyperstack(String options, double total, int slice, String position) {
    ImagePlus image = hyperstack();
    ImageTiling run = tile(image, "minweight=1 " + options);
    assertEquals(total, Images.summary(run).totalWeight());
    assertEquals(slice, run.run().planes().get(0).slice());
    Roi roi = TileRois.of(run).get(0);
    assertEquals(
        position, roi.getCPosition() + " " + roi.getZPosition() + " " + roi.getTPosition());
    assertEquals(6, image.getCurrentSlice());
  }

  @Test
  void refusesChannelThatIsNotThere() {
    assertRefused(() -> total(hyperstack(), "channel=3"), "channel=3", "only 2");
  }

  @Test
  void takesTheBackgroundOffEachPlaneAndMasksOnlyWhatAllPlanesMask() {
    ImagePlus image = floats(3, new float[] {5, NAN, NAN}, new float[] {1, 4, NAN});
    ImageTiling run = tile(image, "minweight=4 planes=sum background=2");
    assertEquals(4, Images.summary(run).totalWeight());
    assertEquals(2, run.run().planes().get(0).tiles().get(0).pixels());
  }

  @Test
  void namesTheSliceAndImagePositionOfBadPixelAndIgnoresThoseOutsideTheSelection() {
    ImagePlus image = floats(3, new float[] {-1, 1, 1}, new float[] {1, 1, -0.1f});
    image.setRoi(1, 0, 2, 1);
    assertEquals(2, total(image, ""));
    assertRefused(() -> total(image, "planes=each"), "x=2, y=0 of slice 2 is negative (-0.1)");
  }

  @Test
  void ignoresLinesAndRefusesSelectionOutsideTheImage() {
    ImagePlus image = bytes(1, 2, 3);
    assertEquals(
        3,
        ImageSources.selection(ImageSources.shape(image).box(), new Line(0, 0, 1, 0))
            .bounds()
            .width());
    assertRefused(
        () -> ImageSources.selection(ImageSources.shape(image).box(), new Roi(5, 5, 2, 2)),
        "outside the image");
    assertRefused(
        () -> ImageSources.observe(image, null).withMask(ImageSources.planes(bytes(1, 1))),
        "2 x 1",
        "3 x 1");
    assertRefused(
        () -> ImageSources.observe(image, null).withMask(ImageSources.planes(bytes(0, 0, 0))),
        "selects nothing");
  }

  @Test
  void reportsLightPlaneAndFinishesTheOthers() {
    ImagePlus image = floats(2, new float[] {5, 5}, new float[] {1, 1}, new float[] {3, 3});
    ImageTiling run = tile(image, "minweight=5 planes=each");
    assertEquals(List.of(1, 3), run.run().planes().stream().map(TiledPlane::slice).toList());
    assertTrue(Images.summary(run).warnings().get(0).startsWith("Slice 2 has no tiles."));
    assertEquals(List.of(1, 1, 3), TileRois.of(run).stream().map(Roi::getPosition).toList());
    assertArrayEquals(new short[] {3, 3}, (short[]) TileImages.labels(run).getStack().getPixels(3));
    assertRefused(() -> tile(image, "minweight=50 planes=each"), "No plane", "planes=sum");
  }

  @Test
  void readsVirtualStackOnePlaneAtTime() {
    ImagePlus real = counts(6, 5, 4, 1);
    List<Integer> reads = new ArrayList<>();
    ImagePlus virtual =
        new ImagePlus(
            "",
            new VirtualStack(6, 5, 4) {
              @Override
              public ImageProcessor getProcessor(int n) {
                reads.add(n);
                return real.getStack().getProcessor(n).duplicate();
              }
            });
    reads.clear();
    assertEquals(total(real, "planes=sum"), total(virtual, "planes=sum"));
    assertEquals(List.of(1, 2, 3, 4), reads);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minweight=abc|positive number",
        "minweight=1,5|without commas",
        "minweight=5d|positive number",
        "minweight=NaN|positive number",
        "minweight=0|positive number",
        "minweight=1e999|positive number",
        "tiles=2.5|whole number",
        "tiles=2 minweight=2|not both",
        "effort=fast|Give minweight",
        "tiles=2 maxaspect=0.5|from 1, or none",
        "tiles=2 background=-1|0 or a positive",
        "tiles=2 channel=0|from 1, or all",
        "tiles=2 algorithm=best|one of compact, "
      })
  void refusesBadOptions(String options, String message) {
    assertRefused(() -> settings(options), message);
  }

  @Test
  void proposesRoundWeightThatGivesVisibleTiles() {
    ImagePlus image = counts(200, 100, 1, 1);
    assertEquals(400, FirstFloor.of(Images.source(image), settings("tiles=1"), Progress.NONE));
  }
}
