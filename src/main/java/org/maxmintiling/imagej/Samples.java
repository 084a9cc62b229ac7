package org.maxmintiling.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.util.Random;

/**
 * Simulated data to try things on: glowing cells with dark nuclei and bright spots, under Poisson
 * noise. The same on every machine.
 */
public final class Samples {

  private static final double FIELD_MICRONS = 64;
  private static final int TIME_BINS = 32;
  private static final double BIN_NANOSECONDS = 0.4;

  /** For each cell: x, y and radius as shares of the field, brightness, and lifetime in ns. */
  private static final double[][] CELLS = {
    {0.30, 0.32, 0.21, 9, 1.0}, {0.72, 0.42, 0.17, 3, 2.0}, {0.45, 0.76, 0.15, 5, 3.5}
  };

  private static final double[][] SPOTS = {{0.20, 0.24}, {0.41, 0.40}, {0.80, 0.35}, {0.84, 0.84}};
  private static final double SPOT_LIFETIME = 0.6;
  private static final double BACKGROUND = 0.15;

  private Samples() {}

  /** Returns a 256 x 256 image of photon counts. */
  public static ImagePlus photonCounts() {
    return simulate("simulated-photons.tif", 256, 1, 1);
  }

  /** Returns a 96 x 96 FLIM stack of 32 time bins, in which each cell has its own lifetime. */
  public static ImagePlus decayStack() {
    ImagePlus stack = simulate("simulated-flim.tif", 96, TIME_BINS, 20);
    stack.setDimensions(1, 1, TIME_BINS);
    stack.getCalibration().frameInterval = BIN_NANOSECONDS;
    stack.getCalibration().setTimeUnit("ns");
    return stack;
  }

  /** Writes these and the {@link GalaxySample} to the folder that is the only argument. */
  public static void main(String[] args) {
    for (ImagePlus sample :
        new ImagePlus[] {
          photonCounts(), decayStack(), GalaxySample.signal(), GalaxySample.variance()
        }) {
      IJ.saveAsTiff(sample, args[0] + "/" + sample.getTitle());
    }
  }

  private static ImagePlus simulate(String title, int side, int bins, double exposure) {
    Random random = new Random(side);
    ImageStack stack = new ImageStack(side, side);
    for (int bin = 0; bin < bins; bin++) {
      short[] counts = new short[side * side];
      for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
          double rate = rate((x + 0.5) / side, (y + 0.5) / side, bin, bins);
          counts[y * side + x] = poisson(exposure * rate, random);
        }
      }
      stack.addSlice(null, counts);
    }
    ImagePlus image = new ImagePlus(title, stack);
    image.getCalibration().pixelWidth = FIELD_MICRONS / side;
    image.getCalibration().pixelHeight = FIELD_MICRONS / side;
    image.getCalibration().setUnit("micron");
    image.setProperty("Info", "Simulated photon counts; not a measurement.\n");
    image.setDisplayRange(0, image.getProcessor().getStats().max * 0.6);
    return image;
  }

  private static double rate(double x, double y, int bin, int bins) {
    double rate = BACKGROUND / bins;
    for (double[] cell : CELLS) {
      double r = StrictMath.hypot(x - cell[0], (y - cell[1]) * 1.2) / cell[2];
      double body = 1 / (1 + StrictMath.exp((r - 1) * 12));
      double nucleus = 1 / (1 + StrictMath.exp((r - 0.4) * 25));
      rate += cell[3] * (body - 0.75 * nucleus) * decay(cell[4], bin, bins);
    }
    for (double[] spot : SPOTS) {
      double r = StrictMath.hypot(x - spot[0], y - spot[1]) / 0.018;
      rate += 25 * StrictMath.exp(-r * r / 2) * decay(SPOT_LIFETIME, bin, bins);
    }
    return rate;
  }

  /** Returns the share of a source's photons that arrive in one time bin. */
  private static double decay(double lifetime, int bin, int bins) {
    double step = StrictMath.exp(-BIN_NANOSECONDS / lifetime);
    return StrictMath.pow(step, bin) * (1 - step) / (1 - StrictMath.pow(step, bins));
  }

  /** Counts the arrivals, at exponential intervals, that fall within the mean. */
  private static short poisson(double mean, Random random) {
    short count = 0;
    double time = -StrictMath.log(random.nextDouble());
    while (time < mean) {
      count++;
      time -= StrictMath.log(random.nextDouble());
    }
    return count;
  }
}
