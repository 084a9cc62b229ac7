package org.maxmintiling.map.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.map.Overview;
import org.maxmintiling.weights.Box;

/**
 * How bright each pixel of a figure is drawn. It starts from a wide blur of the light, and takes on
 * each narrower one only where that differs by more than its noise. So bright structure stays
 * sharp, and single photons do not speckle the ground.
 */
final class Dimming {

  /** Each blur is two passes of a square mean with one of these radii. */
  private static final int[] RADII = {0, 1, 2, 4, 8, 16};

  /** A difference counts from this many variances on. */
  private static final double DOUBT = 16;

  /** The darkest that a pixel with a value is drawn. */
  private static final double DARKEST = 0.1;

  /** Pixels are dimmed if they are fainter than those that hold this share of the light. */
  private static final double UNDIMMED_LIGHT = 0.65;

  private static final double GAMMA = 2.0 / 3;

  private Dimming() {}

  /** Returns each pixel's brightness, up to 1. */
  static double[] of(Overview view) {
    double[] light = new double[view.light.length];
    double[] seen = new double[light.length];
    for (int i = 0; i < light.length; i++) {
      seen[i] = Float.isNaN(view.light[i]) ? 0 : 1;
      light[i] = seen[i] == 0 ? 0 : view.light[i];
    }
    double[][] shares = new double[RADII.length][];
    Arrays.setAll(shares, scale -> blurred(seen, view.width, RADII[scale]));
    double[][] means = new double[RADII.length][];
    for (int scale = 0; scale < RADII.length; scale++) {
      means[scale] = means(light, view.width, RADII[scale], shares[scale]);
      if (scale > 0 && scale + 2 < RADII.length) {
        trimPeaks(
            light,
            means[scale],
            means(light, view.width, RADII[scale + 2], shares[scale + 2]),
            counts(view, scale));
      }
    }
    double[] level = means[RADII.length - 1];
    for (int scale = RADII.length - 2; scale >= 0; scale--) {
      refine(level, means[scale], shares[scale], counts(view, scale));
    }
    Arrays.setAll(level, i -> seen[i] == 0 ? 0 : level[i]);
    double full = fullLevel(level);
    Arrays.setAll(
        level,
        i ->
            full > 0 ? DARKEST + (1 - DARKEST) * Math.pow(Math.min(1, level[i] / full), GAMMA) : 1);
    return level;
  }

  /** Returns the counts that a blur gathers where the light is 1. */
  private static double counts(Overview view, int scale) {
    double pixels = RADII[scale] == 0 ? 1 : Math.pow(3 * RADII[scale] + 1.5, 2);
    return pixels * (view.countsAWeight > 0 ? view.countsAWeight : Double.POSITIVE_INFINITY);
  }

  /** Takes out most of each clear peak, which would else give the wider blurs a halo. */
  private static void trimPeaks(double[] light, double[] narrow, double[] wide, double counts) {
    for (int i = 0; i < light.length; i++) {
      double most = 2 * wide[i] + DOUBT / counts;
      light[i] *= narrow[i] > most ? most / narrow[i] : 1;
    }
  }

  private static void refine(double[] level, double[] finer, double[] shares, double counts) {
    for (int i = 0; i < level.length; i++) {
      double noise = Math.max(finer[i], level[i]) / (counts * shares[i]);
      double change = finer[i] - level[i];
      if (change * change > DOUBT * noise) {
        level[i] += change - DOUBT * noise / change;
      }
    }
  }

  /** Returns the blur of the unmasked pixels, whose own blur is given. */
  private static double[] means(double[] light, int width, int radius, double[] shares) {
    double[] sums = blurred(light, width, radius);
    double[] means = new double[sums.length];
    Arrays.setAll(means, i -> shares[i] > 1e-9 ? Math.max(0, sums[i] / shares[i]) : 0);
    return means;
  }

  /** Returns the box of the pixels that are clearly lighter than the darkest. */
  static Box litPart(double[] brightness, int width) {
    return IntStream.range(0, brightness.length)
        .filter(i -> brightness[i] > 2 * DARKEST)
        .mapToObj(i -> Box.ofSize(i % width, i / width, 1, 1))
        .reduce(Box::union)
        .orElse(Box.ofSize(0, 0, width, brightness.length / width));
  }

  private static double fullLevel(double[] levels) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    double left = UNDIMMED_LIGHT * Arrays.stream(sorted).sum();
    int index = sorted.length - 1;
    while (index > 0 && left > sorted[index]) {
      left -= sorted[index--];
    }
    return sorted[index];
  }

  private static double[] blurred(double[] plane, int width, int radius) {
    double[] result = plane;
    for (int pass = 0; radius > 0 && pass < 4; pass++) {
      result = turnedRowMeans(result, pass % 2 == 0 ? width : plane.length / width, radius);
    }
    return result;
  }

  /** Returns the running mean along each row, with 0 beyond the ends, as a column. */
  private static double[] turnedRowMeans(double[] plane, int width, int radius) {
    int height = plane.length / width;
    double[] turned = new double[plane.length];
    for (int y = 0; y < height; y++) {
      double sum = 0;
      for (int x = -radius; x < width; x++) {
        sum += x + radius < width ? plane[y * width + x + radius] : 0;
        sum -= x > radius ? plane[y * width + x - radius - 1] : 0;
        if (x >= 0) {
          turned[x * height + y] = sum / (2 * radius + 1);
        }
      }
    }
    return turned;
  }
}
