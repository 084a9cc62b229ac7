package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.IntProcessor;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/** Views on one plane of an image. Each call loads the plane of a virtual stack once. */
public final class PlaneValues {

  private PlaneValues() {}

  /** Returns the values that Measure reports for the plane at a stack index from 1. */
  public static Weights of(ImagePlus image, int stackIndex) {
    ImageProcessor plane = plane(image, stackIndex);
    Calibration calibration = image.getCalibration();
    boolean hasTable = calibration.calibrated() && plane.getBitDepth() <= 16;
    float[] table = hasTable ? calibration.getCTable() : null;
    return table == null
        ? stored(plane)
        : ArrayWeights.of(i -> table[plane.get(i)], plane.getWidth(), plane.getHeight());
  }

  /** Returns 1 inside the image's threshold, or where the value is not zero if it has none. */
  static Weights foreground(ImagePlus image, int stackIndex) {
    ImageProcessor shown = image.getProcessor();
    if (shown == null || !shown.isThreshold()) {
      return Filters.nonZero(of(image, stackIndex));
    }
    // ImageJ keeps thresholds in stored values, whatever the calibration and the LUT.
    return Filters.between(
        stored(plane(image, stackIndex)), shown.getMinThreshold(), shown.getMaxThreshold());
  }

  private static ImageProcessor plane(ImagePlus image, int stackIndex) {
    ImageProcessor plane =
        image.getStackSize() == 1
            ? image.getProcessor()
            : image.getImageStack().getProcessor(stackIndex);
    if (plane == null
        || plane.getPixels() == null
        || plane.getWidth() != image.getWidth()
        || plane.getHeight() != image.getHeight()) {
      throw new TilingException(
          "Slice " + stackIndex + " cannot be read. Was the image closed, or its file moved?");
    }
    return plane;
  }

  private static Weights stored(ImageProcessor plane) {
    int width = plane.getWidth();
    int height = plane.getHeight();
    Object pixels = plane.getPixels();

    if (pixels instanceof byte[]) {
      return ArrayWeights.of((byte[]) pixels, width, height);
    }
    if (pixels instanceof short[]) {
      return ArrayWeights.of((short[]) pixels, width, height);
    }
    if (pixels instanceof float[]) {
      return ArrayWeights.of((float[]) pixels, width, height);
    }
    int[] ints = (int[]) pixels;
    if (plane instanceof IntProcessor) {
      return ArrayWeights.of(i -> ints[i], width, height);
    }
    double[] own = ((ColorProcessor) plane).getRGBWeights();
    double[] factors = own == null ? ColorProcessor.getWeightingFactors() : own;
    return ArrayWeights.of(i -> brightness(ints[i], factors), width, height);
  }

  /** Measure rounds each RGB pixel to a whole grey level. */
  private static double brightness(int rgb, double[] factors) {
    int red = (rgb >> 16) & 0xff;
    int green = (rgb >> 8) & 0xff;
    int blue = rgb & 0xff;
    return Math.floor(red * factors[0] + green * factors[1] + blue * factors[2] + 0.5);
  }
}
