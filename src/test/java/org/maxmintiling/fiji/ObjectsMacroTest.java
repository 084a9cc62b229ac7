package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.plugin.frame.RoiManager;
import ij.process.ImageStatistics;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.testing.Images;

/** Tiling within objects, from a label image or the ROI Manager. */
class ObjectsMacroTest extends FijiTestBase {

  private static final String TWO_CELLS =
      "makeOval(1, 1, 14, 12); roiManager('add'); makeOval(16, 4, 12, 15); roiManager('add');";

  @Test
  void noTileMixesTwoLabels() {
    show(row("cells", 7, 7, 7, 9, 9, 9, 0));
    show(row("row", 3, 3, 3, 3, 3, 3, 3));
    macro(run(TILE, "minweight=6 objects=cells"));
    assertArrayEquals(new double[] {9, 9}, column("Weight"));
    assertArrayEquals(new double[] {7, 9}, column("Object"));
  }

  @Test
  void measureOnATilesRoiGivesItsRowEvenFromAFile(@TempDir Path folder) {
    show(Images.counts(30, 20, 1, 1));
    String call = run(TILE, "minweight=100 objects=[ROI Manager] manager");
    String file = folder.resolve("tiled.tif").toString();
    macro(TWO_CELLS + call + call + "run('Select None'); saveAs('Tiff', getArgument());", file);
    double[] weights = column("Weight");
    double[] pixels = column("Pixels");
    assertArrayEquals(new double[] {1, 2}, Arrays.stream(column("Object")).distinct().toArray());
    assertEquals(2 + weights.length, RoiManager.getInstance().getCount());

    ImagePlus reopened = IJ.openImage(file);
    for (int row = 0; row < weights.length; row++) {
      reopened.setRoi(reopened.getOverlay().get(row));
      ImageStatistics measured = reopened.getStatistics();
      assertEquals(pixels[row], measured.pixelCount);
      assertEquals(weights[row], measured.mean * measured.pixelCount, 1e-9);
    }
    macro(run(MEASURE, "image=&file").replace("run(", "file = getArgument(); run("), file);
    assertArrayEquals(weights, column("Sum"));
  }

  @Test
  void aTileWithAHoleKeepsItsPixelsWhenPickedSavedOrRotated() {
    ImagePlus ring = ones("ring", 9, 7);
    ring.getProcessor().set(0);
    ring.getProcessor().setValue(1);
    ring.getProcessor().drawRect(3, 2, 5, 4);
    show(ring);
    ImagePlus image = show(Images.counts(9, 7, 1, 2));
    macro(run(TILE, "tiles=1 objects=ring"));
    double weight = column("Weight")[0];
    ImagePlus reopened = new Opener().deserialize(new FileSaver(image).serialize());
    for (ImagePlus tiled : List.of(image, reopened)) {
      PickedTile.show(tiled, tiled.getOverlay().get(0), 1);
      assertEquals(14, tiled.getStatistics().pixelCount);
      assertEquals(weight / 14, tiled.getStatistics().mean, 1e-9);
    }
    macro("run('Select None'); run('Rotate 90 Degrees Left');" + run(TILE, "tiles=1"));
    assertEquals(1, image.getOverlay().size());
  }

  @Test
  void aDeletedTileIsNoticed() {
    show(Images.counts(30, 20, 1, 1));
    macro(TWO_CELLS + run(TILE, "minweight=100 objects=manager") + "Overlay.removeSelection(2);");
    assertContains("on it again", failingMacro(run(MEASURE, "paint=mean")));
  }

  @Test
  void badObjectsStopTheMacro() {
    show(ones("small", 2, 2));
    show(Images.counts(30, 20, 1, 1));
    String call = run(TILE, "minweight=100 objects=manager");
    assertContains("ROI Manager is not open", failingMacro(call));
    assertContains("2 x 2", failingMacro(run(TILE, "minweight=100 objects=small")));
    macro(TWO_CELLS + "makeOval(10, 4, 12, 9); roiManager('add');");
    assertContains("overlap", failingMacro(call));
  }
}
