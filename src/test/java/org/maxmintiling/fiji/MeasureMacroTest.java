package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.testing.Images;

/** The measuring command as macros call it. */
class MeasureMacroTest extends FijiTestBase {

  @Test
  void paintsMeansOrSums() {
    show(row("row", 4, 1, 1, 1, 1));
    macro(
        run(TILE, "minweight=4")
            + run(MEASURE, "table")
            + run(MEASURE, "image=row paint=sum table=false"));
    assertArrayEquals(new float[] {4, 1, 1, 1, 1}, pixels("row-binned"));
    assertArrayEquals(new float[] {4, 4, 4, 4, 4}, pixels("row-binned-1"));
    assertArrayEquals(new double[] {4, 4}, column("Sum"));
  }

  @Test
  void measuresOneImageInTheTilesOfAnother() {
    show(row("total counts", 4, 1, 1, 1, 1));
    macro(run(TILE, "minweight=4"));
    show(row("iron", 1, 0, 2, 0, 4));
    macro(run(MEASURE, "tilesfrom=[total counts]"));
    assertArrayEquals(new double[] {1, 6}, column("Sum"));
    assertArrayEquals(new double[] {1, 1.5}, column("Mean"));
  }

  @Test
  void tilesSurviveATiffFile(@TempDir Path folder) {
    show(row("row", 4, 1, 1, 1, 1));
    macro(
        run(TILE, "minweight=4")
            + "saveAs('Tiff', getArgument()); close(); open(getArgument());"
            + run(MEASURE, "paint=mean"),
        folder.resolve("tiled.tif").toString());
    assertArrayEquals(new double[] {4, 1}, column("Mean"));
  }

  @Test
  void aSinglePixelGivesItsWholeDecay() {
    ImagePlus stack = IJ.createImage("decay", "16-bit black", 1, 1, 256);
    IntStream.rangeClosed(1, 256).forEach(i -> stack.getStack().getProcessor(i).set(0, i));
    show(stack).setSlice(40);
    macro(run(TILE, "minweight=1000 planes=sum") + run(MEASURE, "paint=sum"));
    assertArrayEquals(IntStream.rangeClosed(1, 256).asDoubleStream().toArray(), column("Sum"));
    assertEquals(40, WindowManager.getImage("decay-binned").getCurrentSlice());
  }

  @Test
  void aSelectionLimitsWhatIsMeasured() {
    show(row("row", 4, 1, 1, 1, 1));
    macro(run(TILE, "minweight=4") + "makeRectangle(0, 0, 3, 1);" + run(MEASURE, "paint=mean"));
    assertArrayEquals(new double[] {4, 2}, column("Sum"));
    assertContains("within its selection", IJ.getLog());
  }

  @Test
  void missingOrUnfittingTilesStopTheMacro() {
    show(row("short", 1, 1));
    macro(run(TILE, "minweight=1"));
    show(row("long", 1, 1, 1));
    assertContains("tilesfrom=[title]", failingMacro(run(MEASURE, "paint=mean")));
    assertContains("3 x 1", failingMacro(run(MEASURE, "tilesfrom=short")));
    assertContains("paint=max", failingMacro(run(MEASURE, "image=short paint=max")));
    assertEquals(2, WindowManager.getImageCount());
  }

  @Test
  void aWideTableHasADecayInEachRow() {
    show(decays("flim"));
    macro(run(TILE, "minweight=6 planes=sum") + run(MEASURE, "layout=wide"));
    assertArrayEquals(new double[] {4, 1}, column("Sum_T1"));
    assertArrayEquals(new double[] {2, 5}, column("Sum_T2"));
    assertEquals("flim", macro("return getResultLabel(1);"));
  }

  @Test
  void aLongTableKeepsItsFirstColumnsAndNamesTheImageAndThePlane() {
    show(decays("flim"));
    macro(run(TILE, "minweight=6 planes=sum") + run(MEASURE, "paint=sum"));
    assertEquals(
        " \tTile\tSlice\tSum\tMean\tPixels\tLabel\tChannel\tZ\tT\tX_px\tY_px\tWidth_px\tHeight_px\tX\tY",
        ResultsTable.getResultsTable().getColumnHeadings());
    assertArrayEquals(new double[] {1, 1, 2, 2}, column("T"));
    assertEquals("flim", macro("return getResultLabel(3);"));
  }

  @Test
  void tilesForEachZOfAnIntensityStackServeEveryTimeBin() {
    show(Images.floats(2, new float[] {1, 1}, new float[] {2, 2})).setTitle("intensity");
    macro(run(TILE, "minweight=2 planes=each"));
    show(IJ.createImage("flim", "8-bit white", 2, 1, 1, 2, 3));
    macro(run(MEASURE, "tilesfrom=intensity layout=wide"));
    assertArrayEquals(new double[] {1, 2, 2}, column("Z"));
    assertArrayEquals(new double[] {510, 255, 255}, column("Sum_T3"));
    assertFalse(IJ.getLog().contains("Warning"));

    show(IJ.createImage("longer", "8-bit white", 2, 1, 5));
    macro(run(MEASURE, "tilesfrom=intensity"));
    assertContains("Planes without tiles have no rows", IJ.getLog());
  }

  @Test
  void aNoiseImageGivesErrorsAndANoiseMap() {
    show(row("sigma", 3, 1, 2, 2, 4));
    show(row("row", 4, 1, 1, 1, 1));
    macro(run(TILE, "minweight=4") + run(MEASURE, "sigma=sigma paint=sum"));
    assertArrayEquals(new double[] {3, 5}, column("Noise"));
    assertArrayEquals(new float[] {3, 5, 5, 5, 5}, pixels("row-noise"));
    assertEquals("row-binned", WindowManager.getCurrentImage().getTitle());
  }

  @Test
  void resultsLookLikeTheirSource() {
    CompositeImage source =
        new CompositeImage(IJ.createImage("two", "16-bit ramp", 40, 40, 2, 1, 1), IJ.COMPOSITE);
    source.setChannelLut(LUT.createLutFromColor(Color.CYAN), 2);
    show(source);
    macro(
        "run('Set... ', 'zoom=400');"
            + run(TILE, "tiles=9 channel=2 means")
            + run(MEASURE, "image=two"));
    ImagePlus binned = WindowManager.getImage("two-binned");
    ImagePlus means = WindowManager.getImage("two-means");
    assertEquals(IJ.COMPOSITE, binned.getCompositeMode());
    assertEquals(Color.CYAN.getRGB(), binned.getLuts()[1].getRGB(255));
    assertEquals(Color.CYAN.getRGB(), means.getLuts()[0].getRGB(255));
    assertEquals(4, binned.getCanvas().getMagnification());
    assertEquals(4, means.getCanvas().getMagnification());
  }

  private static ImagePlus decays(String title) {
    ImagePlus stack = Images.floats(2, new float[] {4, 1}, new float[] {2, 5});
    stack.setDimensions(1, 1, 2);
    stack.setTitle(title);
    return stack;
  }

  @Test
  void theBinnedCopyOfAVirtualStackIsVirtual() {
    VirtualStack planes =
        new VirtualStack(2, 1, 3) {
          @Override
          public ImageProcessor getProcessor(int slice) {
            return row("plane", slice, 3 * slice).getProcessor();
          }
        };
    show(new ImagePlus("virtual", planes));
    macro(
        run(TILE, "minweight=24 planes=sum")
            + run(MEASURE, "table=false")
            + "run('Duplicate...', 'title=copy duplicate');");
    assertTrue(WindowManager.getImage("virtual-binned").getStack().isVirtual());
    assertArrayEquals(
        new float[] {6, 6}, (float[]) WindowManager.getImage("copy").getStack().getPixels(3));
    assertFalse(IJ.getLog().contains(" row"), IJ.getLog());
  }

  @Test
  void savedImagesTellHowTheyWereMade(@TempDir Path folder) {
    ImagePlus counts = show(row("counts", 3, 3));
    counts.setProperty("Info", "Objective = 63x");
    String file = folder.resolve("binned.tif").toString();
    macro(
        run(TILE, "minweight=1")
            + run(TILE, "minweight=2 labels")
            + run(MEASURE, "paint=sum")
            + "save(getArgument());",
        file);
    ImagePlus saved = IJ.openImage(file);
    assertContains(
        "image=counts minweight=2 algorithm=compact", saved.getStringProperty("MAX-MIN tiling"));
    assertContains("paint=sum", saved.getStringProperty("MAX-MIN measuring"));
    assertContains("minweight=2", WindowManager.getImage("counts-labels").getInfoProperty());
    assertEquals("63x", counts.getStringProperty("Objective"));
    assertFalse(counts.getInfoProperty().contains("minweight=1"));
  }

  @Test
  void takesTheBackgroundOffOrWarnsThatTheTilesHadOne() {
    show(row("counts", 13, 15));
    String tile = run(TILE, "minweight=3 background=10");
    macro(tile + run(MEASURE, "background=10"));
    assertArrayEquals(new double[] {3, 5}, column("Sum"));
    assertFalse(IJ.getLog().contains("were made with"), IJ.getLog());
    macro(run(MEASURE, "image=counts"));
    assertArrayEquals(new double[] {13, 15}, column("Sum"));
    assertArrayEquals(new double[] {0, 1}, column("X_px"));
    assertContains("Warning: The tiles were made with background=10", IJ.getLog());
  }

  @Test
  void warnsOfFlagsThatAreLeftOutAndOfNoiseOnlyWhereItIsReported() {
    show(row("dq", 0, 1, 0));
    show(row("counts", 50, 900, 50));
    macro(run(TILE, "snr=3 flags=dq correlation=1") + run(MEASURE, "paint=sum"));
    assertContains("made with flags, but", IJ.getLog());
    assertFalse(IJ.getLog().contains("made with correlation"), IJ.getLog());
    macro("print('\\\\Clear');" + run(MEASURE, "flags=dq gain=1"));
    assertEquals(100, Arrays.stream(column("Sum")).sum());
    assertContains("made with correlation=1, but", IJ.getLog());
    assertFalse(IJ.getLog().contains("made with flags"), IJ.getLog());
  }

  @Test
  void bandsBecomeTheChannelsOfTheBinnedCopy() {
    ImagePlus spectra =
        Images.floats(2, new float[] {1, 2}, new float[] {3, 4}, new float[] {5, 9});
    spectra.setTitle("spectra");
    show(spectra);
    macro(
        run(TILE, "minweight=5 bands=1-2,3 planes=sum channel=2 means")
            + run(MEASURE, "bands=1-2,3"));
    ImagePlus binned = WindowManager.getImage("spectra-binned");
    assertEquals(2, binned.getNChannels());
    assertArrayEquals(new float[] {4, 6}, (float[]) binned.getStack().getPixels(1));
    assertArrayEquals(new float[] {5, 9}, (float[]) binned.getStack().getPixels(2));
  }
}
