package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.work.Work;

/**
 * A label image that shows neighbours in different colours.
 *
 * <p>A lookup table has 256 entries, so with more labels ImageJ gives a run of them one colour, and
 * those are often neighbours. This image then paints its window itself, until the user sets another
 * table, a contrast or a threshold. Its pixels are the plain labels, and a file keeps the table.
 */
public final class ColouredLabels extends ImagePlus {

  private static final int ENTRIES = 256;

  private final LabelColours colours;
  private final int[] table = new int[ENTRIES];

  /** Takes the pixels, dimensions and calibration of a label image. */
  public ColouredLabels(ImagePlus labels, Work work) {
    super(labels.getTitle(), labels.getStack());
    setDimensions(labels.getNChannels(), labels.getNSlices(), labels.getNFrames());
    setOpenAsHyperStack(labels.getOpenAsHyperStack());
    setCalibration(labels.getCalibration());
    colours = new LabelColours(labels.getStack(), work);
    Arrays.setAll(table, entry -> fitsTable() ? colours.of(entry) : LabelColours.shared(entry));
    IndexColorModel model = new IndexColorModel(Byte.SIZE, ENTRIES, table, 0, false, -1, 0);
    setLut(new LUT(model, 0, top()));
  }

  @Override
  public void updateImage() {
    if (paintsItself()) {
      img = picture();
    } else {
      super.updateImage();
    }
  }

  @Override
  public Image getImage() {
    if (img == null) {
      updateImage();
    }
    return super.getImage();
  }

  private boolean fitsTable() {
    return colours.highestLabel() < ENTRIES;
  }

  private int top() {
    return Math.max(ENTRIES - 1, colours.highestLabel());
  }

  private boolean paintsItself() {
    // ImageJ's constructor comes here before there are colours.
    if (colours == null || ip == null || fitsTable() || ip.isThreshold()) {
      return false;
    }
    LUT shown = ip.getLut();
    return shown != null
        && ip.getMin() == 0
        && ip.getMax() == top()
        && IntStream.range(0, ENTRIES).allMatch(i -> (shown.getRGB(i) & 0xffffff) == table[i]);
  }

  private Image picture() {
    ImageProcessor plane = ip;
    int[] pixels = new int[plane.getPixelCount()];
    Arrays.setAll(pixels, i -> colours.of((int) plane.getf(i)));
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, width, height, pixels);
    return picture;
  }
}
