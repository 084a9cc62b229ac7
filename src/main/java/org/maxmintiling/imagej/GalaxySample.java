package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/**
 * A simulated spiral galaxy with its sky taken off, so that many pixels are negative, and each
 * pixel's variance. The same on every machine.
 */
public final class GalaxySample {

  private static final int SIDE = 128;
  private static final double ARCSECONDS_PER_PIXEL = 0.2;

  /** The sky's noise grows by half from the left edge to the right, as under uneven exposure. */
  private static final double SKY_VARIANCE = 100;

  private static final double BULGE_PEAK = 400;
  private static final double BULGE_RADIUS = 2.5;
  private static final double DISC_PEAK = 120;
  private static final double DISC_RADIUS = 14;
  private static final double FLATTENING = 1.3;
  private static final double ARM_CONTRAST = 0.7;
  private static final double ARM_WINDING = 5;

  private GalaxySample() {}

  /** Returns the 128 x 128 image. */
  public static ImagePlus signal() {
    Random random = new Random(SIDE);
    return image(
        "simulated-galaxy.tif",
        (x, y) -> light(x, y) + StrictMath.sqrt(variance(x, y)) * random.nextGaussian());
  }

  /** Returns the variance of each pixel of {@link #signal}. */
  public static ImagePlus variance() {
    return image("simulated-galaxy-variance.tif", GalaxySample::variance);
  }

  private static double variance(double x, double y) {
    return SKY_VARIANCE * (1.25 + x / (2 * SIDE)) + light(x, y);
  }

  private static double light(double x, double y) {
    double radius = StrictMath.hypot(x, FLATTENING * y);
    double arms =
        StrictMath.cos(
            2 * StrictMath.atan2(FLATTENING * y, x) - ARM_WINDING * StrictMath.log1p(radius));
    return BULGE_PEAK * StrictMath.exp(-radius / BULGE_RADIUS)
        + DISC_PEAK * StrictMath.exp(-radius / DISC_RADIUS) * (1 + ARM_CONTRAST * arms);
  }

  /** Fills an image from a function of the distances from its centre. */
  private static ImagePlus image(String title, DoubleBinaryOperator values) {
    FloatProcessor pixels = new FloatProcessor(SIDE, SIDE);
    double centre = (SIDE - 1) / 2.0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        pixels.setf(x, y, (float) values.applyAsDouble(x - centre, y - centre));
      }
    }
    ImagePlus image = new ImagePlus(title, pixels);
    image.getCalibration().pixelWidth = ARCSECONDS_PER_PIXEL;
    image.getCalibration().pixelHeight = ARCSECONDS_PER_PIXEL;
    image.getCalibration().setUnit("arcsec");
    image.setProperty("Info", "A simulated galaxy; not a measurement.\n");
    image.setDisplayRange(pixels.getStats().min, pixels.getStats().max / 3);
    return image;
  }
}
