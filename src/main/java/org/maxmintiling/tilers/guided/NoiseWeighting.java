package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import java.util.BitSet;
import org.maxmintiling.work.Work;

/**
 * Makes a raster with a variance of its own behave as photons do, whatever its units.
 *
 * <p>The features are scaled so that their sums are as noisy as the weights. Each cell is then
 * weighed by the light around it over the variance around it, as least squares would. So ground
 * that holds only a background's noise adds nothing to the means beside it.
 */
final class NoiseWeighting {

  private static final float[] NEIGHBOURS = {1 / 4f, 2 / 4f, 1 / 4f};

  /** No cell counts as more photons than one over this, even if its weight has no noise. */
  private static final double LEAST_NOISE = 1e-6;

  private NoiseWeighting() {}

  /** Changes a raster whose usual weight is near 1, and returns the factor on its features. */
  static double apply(Raster raster, BitSet masked, Work work) {
    float[] ones = new float[raster.size()];
    Arrays.fill(ones, 1);
    masked.stream().forEach(cell -> ones[cell] = 0);
    Raster weights = new Raster(raster.width, ones, raster.variance, raster.weight);
    double total = 0;
    for (float variance : raster.variance) {
      total += variance;
    }
    double least = total > 0 ? LEAST_NOISE * raster.size() / total : 1;
    double squaredScale = Math.max(least, NoiseGauge.usual(weights, work));
    for (int i = 0; i < ones.length; i++) {
      double weight = raster.weight[i];
      raster.variance[i] =
          (float)
              Math.max(
                  raster.variance[i] * squaredScale, LEAST_NOISE * LEAST_NOISE * weight * weight);
    }
    float[] light = Pilot.ofPlane(weights, work);
    float[] noise =
        Pilot.ofPlane(new Raster(raster.width, ones, raster.variance, raster.variance), work);
    float[] nearby = raster.blurred(raster.variance, NEIGHBOURS, work);
    double scale = Math.sqrt(squaredScale);
    for (int i = 0; i < ones.length; i++) {
      double variance = Math.max(noise[i], nearby[i] / 2);
      double factor = light[i] > 0 && variance > 0 ? light[i] / variance : 0;
      raster.weight[i] = (float) (raster.weight[i] * factor);
      raster.variance[i] = (float) (raster.variance[i] * factor * factor);
      for (float[] sums : raster.sums) {
        sums[i] = (float) (sums[i] * factor * scale);
      }
    }
    return scale;
  }
}
