package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;

/**
 * Keeps samples that a float cannot hold beside the rounded 32-bit image that ImageJ works with.
 *
 * <p>The unrounded planes do not follow later changes to the image's pixels.
 */
public final class DoublePlanes {

  private static final String PROPERTY = DoublePlanes.class.getName();

  private DoublePlanes() {}

  /** Returns a 32-bit image of these planes, which it keeps without copying them. */
  public static ImagePlus image(String title, int width, int height, double[][] planes) {
    ImageStack stack = new ImageStack(width, height);
    for (double[] plane : planes) {
      float[] rounded = new float[plane.length];
      for (int i = 0; i < plane.length; i++) {
        rounded[i] = (float) plane[i];
      }
      stack.addSlice(null, rounded);
    }
    ImagePlus image = new ImagePlus(title, stack);
    image.setProperty(PROPERTY, planes);
    return image;
  }

  /** Returns the unrounded plane at a stack index from 1, or null if the image has none. */
  public static double[] of(ImagePlus image, int stackIndex) {
    Object planes = image.getProperty(PROPERTY);
    return planes instanceof double[][] ? ((double[][]) planes)[stackIndex - 1] : null;
  }
}
