package org.maxmintiling.map.figure;

import java.util.Arrays;
import org.maxmintiling.map.Overview;

/**
 * How bright each pixel of a figure is drawn. It starts from a wide blur of the light, and takes on
 * each narrower one only where that differs by more than its noise. So bright structure stays
 * sharp, and single photons do not speckle the ground.
 */
final class Dimming {

  /** Each blur is two passes of a square mean with one of these radii. */
  private static final int[] RADII = {16, 8, 4, 2, 1, 0};

  /** A difference counts from this many variances on. */
  private static final double DOUBT = 10;

  /** The darkest that a pixel with a value is drawn. */
  private static final double DARKEST = 0.1;

  /** Pixels are dimmed if they are fainter than those that hold this share of the light. */
  private static final double UNDIMMED_LIGHT = 0.5;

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
    double[] level = new double[light.length];
    for (int radius : RADII) {
      double[] sums = blurred(light, view.width, radius);
      double[] shares = blurred(seen, view.width, radius);
      double pixels = radius == 0 ? 1 : Math.pow(3 * radius + 1.5, 2);
      for (int i = 0; i < level.length; i++) {
        double finer = seen[i] == 0 ? 0 : Math.max(0, sums[i] / shares[i]);
        double noise = Math.max(finer, level[i]) / (view.countsAWeight * pixels * shares[i]);
        double change = finer - level[i];
        if (radius == RADII[0] || !Double.isFinite(noise)) {
          level[i] = finer;
        } else if (change * change > DOUBT * noise) {
          level[i] += change - DOUBT * noise / change;
        }
      }
    }
    double full = fullLevel(level);
    Arrays.setAll(
        level,
        i ->
            full > 0 ? DARKEST + (1 - DARKEST) * Math.pow(Math.min(1, level[i] / full), GAMMA) : 1);
    return level;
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
