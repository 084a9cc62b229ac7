package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Widgets;

/** How much of the data the overlay covers on the screen. */
class BordersOnScreenTest extends FijiTestBase {

  private static final int SIDE = 128;

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16, 256})
  void bordersShowButHideLittleAtAnyZoomEvenFromAFile(int pixelsPerTile) {
    ImagePlus image = show(ones("ones", SIDE, SIDE));
    macro(run(TILE, "table=false effort=fast minweight=" + pixelsPerTile));
    image.setDisplayRange(1, 2);
    ImagePlus reopened = show(new Opener().deserialize(new FileSaver(image).serialize()));
    assertEquals(Roi.class, reopened.getOverlay().get(0).getClass());
    for (ImagePlus shown : List.of(image, reopened)) {
      for (double zoom : new double[] {0.25, 0.5, 1, 2, 4}) {
        double ink = ink(shown, zoom);
        assertTrue(ink > 0.01 && ink < 0.45, "At a zoom of " + zoom + " the ink is " + ink);
      }
    }
  }

  /** Returns how far the borders move the black pixels towards their colour, from 0 to 1. */
  private static double ink(ImagePlus image, double zoom) {
    int side = (int) (SIDE * zoom);
    BufferedImage screen = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Widgets.onEventThread(
        () -> {
          image.updateImage();
          image.getCanvas().setMagnification(zoom);
          image.getCanvas().paint(screen.getGraphics());
        });
    return IntStream.range(0, side * side)
        .mapToDouble(i -> new Color(screen.getRGB(i % side, i / side)).getRed() / 255.0)
        .average()
        .orElseThrow();
  }
}
