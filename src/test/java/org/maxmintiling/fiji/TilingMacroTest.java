package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.testing.Images;

/** The tiling command as macros call it. */
class TilingMacroTest extends FijiTestBase {

  @Test
  void byDefaultGivesAnOverlayATableAndASummary() {
    ImagePlus image = show(new ImagePlus("nan", new FloatProcessor(2, 2, values(0, 5, -1, 5))));
    image.getProcessor().setf(0, 1, Float.NaN);
    macro(run(TILE, "minweight=5"));
    assertArrayEquals(new String[] {"1", "2"}, names(image.getOverlay().toArray()));
    assertEquals(3, Arrays.stream(column("Pixels")).sum());
    assertContains("2 tiles, at most 2 possible", IJ.getLog());
    assertEquals(1, WindowManager.getImageCount());
    assertNull(RoiManager.getInstance());
  }

  @Test
  void switchesChooseTheOutputs() {
    ImagePlus image = show(new ImagePlus("row", new FloatProcessor(5, 1, values(4, 1, 1, 1, 1))));
    macro(run(TILE, "minweight=4 overlay=false table=0 labels means=true"));
    assertNull(image.getOverlay());
    assertEquals(0, ResultsTable.getResultsTable().size());
    assertArrayEquals(
        new short[] {1, 2, 2, 2, 2}, (short[]) WindowManager.getImage(2).getStack().getPixels(1));
    assertArrayEquals(
        values(4, 1, 1, 1, 1), (float[]) WindowManager.getImage(3).getStack().getPixels(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minweight=5 | 5",
        "minweight=abc | minweight=abc",
        "minweight=1,5 | minweight=1,5",
        "minweight=0 | minweight=0",
        "minweight=NaN | minweight=NaN",
        "minWeight=1 | no option \"minWeight\"",
        "minweight=1 label | no option \"label\"",
        "minweight=1 tiles=2 | not both",
        "labels | Give minweight",
        "minweight=1 algorithm=best | algorithm=best",
        "minweight=1 labels=maybe | labels=maybe",
        "minweight=1 image=[no such] | image=[no such]"
      })
  void aWrongCallStopsTheMacroAndChangesNothing(String options, String part) {
    ImagePlus image = show(ones("ones", 2, 2));
    Overlay overlay = new Overlay(new Roi(0, 0, 1, 1));
    image.setOverlay(overlay);
    assertContains(part, failingMacro(run(TILE, options)));
    assertSame(overlay, image.getOverlay());
    assertEquals(1, overlay.size());
    assertFalse(image.isLocked());
  }

  @Test
  void readsTheMacrosVariables() {
    ImagePlus first = show(ones("first", 4, 1));
    macro(
        "id = getImageID(); w = 1.00001; name = 'bsp'; wanted = false;"
            + "newImage('second', '8-bit white', 1, 1, 1);"
            + run(TILE, "image=&id minweight=&w algorithm=&name table=&wanted"));
    assertEquals(2, first.getOverlay().size());
    assertEquals(0, ResultsTable.getResultsTable().size());
    assertContains("minweight=&nothing", failingMacro(run(TILE, "minweight=&nothing")));
  }

  @Test
  void noImageStopsTheMacro() {
    assertContains("No image is open", failingMacro(run(TILE, "minweight=1")));
  }

  @Test
  void anImageInUseIsRefused() {
    ImagePlus image = show(ones("busy", 2, 2));
    image.lock();
    assertContains("in use", failingMacro(run(TILE, "minweight=1")));
    image.unlock();
  }

  @Test
  void batchModeTilesItsOwnImageAndActivatesTheNewOne() {
    ImagePlus visible = show(ones("visible", 9, 9));
    String seen =
        macro(
            "setBatchMode(true); newImage('a', '8-bit white', 2, 2, 1);"
                + "newImage('b', '8-bit white', 3, 3, 1); selectImage('a');"
                + run(TILE, "minweight=255 labels")
                + "seen = getTitle() + ' ' + nResults; selectImage('b');"
                + run(TILE, "minweight=255")
                + "return seen + ' ' + getTitle() + ' ' + Overlay.size;");
    assertEquals("a-labels 4 b 9", seen);
    assertNull(visible.getOverlay());
  }

  @Test
  void ijRunTilesTheImageItIsGiven() {
    ImagePlus visible = show(ones("visible", 9, 9));
    ImagePlus hidden = ones("hidden", 2, 2);
    finish(
        CompletableFuture.runAsync(
            () -> IJ.run(hidden, TILE, "minweight=1"), job -> new Thread(job).start()));
    assertEquals(4, hidden.getOverlay().size());
    assertNull(visible.getOverlay());
  }

  @Test
  void aSecondRunKeepsTheUsersRoisSelectionAndSlice() {
    ImagePlus image = show(IJ.createImage("stack", "8-bit white", 8, 8, 3));
    Roi own = new OvalRoi(1, 1, 3, 3);
    image.setOverlay(new Overlay(own));
    image.setSlice(2);
    image.setRoi(2, 2, 4, 2);
    Roi selection = image.getRoi();
    macro(run(TILE, "minweight=255") + run(TILE, "minweight=2040"));
    assertEquals(2, image.getOverlay().size());
    assertSame(own, image.getOverlay().get(0));
    assertEquals(selection.getBounds(), image.getOverlay().get(1).getBounds());
    assertEquals(2, image.getOverlay().get(1).getPosition());
    assertSame(selection, image.getRoi());
    assertEquals(2, image.getCurrentSlice());
  }

  @Test
  void theManagerHoldsTheUsersRoisAndOneSetOfTiles() {
    show(ones("ones", 100, 100));
    Roi own = new OvalRoi(1, 1, 3, 3);
    own.setName("cell");
    RoiManager.getRoiManager().addRoi(own);
    String call = run(TILE, "minweight=1 manager table=false overlay=false");
    macro(call + call);
    RoiManager manager = RoiManager.getInstance();
    assertEquals(10_001, manager.getCount());
    assertEquals("cell", manager.getName(0));
    assertEquals("10000", manager.getName(10_000));
  }

  @Test
  void batchModeFillsTheMacrosOwnManager() {
    show(ones("ones", 3, 2));
    assertEquals(
        "6",
        macro(
            "setBatchMode(true);"
                + run(TILE, "minweight=1 manager")
                + "return '' + roiManager('count');"));
    assertNull(RoiManager.getInstance());
  }

  @Test
  void escStopsTheWorkAndTheMacro() {
    AtomicInteger lastRead = new AtomicInteger();
    ImageStack planes =
        new VirtualStack(4, 4, 50) {
          @Override
          public ImageProcessor getProcessor(int slice) {
            lastRead.set(slice);
            if (slice == 10) {
              IJ.setKeyDown(KeyEvent.VK_ESCAPE);
            }
            return ones("plane", 4, 4).getProcessor();
          }
        };
    ImagePlus image = show(new ImagePlus("virtual", planes));
    assertNull(finish(startMacro(run(TILE, "minweight=1 planes=sum"), "")));
    assertEquals(10, lastRead.get());
    assertNull(image.getOverlay());
    assertFalse(image.isLocked());
  }

  @Test
  void saysThatAThresholdIsNoMaskAndHowToMakeItOne() {
    show(row("row", 1, 5, 5, 1));
    macro("setThreshold(4, 9);" + run(TILE, "minweight=5"));
    assertContains("Warning: The threshold has no effect with weights=values", IJ.getLog());
    assertContains("Create Selection", IJ.getLog());
    macro("print('\\\\Clear'); run('Create Selection');" + run(TILE, "minweight=5"));
    assertArrayEquals(new double[] {5, 5}, column("Weight"));
    assertFalse(IJ.getLog().contains("Warning"));
  }

  @Test
  void takesNoiseBackgroundAndExposureByTitle() {
    show(row("the variance", 4, 4, 1, 3));
    show(row("sky", 1, 1, 1, 1));
    show(row("seconds", 2, 2, 4, 4));
    show(row("signal", 7, 7, 3, 5));
    macro(run(TILE, "snr=3 variance=[the variance] backgroundimage=sky exposure=seconds"));
    assertArrayEquals(new double[] {3, 3, 3}, column("SNR"));
    assertArrayEquals(new double[] {3, 3, 0.75}, column("Rate"));
    assertContains("algorithm=sharp", IJ.getLog());
    assertContains("variance=[the variance] backgroundimage=sky", IJ.getLog());
    assertContains("only one", failingMacro(run(TILE, "snr=3 variance=sky sigma=sky")));
  }

  /** The calls as release 0.1.0 recorded them, with the tiles that it gave. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minweight=6 algorithm=compact maxaspect=4 effort=normal weights=values background=0"
            + " negatives=stop planes=current overlay table | 6 6",
        "tiles=2 algorithm=bsp maxaspect=none weights=values background=1 negatives=zero planes=sum"
            + " overlay table | 8 8",
        "minweight=2 algorithm=slice-dice weights=foreground planes=each overlay table | 2 2 2 2"
      })
  void replaysWhatTheReleaseRecorded(String options, String weights) {
    show(Images.floats(4, values(2, 4, 3, 3), values(3, 3, 5, 1)));
    macro(run(TILE, options));
    double[] expected = Arrays.stream(weights.split(" ")).mapToDouble(Double::valueOf).toArray();
    assertArrayEquals(expected, column("Weight"));
    macro(run(MEASURE, "paint=sum table"));
    assertArrayEquals(new double[] {6, 6, 6, 6}, column("Sum"));
    assertArrayEquals(new double[] {1, 1, 2, 2}, column("Slice"));
  }

  private static float[] values(float... values) {
    return values;
  }

  private static String[] names(Roi[] rois) {
    return Arrays.stream(rois).map(Roi::getName).toArray(String[]::new);
  }
}
