package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.maxmintiling.work.Work;

/**
 * A quick estimate of each cell's means, which is as wide a blur as each place allows.
 *
 * <p>It starts from the mean of everything, and doubles the resolution. At each scale, what the
 * estimate still misses is blurred, and added as far as it stands above the noise in that
 * neighbourhood: a local Wiener filter. So flat ground stays flat beside a thin film.
 */
final class Pilot {

  private static final float[] WIDE = {1 / 16f, 4 / 16f, 6 / 16f, 4 / 16f, 1 / 16f};
  private static final float[] NARROW = {1 / 4f, 2 / 4f, 1 / 4f};

  /** The neighbourhood in which the power of what is missed is averaged. */
  private static final float[] WINDOW = gaussian(4);

  /** A strong edge lifts the power of a whole window. This one tells which cells it lies in. */
  private static final float[] SMALL_WINDOW = gaussian(1.2);

  /** The small window's threshold is this share of the large one's power, up to the calm one. */
  private static final double HALO = 0.33;

  /** The power, over the noise's, that noise alone reaches nowhere in a large image. */
  private static final double CALM_THRESHOLD = 3.6;

  /** The threshold where the step before found something, as a real change shows at all scales. */
  private static final double BUSY_THRESHOLD = 1;

  /** A power of so many times its threshold makes a place wholly busy for the next step. */
  private static final double BUSY = 1.5;

  /** How busy a place stays after a step that finds nothing there. */
  private static final double FADE = 0.87;

  /** The share of a window's empty cells that count as noise, since few cells stray further. */
  private static final double BALLAST = 0.3;

  /**
   * A median power is more than noise above the first, plus the second over the root of its cells.
   */
  private static final double SURE = 1.03;

  private static final double DOUBT = 20;
  private static final int SAMPLE = 4093;

  /** Up to so many cells, the windows are wider than the raster, and blur away any change in it. */
  private static final int TINY = 32;

  private static final double MOST_POWER = 1e30;

  private final DoubleUnaryOperator sharedNoise;
  private final double prior;
  private final Work work;

  /** For each cell of the scale in hand, from 0 where it is calm to 1. */
  private float[] busy = {0};

  private Pilot(DoubleUnaryOperator sharedNoise, double prior, Work work) {
    this.sharedNoise = sharedNoise;
    this.prior = prior;
    this.work = work;
  }

  /**
   * Returns the means of features, which differ by no more than about 1.
   *
   * @param sharedNoise the factor on the variance of a sum of so many cells
   */
  static float[][] ofFeatures(Raster raster, DoubleUnaryOperator sharedNoise, Work work) {
    float[][] means = new Pilot(sharedNoise, 1, work).fit(raster, 1);
    if (raster.size() <= TINY) {
      addPlainMisfit(raster, means, sharedNoise.applyAsDouble(raster.size()));
    }
    return means;
  }

  /** Moves each cell toward its raw means, if together they miss by far more than their noise. */
  private static void addPlainMisfit(Raster raster, float[][] means, double shared) {
    int[] lit =
        IntStream.range(0, raster.size())
            .filter(i -> raster.weight[i] > 0 && raster.variance[i] > 0)
            .toArray();
    double squares = 0;
    for (int k = 0; k < means.length; k++) {
      for (int i : lit) {
        double missed = raster.sums[k][i] - raster.weight[i] * means[k][i];
        squares += missed * missed / (raster.variance[i] * shared);
      }
    }
    double freedom = (lit.length - 1.0) * means.length;
    // Chi-squared passes this about once in 10,000 times, with any degrees of freedom.
    if (freedom > 0 && squares > freedom + 4 * Math.sqrt(2 * freedom) + 9) {
      for (int k = 0; k < means.length; k++) {
        for (int i : lit) {
          means[k][i] +=
              (float)
                  ((1 - freedom / squares) * (raster.sums[k][i] / raster.weight[i] - means[k][i]));
        }
      }
    }
  }

  /** Returns the means of one plane of sums, on any scale, whose weights have no noise. */
  static float[] ofPlane(Raster raster, Work work) {
    return new Pilot(cells -> 1, 0, work).fit(raster, 1)[0];
  }

  private float[][] fit(Raster raster, double cellArea) {
    float[][] means = new float[raster.sums.length][1];
    if (raster.size() == 1) {
      for (int k = 0; k < means.length; k++) {
        means[k][0] = raster.weight[0] > 0 ? raster.sums[k][0] / raster.weight[0] : 0;
      }
      return means;
    }
    float[][] coarse = fit(raster.halved(work), 4 * cellArea);
    for (int k = 0; k < means.length; k++) {
      means[k] = raster.doubled(coarse[k], work);
    }
    busy = raster.doubled(busy, work);
    refine(raster, cellArea, WIDE, means);
    refine(raster, cellArea, NARROW, means);
    return means;
  }

  private void refine(Raster raster, double cellArea, float[] kernel, float[][] means) {
    float[] squares = new float[kernel.length];
    double sum = 0;
    for (int i = 0; i < kernel.length; i++) {
      squares[i] = kernel[i] * kernel[i];
      sum += squares[i];
    }
    double shared = sharedNoise.applyAsDouble(cellArea / (sum * sum));
    float[] noise = raster.blurred(raster.variance, squares, work);
    float[][] missed = new float[means.length][];
    for (int k = 0; k < means.length; k++) {
      missed[k] = raster.blurred(residual(raster, k, means[k]), kernel, work);
    }
    Raster powers = powers(raster, missed, noise);
    float[] power = averaged(powers, WINDOW);
    float[] near = averaged(powers, SMALL_WINDOW);
    double everywhere = texture(power, noise, shared);
    float[] weight = raster.blurred(raster.weight, kernel, work);
    raster.forEachRow(
        work,
        y -> {
          for (int i = y * raster.width; i < (y + 1) * raster.width; i++) {
            double threshold =
                shared * (CALM_THRESHOLD + (BUSY_THRESHOLD - CALM_THRESHOLD) * busy[i]);
            double halo = Math.min(CALM_THRESHOLD * shared, HALO * power[i]);
            double own = 1 - Math.max(threshold / power[i], halo / near[i]);
            double kept = Math.max(everywhere * Math.min(1, 2 * busy[i]), own);
            double found = (power[i] / threshold - 1) / (BUSY - 1);
            busy[i] = (float) Math.min(1, Math.max(found, FADE * busy[i]));

            if (kept > 0 && weight[i] > 0) {
              double n = weight[i];
              double gain = kept / (n + prior * noise[i] / n);
              for (int k = 0; k < means.length; k++) {
                means[k][i] += (float) (gain * missed[k][i]);
              }
            }
          }
        });
  }

  /**
   * Returns the share of the median power that is surely not noise. A texture that fills the image
   * shows in that, though it is too weak to show in any one window.
   */
  private static double texture(float[] power, float[] noise, double shared) {
    float[] sample = new float[Math.min(power.length, SAMPLE)];
    int size = 0;
    for (int i = 0; i < sample.length; i++) {
      int cell = (int) ((long) i * power.length / sample.length);
      if (noise[cell] > 0) {
        sample[size++] = power[cell];
      }
    }
    if (size == 0) {
      return 0;
    }
    Arrays.sort(sample, 0, size);
    double cells = (double) size / sample.length * power.length;
    double median = sample[size / 2] / shared;
    return median > SURE + DOUBT / Math.sqrt(cells) ? 1 - 1 / median : 0;
  }

  private float[] residual(Raster raster, int feature, float[] mean) {
    float[] residual = new float[mean.length];
    float[] sums = raster.sums[feature];
    raster.forEachRow(
        work,
        y -> {
          for (int i = y * raster.width; i < (y + 1) * raster.width; i++) {
            residual[i] = sums[i] - raster.weight[i] * mean[i];
          }
        });
    return residual;
  }

  /** Returns the square of what is missed over its noise, in each cell that has any. */
  private Raster powers(Raster raster, float[][] missed, float[] noise) {
    float[] power = new float[noise.length];
    float[] known = new float[noise.length];
    raster.forEachRow(
        work,
        y -> {
          for (int i = y * raster.width; i < (y + 1) * raster.width; i++) {
            if (noise[i] > 0) {
              double squares = 0;
              for (float[] plane : missed) {
                squares += (double) plane[i] * plane[i];
              }
              power[i] = (float) Math.min(squares / (noise[i] * missed.length), MOST_POWER);
              known[i] = 1;
            }
          }
        });
    return new Raster(raster.width, known, known, power);
  }

  private float[] averaged(Raster powers, float[] window) {
    float[] total = powers.blurred(powers.sums[0], window, work);
    float[] filled = powers.blurred(powers.weight, window, work);
    for (int i = 0; i < total.length; i++) {
      double ballast = BALLAST * (1 - filled[i]);
      total[i] = (float) ((total[i] + ballast) / (filled[i] + ballast));
    }
    return total;
  }

  private static float[] gaussian(double sigma) {
    int reach = (int) (2.5 * sigma);
    float[] kernel = new float[2 * reach + 1];
    for (int i = -reach; i <= reach; i++) {
      kernel[i + reach] =
          (float) (StrictMath.exp(-i * i / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI)));
    }
    return kernel;
  }
}
