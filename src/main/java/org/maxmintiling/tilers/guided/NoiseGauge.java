package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/**
 * Measures the noise that the cells really have, over the variance that was stated. A camera's
 * counts are not photons, and a rare element is noisier where it is common: smoothing that trusted
 * the stated variance would take such noise for structure.
 *
 * <p>The measure is the <i>contrast</i> of a cell: the square of its mean's distance from that of
 * its two neighbours in the row, over the stated variance of that. An even slope adds nothing.
 */
final class NoiseGauge {

  /** A contrast over so many times the usual one is an edge, and counts as that much. */
  private static final double EDGE = 9;

  private static final int ROUNDS = 8;

  /** Fewer contrasts cannot show that the noise is less than was stated. */
  private static final int FEW = 30;

  /** Keeps a picture without noise from dividing by 0. */
  private static final double LEAST = 1e-9;

  /** The variance of a contrast over its squared mean. It is 2, but neighbours share cells. */
  private static final double SCATTER = 8;

  private static final int SAMPLE = 1 << 17;

  private NoiseGauge() {}

  /**
   * Returns for each cell the factor by which its variance is to be multiplied.
   *
   * @param least the factor that is to be trusted, whatever the cells show, or 0
   */
  static float[] measure(Raster raster, double least, Work work) {
    Raster half = raster.halved(work);
    float[] contrasts = contrasts(raster, work);
    float[] sample = sample(contrasts);
    // Resampled pixels agree with their neighbours, and rare counts look like edges. So the noise
    // is under the stated one only if the plain mean and larger blocks say so too.
    double cautious =
        Math.max(
            clippedMean(sample, Double.POSITIVE_INFINITY),
            Math.max(
                usual(sample(contrasts(half, work))),
                usual(sample(contrasts(half.halved(work), work)))));
    double lowest = sample.length < FEW ? 1 : Math.min(1, cautious);
    double usual = Math.max(Math.max(usual(sample), lowest), Math.max(least, LEAST));
    float[] factors = raster.doubled(localExcess(raster, contrasts, usual, work), work);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = (float) (usual * Math.max(1, factors[i]));
    }
    return factors;
  }

  /** Returns, for blocks of 2 x 2 cells, the contrast around them over the usual one. */
  private static float[] localExcess(Raster raster, float[] contrasts, double usual, Work work) {
    Raster blocks = new Raster((raster.width + 1) / 2, (raster.height + 1) / 2, 1);
    for (int y = 0; y < raster.height; y++) {
      for (int x = 0; x < raster.width; x++) {
        float contrast = contrasts[y * raster.width + x];
        if (contrast >= 0) {
          int block = y / 2 * blocks.width + x / 2;
          blocks.weight[block]++;
          blocks.variance[block] += (float) SCATTER;
          blocks.sums[0][block] += (float) Math.min(contrast / usual, 2 * EDGE);
        }
      }
    }
    return Pilot.ofPlane(blocks, work);
  }

  /** Returns each cell's contrast, or -1. Empty cells are skipped, however many they are. */
  private static float[] contrasts(Raster raster, Work work) {
    float[] contrasts = new float[raster.size()];
    Arrays.fill(contrasts, -1);
    int before = -1;
    int middle = -1;
    for (int y = 0; y < raster.height; y++) {
      work.checkCancelled();
      for (int cell = y * raster.width; cell < (y + 1) * raster.width; cell++) {
        if (raster.weight[cell] > 0 && raster.variance[cell] > 0) {
          if (before >= 0) {
            contrasts[middle] = contrast(raster, before, middle, cell);
          }
          before = middle;
          middle = cell;
        }
      }
    }
    return contrasts;
  }

  private static float contrast(Raster raster, int before, int middle, int after) {
    double own = 1.0 / raster.weight[middle];
    double others = 1.0 / ((double) raster.weight[before] + raster.weight[after]);
    double squares = 0;
    for (float[] sums : raster.sums) {
      double distance = sums[middle] * own - ((double) sums[before] + sums[after]) * others;
      squares += distance * distance;
    }
    float[] variance = raster.variance;
    double noise =
        variance[middle] * own * own
            + ((double) variance[before] + variance[after]) * others * others;
    return (float) Math.min(Float.MAX_VALUE, squares / (noise * raster.sums.length));
  }

  /** Returns evenly spaced contrasts, enough to tell their mean. */
  private static float[] sample(float[] contrasts) {
    int count = 0;
    for (float contrast : contrasts) {
      count += contrast >= 0 ? 1 : 0;
    }
    float[] sample = new float[Math.min(count, SAMPLE)];
    long seen = 0;
    int taken = 0;
    for (float contrast : contrasts) {
      if (contrast >= 0 && ++seen * sample.length > (long) taken * count) {
        sample[taken++] = contrast;
      }
    }
    return sample;
  }

  /** Returns the mean contrast apart from edges. */
  private static double usual(float[] sample) {
    double mean = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      mean = clippedMean(sample, EDGE * mean);
    }
    return mean;
  }

  private static double clippedMean(float[] sample, double most) {
    double total = 0;
    for (float contrast : sample) {
      total += contrast < most ? contrast : most;
    }
    return total / Math.max(1, sample.length);
  }
}
