package org.maxmintiling.tilers.compact;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.maxmintiling.testing.Grid;

/** Simulated images that are too large for {@code compact} to solve exactly. */
final class Pictures {

  private Pictures() {}

  static Grid of(int width, int height, IntBinaryOperator pixel) {
    double[] values = new double[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = pixel.applyAsInt(i % width, i / width);
    }
    return new Grid(width, height, values);
  }

  /** Returns counts from a few blobs on a ground of this many counts a pixel. */
  static Grid blobs(int width, int height, double ground, Random random) {
    double[] counts = new double[width * height];
    for (int i = 0; i < ground * counts.length; i++) {
      counts[random.nextInt(counts.length)]++;
    }
    for (int blob = 0; blob < 6; blob++) {
      int centreX = random.nextInt(width);
      int centreY = random.nextInt(height);
      double spread = Math.min(width, height) * (0.04 + 0.1 * random.nextDouble());
      for (int i = 0; i < counts.length / 2; i++) {
        int x = (int) Math.floor(centreX + spread * random.nextGaussian());
        int y = (int) Math.floor(centreY + spread * random.nextGaussian());
        if (x >= 0 && x < width && y >= 0 && y < height) {
          counts[y * width + x]++;
        }
      }
    }
    return new Grid(width, height, counts);
  }

  /** Returns the whole W at which an image has weight for about this many tiles. */
  static double weightFor(Grid grid, int tiles) {
    return Math.ceil(grid.sum(0, 0, grid.width(), grid.height()).doubleValue() / tiles);
  }
}
