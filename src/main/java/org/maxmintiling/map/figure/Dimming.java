package org.maxmintiling.map.figure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.map.Overview;

/**
 * How bright each pixel of a figure is drawn. The light is blurred only as far as its counts need,
 * so that bright structure stays sharp and single photons do not speckle the ground.
 */
final class Dimming {

  /** A pixel's light is the mean of the smallest square around it with about this many counts. */
  private static final double COUNTS = 60;

  /** The darkest that a pixel with a value is drawn. */
  private static final double DARKEST = 0.16;

  /** Pixels are dimmed if they are fainter than those that hold this share of the light. */
  private static final double UNDIMMED_LIGHT = 0.7;

  private final int width;
  private final int height;

  /** Summed-area tables, with a row and a column of 0 first. */
  private final double[] light;

  private final double[] pixels;

  private Dimming(Overview view) {
    width = view.width;
    height = view.height;
    light = table(pixel -> Float.isNaN(view.light[pixel]) ? 0 : view.light[pixel]);
    pixels = table(pixel -> Float.isNaN(view.light[pixel]) ? 0 : 1);
  }

  /** Returns each pixel's brightness, up to 1. */
  static double[] of(Overview view) {
    Dimming sums = new Dimming(view);
    double enough = view.countsAWeight > 0 ? COUNTS / view.countsAWeight : 0;
    double[] level = new double[view.light.length];
    Arrays.setAll(
        level,
        i -> Float.isNaN(view.light[i]) ? 0 : sums.around(i % view.width, i / view.width, enough));
    double full = fullLevel(level);
    Arrays.setAll(
        level,
        i -> full > 0 ? DARKEST + (1 - DARKEST) * Math.sqrt(Math.min(1, level[i] / full)) : 1);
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

  /** Averages nested squares, each by what it adds to the counts, which leaves no steps. */
  private double around(int x, int y, double enough) {
    double mean = 0;
    double share = 0;
    int reach = Math.max(width, height);
    for (int radius = 0; share < 1; radius += 1 + radius / 3) {
      double sum = within(light, x, y, radius);
      double reached = radius >= reach || sum >= enough ? 1 : Math.max(share, square(sum, enough));
      mean += (reached - share) * Math.max(0, sum) / within(pixels, x, y, radius);
      share = reached;
    }
    return mean;
  }

  private static double square(double sum, double enough) {
    return sum > 0 ? sum * sum / (enough * enough) : 0;
  }

  private double within(double[] table, int x, int y, int radius) {
    int left = Math.max(0, x - radius);
    int right = Math.min(width, x + radius + 1);
    int top = Math.max(0, y - radius) * (width + 1);
    int bottom = Math.min(height, y + radius + 1) * (width + 1);
    return table[bottom + right] - table[bottom + left] - table[top + right] + table[top + left];
  }

  private double[] table(IntToDoubleFunction value) {
    double[] table = new double[(width + 1) * (height + 1)];
    for (int y = 0; y < height; y++) {
      double row = 0;
      for (int x = 0; x < width; x++) {
        row += value.applyAsDouble(y * width + x);
        table[(y + 1) * (width + 1) + x + 1] = table[y * (width + 1) + x + 1] + row;
      }
    }
    return table;
  }
}
