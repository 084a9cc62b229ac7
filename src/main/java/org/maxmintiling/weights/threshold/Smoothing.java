package org.maxmintiling.weights.threshold;

import org.maxmintiling.weights.RowBands;
import org.maxmintiling.work.Work;

/**
 * Chooses the square over which a threshold smooths: the one whose mean best predicts the pixel
 * that it leaves out.
 *
 * <p>For counts, a guess s at a pixel v costs v / sqrt(s) + sqrt(s). That is least at the true
 * mean, and unlike a squared error it does not let one bright spot outweigh all the faint light.
 * Other values are judged by the squared error. With noise, only means that stand clear of it
 * guess, or a wide empty sky would blur a small source.
 */
final class Smoothing implements NeighbourMeans.Visitor {

  private static final int WIDEST_RADIUS = 64;

  /** No guess at a count is less than this share of the image's mean. */
  private static final double LEAST_GUESS = 0.1;

  private final boolean onlyClear;

  /** Not above 0 unless the values are counts. */
  private final double meanCount;

  /** By how much the guesses beat one guess for all: the mean count, or else 0. */
  private double gain;

  private boolean guessed;

  private Smoothing(boolean onlyClear, double meanCount) {
    this.onlyClear = onlyClear;
    this.meanCount = meanCount;
  }

  /** Widens the square until that has twice in a row failed to predict the pixels better. */
  static NeighbourMeans best(NetRows scene, Work work) {
    double meanCount = scene.hasNoise() ? 0 : meanCount(scene, work.part(0, 0));
    NeighbourMeans best = new NeighbourMeans(scene, 1);
    double bestGain = Double.NEGATIVE_INFINITY;
    int failures = 0;
    int reach = Math.min(WIDEST_RADIUS, Math.max(1, Math.max(scene.width, scene.sliceHeight) / 4));
    double steps = Integer.numberOfTrailingZeros(WIDEST_RADIUS) + 1;
    for (int step = 0; 1 << step <= reach && failures < 2; step++) {
      NeighbourMeans means = new NeighbourMeans(scene, 1 << step);
      Smoothing tried =
          means.scan(
              () -> new Smoothing(scene.hasNoise(), meanCount),
              Smoothing::plus,
              work.part(step / steps, (step + 1) / steps));
      if (tried.guessed && tried.gain > bestGain) {
        best = means;
        bestGain = tried.gain;
        failures = 0;
      } else if (bestGain > 0) {
        failures++;
      }
    }
    return best;
  }

  /** Returns the mean of the values, or minus infinity if one is negative. */
  private static double meanCount(NetRows scene, Work work) {
    double[] sumAndCount =
        RowBands.scan(
            scene.width,
            scene.height,
            (top, bottom) -> {
              double[] band = new double[2];
              NetRows.Reader reader = scene.reader();
              for (int y = top; y < bottom; y++) {
                reader.read(y);
                for (double value : reader.values) {
                  if (!Double.isNaN(value)) {
                    band[0] += value < 0 ? Double.NEGATIVE_INFINITY : value;
                    band[1]++;
                  }
                }
              }
              return band;
            },
            (upper, lower) -> new double[] {upper[0] + lower[0], upper[1] + lower[1]},
            work);
    return sumAndCount[0] / sumAndCount[1];
  }

  @Override
  public void visit(NeighbourMeans.Row row) {
    double plainRoot = Math.sqrt(meanCount);
    for (int x = 0; x < row.smooth.length; x++) {
      if (onlyClear ? !row.isClear(x) : Double.isNaN(row.smooth[x])) {
        continue;
      }
      guessed = true;
      if (meanCount > 0) {
        double root = Math.sqrt(Math.max(row.smooth[x], LEAST_GUESS * meanCount));
        gain += row.own[x] / plainRoot + plainRoot - (row.own[x] / root + root);
      } else {
        gain += (2 * row.own[x] - row.smooth[x]) * row.smooth[x];
      }
    }
  }

  private Smoothing plus(Smoothing other) {
    gain += other.gain;
    guessed |= other.guessed;
    return this;
  }
}
