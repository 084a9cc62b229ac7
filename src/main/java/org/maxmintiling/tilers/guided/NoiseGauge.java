package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import java.util.BitSet;
import org.maxmintiling.work.Work;

/**
 * Measures the noise that the cells really have, over the variance that was stated. A camera's
 * counts are not photons, and a rare element is noisier where it is common: smoothing that trusted
 * the stated variance would take such noise for structure.
 *
 * <p>The measure is the <i>contrast</i> of a cell: the square of its mean's distance from that of
 * its two neighbours on a path along the rows, over the stated variance of that. An even slope adds
 * nothing.
 */
final class NoiseGauge {

  /** A contrast over so many times the median is an edge. Noise passes that once in 4,000 times. */
  private static final double EDGE = 30;

  /** Blocks of 4 x 4 cells whose contrast is so many times the usual one have an edge between. */
  private static final double BLOCK_EDGE = 25;

  /** A contrast under this share of the mean is a tie, which few counts often give. */
  private static final double TIE = 1e-9;

  /** Fewer contrasts cannot tell noise from edges, so the stated noise stands. */
  private static final int FEW = 30;

  /** Keeps a picture without noise from dividing by 0. */
  private static final double LEAST = 1e-6;

  /** The variance of a contrast over its squared mean. It is 2, but neighbours share cells. */
  private static final double SCATTER = 4;

  /** Neighbours with less contrast than this share their noise, so that blocks have more. */
  private static final double SHARED = 0.5;

  /** Blocks then have at most this over the neighbours' contrast. The rest is structure. */
  private static final double MOST_SHARED = 1.5;

  private static final int SAMPLE = 1 << 16;

  private NoiseGauge() {}

  /** Returns each cell's factor on a variance that is only a guess, as that of counts is. */
  static float[] ofCounts(Raster raster, Work work) {
    float[] contrasts = contrasts(raster, work);
    float[] sample = sample(contrasts);
    if (sample.length < FEW) {
      return asStated(raster);
    }
    // Resampled pixels agree with their neighbours, and noisy places look like edges. So the noise
    // is under the stated one only if the plain mean and larger blocks say so too.
    double cautious = Math.max(meanUpTo(sample, Double.POSITIVE_INFINITY), inBlocks(raster, work));
    double least = Math.max(LEAST, Math.min(1, cautious));
    return factors(raster, contrasts, Math.max(usual(sample), least), work);
  }

  /**
   * Returns each cell's factor on a variance that is known, which is at least 1.
   *
   * @param correlationKnown whether noise that neighbours share is allowed for elsewhere
   */
  static float[] ofKnown(Raster raster, boolean correlationKnown, Work work) {
    float[] contrasts = contrasts(raster, work);
    float[] sample = sample(contrasts);
    if (sample.length < FEW) {
      return asStated(raster);
    }
    double usual = usual(sample);
    if (!correlationKnown && usual < SHARED) {
      usual = Math.min(inBlocks(raster, work), MOST_SHARED / Math.max(usual, LEAST));
    }
    return factors(raster, contrasts, Math.max(usual, 1), work);
  }

  private static float[] asStated(Raster raster) {
    float[] factors = new float[raster.size()];
    Arrays.fill(factors, 1);
    return factors;
  }

  /** Returns the usual contrast of blocks of 2 x 2 or of 4 x 4 cells, whichever is more. */
  private static double inBlocks(Raster raster, Work work) {
    Raster half = raster.halved(work);
    return Math.max(usual(half, work), usual(half.halved(work), work));
  }

  private static float[] factors(Raster raster, float[] contrasts, double usual, Work work) {
    float[] factors = raster.doubled(localExcess(raster, contrasts, usual, work), work);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = (float) (usual * Math.max(1, factors[i]));
    }
    return factors;
  }

  /** Returns the one factor that the variance of a raster's sums usually needs, or 0. */
  static double usual(Raster raster, Work work) {
    return usual(sample(contrasts(raster, work)));
  }

  /**
   * Returns, for blocks of 2 x 2 cells, the contrast around them over the usual one. Edges are told
   * by larger blocks, whose noise is nearly independent of the contrasts, and so biases nothing.
   */
  private static float[] localExcess(Raster raster, float[] contrasts, double usual, Work work) {
    Raster quarter = raster.halved(work).halved(work);
    BitSet edges = edges(quarter, BLOCK_EDGE * usual);
    Raster blocks = new Raster((raster.width + 1) / 2, (raster.height + 1) / 2, 1);
    for (int y = 0; y < raster.height; y++) {
      for (int x = 0; x < raster.width; x++) {
        float contrast = contrasts[y * raster.width + x];
        if (contrast >= 0 && !edges.get(y / 4 * quarter.width + x / 4)) {
          int block = y / 2 * blocks.width + x / 2;
          blocks.weight[block]++;
          blocks.variance[block] += (float) SCATTER;
          blocks.sums[0][block] += (float) Math.min(contrast / usual, EDGE);
        }
      }
    }
    return Pilot.ofPlane(blocks, work);
  }

  /** Returns the cells that differ from a neighbour by more than a contrast. */
  private static BitSet edges(Raster raster, double most) {
    BitSet edges = new BitSet(raster.size());
    for (int cell = 0; cell < raster.size(); cell++) {
      int right = (cell + 1) % raster.width == 0 ? raster.size() : cell + 1;
      for (int other : new int[] {right, cell + raster.width}) {
        if (other < raster.size()
            && isLit(raster, cell)
            && isLit(raster, other)
            && contrast(raster, other, cell, other) > most) {
          edges.set(cell);
          edges.set(other);
        }
      }
    }
    return edges;
  }

  private static boolean isLit(Raster raster, int cell) {
    return raster.weight[cell] > 0 && raster.variance[cell] > 0;
  }

  /**
   * Returns each cell's contrast, or -1. The path turns at each row's end, and skips dark cells.
   */
  private static float[] contrasts(Raster raster, Work work) {
    float[] contrasts = new float[raster.size()];
    Arrays.fill(contrasts, -1);
    int before = -1;
    int middle = -1;
    for (int y = 0; y < raster.height; y++) {
      work.checkCancelled();
      for (int x = 0; x < raster.width; x++) {
        int cell = y * raster.width + (y % 2 == 0 ? x : raster.width - 1 - x);
        if (isLit(raster, cell)) {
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
    double beside = ((double) variance[before] + variance[after]) * (before == after ? 2 : 1);
    double noise = variance[middle] * own * own + beside * others * others;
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
    Arrays.sort(sample);
    double tie = TIE * meanUpTo(sample, Double.POSITIVE_INFINITY);
    int ties = 0;
    while (ties < sample.length && sample[ties] <= tie) {
      ties++;
    }
    return ties == sample.length ? 0 : meanUpTo(sample, EDGE * sample[(ties + sample.length) / 2]);
  }

  private static double meanUpTo(float[] sample, double most) {
    double total = 0;
    int count = 0;
    for (float contrast : sample) {
      if (contrast <= most) {
        total += contrast;
        count++;
      }
    }
    return total / Math.max(1, count);
  }
}
