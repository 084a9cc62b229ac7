package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.testing.Widgets;

/** Boxes through Z, as the overlay shows them and as they are read back from it. */
class VolumeTest extends DialogTestBase {

  /** Returns 4 x 4 x 4 voxels, each of which holds 3 in its first frame and 1 in its second. */
  private static ImagePlus volume() {
    ImagePlus image = IJ.createHyperStack("volume", 4, 4, 1, 4, 2, 16);
    IntStream.rangeClosed(1, 8).forEach(i -> image.getStack().getProcessor(i).add(i <= 4 ? 3 : 1));
    return show(image);
  }

  @Test
  void eachSliceShowsItsSectionsAndASavedOverlayIsMeasured(@TempDir Path folder) {
    ImagePlus image = volume();
    macro(run(TILE, "minweight=32 planes=volume labels"));
    assertEquals(8, column("Depth_px").length);
    assertEquals(4, WindowManager.getImage("volume-labels").getNSlices());
    assertEquals(
        Map.of(1, 4L, 2, 4L, 3, 4L, 4, 4L),
        Arrays.stream(image.getOverlay().toArray())
            .collect(Collectors.groupingBy(Roi::getZPosition, Collectors.counting())));
    String file = folder.resolve("saved.tif").toString();
    IJ.saveAsTiff(image, file);
    image.close();
    macro("open(getArgument());" + run(MEASURE, "layout=long"), file);
    double[] sums = column("Sum");
    Arrays.sort(sums);
    assertArrayEquals(IntStream.range(0, 16).mapToDouble(i -> i < 8 ? 8 : 24).toArray(), sums);
  }

  @Test
  void boxesInObjectsAreMeasuredInTheirVoxelsAlone() {
    ImagePlus cells = IJ.createImage("cells", "8-bit black", 4, 4, 4);
    for (int z = 2; z <= 4; z++) {
      ImageProcessor slice = cells.getStack().getProcessor(z);
      slice.setRoi(0, 0, z, 2);
      slice.add(5);
    }
    show(cells);
    volume();
    macro(run(TILE, "minweight=16 planes=volume objects=cells") + run(MEASURE, "layout=long"));
    assertEquals(4 * 2 * (2 + 3 + 4), Arrays.stream(column("Sum")).sum());
  }

  @Test
  void theInspectorSumsTheWholeBoxAndThePreviewFollowsTheSlice() {
    ImagePlus image = volume();
    Widgets dialog = open(TILE);
    dialog.type("32");
    dialog.choose("Planes", "Boxes through Z");
    dialog.expect("8 tiles, at most");
    image.setZ(4);
    Widgets.waitUntil(
        () -> image.getCanvas().getShowAllList().get(1).getZPosition() == 4, dialog::text);
    close(dialog, "OK");
    Widgets measure = open(MEASURE);
    measure.expect("The table gets 16 rows");
    close(measure, "Cancel");
    finish(choose(INSPECT));
    Widgets inspector = Widgets.of("MAX-MIN Tile Inspector");
    inspector.expect("8 voxels, total 24");
    Widgets.onEventThread(() -> ((JComboBox<?>) inspector.field("Along")).setSelectedIndex(1));
    inspector.expect("8 voxels, total 32");
  }

  @Test
  void aSubstackOfBoxesIsRefused() {
    volume();
    macro(
        run(TILE, "minweight=32 planes=volume")
            + "run('Duplicate...', 'title=part duplicate slices=1-3');");
    assertContains("made in 4 slices", failingMacro(run(MEASURE, "image=part")));
  }
}
