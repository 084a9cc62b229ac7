package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.RoiRotator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Images;
import org.maxmintiling.testing.Refusals;
import org.maxmintiling.work.Progress;

class WarpedTilesTest {

  private static ImagePlus formatOne() {
    return IJ.openImage(
        Path.of("src/test/resources/format-1/stack.overlay.tif").toAbsolutePath().toString());
  }

  @Test
  void tilesOfFormatOneAreKnownByTheirShape() {
    ImagePlus image = formatOne();
    assertEquals(Optional.empty(), PixelDigest.warning(image, Progress.NONE));
    Overlay stored = image.getOverlay();
    for (Overlay warped :
        List.of(
            stored.scale(2.5, 0.7), stored.rotate(33, 3, 2), stored.rotate(90, 3, 2).scale(2, 3))) {
      warped.add(new OvalRoi(0, 0, 2, 2));
      image.setOverlay(warped);
      Refusals.assertRefused(() -> TileRois.read(image), "rotated or scaled");
      assertEquals(1, TileRois.replaceIn(warped, List.of()).size());
    }
  }

  @Test
  void theUsersNumberedRoisAreNotTakenForTiles() {
    Overlay grid = numbered(new Roi(0, 0, 4, 4), new Roi(4, 0, 4, 4), new Roi(8, 0, 4, 4));
    Overlay apart = numbered(new Roi(0, 0, 4, 4), new Roi(5, 0, 6, 4));
    Overlay nested = numbered(new Roi(0, 0, 9, 9), new Roi(2, 2, 3, 3));
    for (Overlay own : List.of(grid, apart, nested, numbered(new Roi(0, 0, 4, 4)))) {
      assertEquals(own.size(), TileRois.replaceIn(own.rotate(20, 0, 0), List.of()).size());
    }
  }

  @Test
  void anOutlineThatTheUserMadeFromATileIsTheirs() {
    List<Roi> tiles = TileRois.of(Images.tile(Images.counts(8, 8, 1, 1), "minweight=50"));
    Overlay overlay = TileRois.replaceIn(null, tiles);
    overlay.add(RoiRotator.rotate(tiles.get(1), 10));
    assertEquals(1, TileRois.replaceIn(overlay, List.of()).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 0 6", "0 0 6 x", "0 0 6 99999999999", "0 0 60 4", "-1 0 6 4"})
  void anEditedPropertyIsRefusedWithARemedy(String box) {
    ImagePlus image = formatOne();
    image.getOverlay().get(0).setProperty("maxmin-box", box);
    Refusals.assertRefused(() -> TileRois.read(image), "maxmin-box is damaged", "on it again");
  }

  private static Overlay numbered(Roi... rois) {
    Overlay overlay = new Overlay();
    for (Roi roi : rois) {
      overlay.add(roi, Integer.toString(overlay.size() + 1));
    }
    return overlay;
  }
}
