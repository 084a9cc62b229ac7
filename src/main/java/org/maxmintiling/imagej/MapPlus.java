package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;

/**
 * A map whose window keeps the first colour of the lookup table for NaN. ImageJ also gives it to
 * every value under the display range, which would then look as if there were none.
 */
final class MapPlus extends ImagePlus {

  /** Takes the pixels, dimensions and calibration of an image of one channel. */
  MapPlus(ImagePlus map) {
    super(map.getTitle(), map.getStack());
    setDimensions(1, map.getNSlices(), map.getNFrames());
    setOpenAsHyperStack(map.getOpenAsHyperStack());
    setCalibration(map.getCalibration());
  }

  @Override
  public void updateImage() {
    img = null;
  }

  @Override
  public Image getImage() {
    Image picture = img;
    ImageProcessor plane = ip;
    if (picture == null && plane != null) {
      picture = plane.createImage();
      if (plane instanceof FloatProcessor
          && picture instanceof BufferedImage
          && !plane.isThreshold()) {
        liftValues(((BufferedImage) picture).getRaster().getDataBuffer(), plane);
      }
      img = picture;
    }
    return picture;
  }

  private static void liftValues(DataBuffer entries, ImageProcessor plane) {
    for (int i = 0; i < plane.getPixelCount(); i++) {
      if (entries.getElem(i) == 0 && !Float.isNaN(plane.getf(i))) {
        entries.setElem(i, 1);
      }
    }
  }
}
