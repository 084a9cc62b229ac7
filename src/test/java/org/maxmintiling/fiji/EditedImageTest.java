package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Images;

/** Tiles after the everyday edits of their image. */
class EditedImageTest extends FijiTestBase {

  private static final String TILING = run(TILE, "minweight=100");
  private static final String MEASURING = run(MEASURE, "paint=mean");
  private static final String REMEDY = "Run MAX-MIN Tiling... on it again";
  private static final String CHANGED = "have changed since it was tiled";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run('Rotate 90 Degrees Right');",
        "run('Rotate... ', 'angle=30 interpolation=None');",
        "run('Size...', 'width=40 height=30 interpolation=None');",
        "run('Scale...', 'x=1.5 y=1.5 interpolation=None create');"
      })
  void warpedTilesAreRefusedAndThenReplaced(String edit) {
    show(Images.counts(20, 20, 1, 1));
    macro(
        "makePolygon(1, 1, 9, 1, 9, 9, 1, 9); Roi.setName('1'); Overlay.addSelection;"
            + "run('Select None');"
            + TILING
            + edit);
    String message = failingMacro(MEASURING);
    assertContains("rotated or scaled", message);
    assertContains(REMEDY, message);
    macro(TILING);
    Overlay overlay = WindowManager.getCurrentImage().getOverlay();
    assertEquals(1 + column("Tile").length, overlay.size());
    assertEquals(Roi.POLYGON, overlay.get(0).getType());
  }

  @ParameterizedTest
  @ValueSource(strings = {"run('Flip Horizontally', 'stack');", "setSlice(3); setPixel(4, 4, 99);"})
  void changedPixelsGetAWarning(String edit, @TempDir Path folder) {
    show(Images.counts(20, 20, 3, 1));
    macro(
        run(TILE, "minweight=100 planes=sum")
            + "saveAs('Tiff', getArgument()); close(); open(getArgument());"
            + edit
            + MEASURING,
        folder.resolve("tiled.tif").toString());
    assertContains("Warning: The pixels of tiled.tif " + CHANGED, IJ.getLog());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run('32-bit');",
        "run('Flip Vertically', 'stack'); run('Flip Vertically', 'stack');",
        "run('Duplicate...', 'duplicate range=2-3');",
        "run('Fire'); setMinAndMax(0, 3);"
      })
  void theSameValuesGetNone(String edit) {
    show(Images.counts(20, 20, 3, 1));
    macro(run(TILE, "minweight=100 planes=each") + edit + MEASURING);
    assertFalse(IJ.getLog().contains(CHANGED), IJ::getLog);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "makeRectangle(0, 0, 15, 15); run('Crop');",
        "makeRectangle(12, 12, 8, 8); run('Crop');",
        "Overlay.moveSelection(0, 1, 0);",
        "Overlay.moveSelection(0, -1, 0);",
        "Overlay.removeSelection(0);",
        "Overlay.removeSelection(3);"
      })
  void spoiltTilesAreRefusedWithARemedy(String edit) {
    show(Images.counts(20, 20, 1, 1));
    macro(TILING + edit);
    assertContains(REMEDY, failingMacro(MEASURING));
  }
}
