package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.FloatProcessor;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The measuring command as macros call it. */
class MeasureMacroTest extends FijiTestBase {

  private static ImagePlus row(String title, float... values) {
    return new ImagePlus(title, new FloatProcessor(values.length, 1, values));
  }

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

  private static float[] pixels(String title) {
    return (float[]) WindowManager.getImage(title).getProcessor().getPixels();
  }
}
