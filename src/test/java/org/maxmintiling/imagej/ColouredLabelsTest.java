package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.work.Work;

class ColouredLabelsTest {

  /** Bricks of two pixels, in reading order, with nothing at the first pixel. */
  private static ImagePlus wall(int side) {
    ImageProcessor labels =
        side > 300 ? new FloatProcessor(side, side) : new ShortProcessor(side, side);
    int label = 0;
    for (int i = 1; i < side * side; i++) {
      int x = i % side;
      label += label == 0 || x == 0 || (x + i / side) % 2 == 0 ? 1 : 0;
      labels.setf(i, label);
    }
    return new ImagePlus("wall", labels);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 510})
  void neighboursDifferPlainlyHoweverManyLabelsThereAre(int side) {
    ImagePlus labels = wall(side);
    ImagePlus coloured = new ColouredLabels(labels, Work.unwatched());
    assertSame(labels.getProcessor().getPixels(), coloured.getProcessor().getPixels());
    assertNeighboursDiffer(coloured);
  }

  @Test
  void aFileKeepsTheColoursOfUpTo255Labels() {
    byte[] file = new FileSaver(new ColouredLabels(wall(20), Work.unwatched())).serialize();
    assertNeighboursDiffer(new Opener().deserialize(file));
  }

  @Test
  void theUsersOwnTableTakesOver() {
    ImagePlus coloured = new ColouredLabels(wall(100), Work.unwatched());
    assertNotEquals(0, ((BufferedImage) coloured.getImage()).getRGB(99, 99) & 0xffff);
    coloured.setLut(LUT.createLutFromColor(Color.RED));
    coloured.updateImage();
    assertEquals(Color.RED.getRGB(), ((BufferedImage) coloured.getImage()).getRGB(99, 99));
  }

  private static void assertNeighboursDiffer(ImagePlus image) {
    BufferedImage picture = (BufferedImage) image.getImage();
    ImageProcessor labels = image.getProcessor();
    assertEquals(Color.BLACK.getRGB(), picture.getRGB(0, 0));
    for (int y = 1; y < image.getHeight(); y++) {
      for (int x = 1; x < image.getWidth(); x++) {
        for (int[] other : new int[][] {{x - 1, y}, {x, y - 1}}) {
          double gap = distance(picture.getRGB(x, y), picture.getRGB(other[0], other[1]));
          boolean same = labels.getf(x, y) == labels.getf(other[0], other[1]);
          assertTrue(same ? gap == 0 : gap > 80, "At " + x + ", " + y + " the gap is " + gap);
        }
      }
    }
  }

  private static double distance(int one, int other) {
    Color a = new Color(one);
    Color b = new Color(other);
    return Math.hypot(
        Math.hypot(a.getRed() - b.getRed(), a.getGreen() - b.getGreen()),
        a.getBlue() - b.getBlue());
  }
}
