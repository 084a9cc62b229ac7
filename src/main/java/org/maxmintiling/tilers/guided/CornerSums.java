package org.maxmintiling.tilers.guided;

import org.maxmintiling.work.Work;

/** The summed-area table of a raster and its pilot. The sums of one corner lie side by side. */
final class CornerSums {

  static final int WEIGHT = 0;
  static final int VARIANCE = 1;

  /** The weight times the pilot's square, over all features. */
  static final int SQUARES = 2;

  /** From here on, each feature has the weight times its pilot, and then its raw sum. */
  static final int FEATURES = 3;

  /** The sums in a corner. */
  final int depth;

  /** By row of corners, then by corner and sum. */
  final double[][] rows;

  CornerSums(Raster raster, float[][] pilot, Work work) {
    depth = depth(pilot.length);
    rows = new double[raster.height + 1][];
    rows[0] = new double[(raster.width + 1) * depth];
    raster.forEachRow(work, y -> rows[y + 1] = alongRow(raster, pilot, y));
    for (int y = 1; y < rows.length; y++) {
      work.checkCancelled();
      double[] row = rows[y];
      double[] above = rows[y - 1];
      for (int i = 0; i < row.length; i++) {
        row[i] += above[i];
      }
    }
  }

  static int depth(int features) {
    return FEATURES + 2 * features;
  }

  private double[] alongRow(Raster raster, float[][] pilot, int y) {
    double[] row = new double[rows[0].length];
    for (int x = 0; x < raster.width; x++) {
      int cell = y * raster.width + x;
      int at = (x + 1) * depth;
      double weight = raster.weight[cell];
      row[at + WEIGHT] = weight;
      row[at + VARIANCE] = raster.variance[cell];
      for (int k = 0; k < pilot.length; k++) {
        double mean = pilot[k][cell];
        row[at + SQUARES] += weight * mean * mean;
        row[at + FEATURES + 2 * k] = weight * mean;
        row[at + FEATURES + 2 * k + 1] = raster.sums[k][cell];
      }
      for (int i = at; i < at + depth; i++) {
        row[i] += row[i - depth];
      }
    }
    return row;
  }

  /** Writes all sums of a rectangle. */
  void lookUp(int x0, int y0, int x1, int y1, double[] sums) {
    double[] top = rows[y0];
    double[] bottom = rows[y1];
    int left = x0 * depth;
    int right = x1 * depth;
    for (int i = 0; i < depth; i++) {
      sums[i] = bottom[right + i] - bottom[left + i] - (top[right + i] - top[left + i]);
    }
  }
}
