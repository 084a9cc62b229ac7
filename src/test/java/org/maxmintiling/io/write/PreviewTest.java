package org.maxmintiling.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.floats;

import ij.ImagePlus;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.testing.Images;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Progress;

class PreviewTest {

  private static BufferedImage picture(ImagePlus image, Observation pixels, String options)
      throws IOException {
    Run run = Run.of(Source.of(image.getTitle(), pixels), Images.settings(options), Progress.NONE);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Preview.write(run, png);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  /** Returns the colour at a place that is given in the pixels of an image of some width. */
  private static Color at(BufferedImage picture, int width, double x, double y) {
    int zoom = picture.getWidth() / width;
    return new Color(picture.getRGB((int) (x * zoom), (int) (y * zoom)));
  }

  @Test
  void drawsBinsOfObjectsByTheirOutlines() throws IOException {
    ImagePlus image = floats(3, new float[] {1, 1, 1, 1, 1, 1, 1, 1, 1});
    ImagePlus corner = floats(3, new float[] {1, 0, 0, 1, 1, 0, 0, 0, 0});
    Observation pixels =
        ImageSources.observe(image, null).with(Companion.OBJECTS, ImageSources.planes(corner));
    BufferedImage picture = picture(image, pixels, "minweight=3");
    double[][] places = {{1, 0.5}, {1.5, 1}, {2, 1.5}, {0.5, 2}, {2, 0.5}, {1.5, 0}, {0.5, 1}};
    assertEquals(
        List.of(true, true, true, true, false, false, false),
        Arrays.stream(places)
            .map(place -> at(picture, 3, place[0], place[1]))
            .map(colour -> colour.getRed() > colour.getBlue())
            .toList());
  }

  @Test
  void showsNoiseAroundZeroDarkAndMaskedPixelsBlue() throws IOException {
    ImagePlus image = floats(6, new float[] {-3, 0, 3, 20, 60, Float.NaN});
    BufferedImage picture =
        picture(image, ImageSources.observe(image, null), "minweight=80 negatives=keep");
    int[] blue = IntStream.range(0, 6).map(x -> at(picture, 6, x + 0.5, 0.5).getBlue()).toArray();
    assertTrue(blue[0] < blue[1] && blue[1] < blue[2] && blue[2] < 64, Arrays.toString(blue));
    assertTrue(blue[3] > 128 && blue[3] < blue[4], Arrays.toString(blue));
    assertEquals(new Color(0, 20, 90), at(picture, 6, 5.5, 0.5));
  }
}
