package org.maxmintiling.io.write;

import java.util.Arrays;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;

/** Weights reduced to the means of square blocks, with their contrast stretched. */
final class Thumbnail {

  private static final double SATURATED = 0.005;
  private static final int SAMPLES = 200_000;

  final int width;
  final int height;
  private final float[] values;
  private final double low;
  private final double high;

  Thumbnail(Weights weights, int block) {
    width = (weights.width() - 1) / block + 1;
    height = (weights.height() - 1) / block + 1;
    values = new float[width * height];
    if (weights instanceof SparseWeights) {
      addCells((SparseWeights) weights, block);
    } else {
      averageBlocks(weights, block);
    }
    double[] sample = sortedSample();
    // The top is set by the pixels above the bottom, which in a sparse image are very few.
    low = sample.length == 0 ? 0 : sample[(int) (SATURATED * sample.length)];
    double[] above = Arrays.stream(sample).filter(value -> value > low).toArray();
    high = above.length == 0 ? Math.nextUp(low) : above[(int) ((1 - SATURATED) * above.length)];
  }

  /** Returns a brightness from 0 to 1, on a square-root scale as suits counts; NaN if masked. */
  double level(int x, int y) {
    return Math.sqrt(Math.min(1, Math.max(0, (values[y * width + x] - low) / (high - low))));
  }

  private void addCells(SparseWeights cells, int block) {
    for (int y = 0; y < cells.height(); y++) {
      for (int i = cells.start(y); i < cells.start(y + 1); i++) {
        values[y / block * width + cells.column(i) / block] += (float) cells.value(i);
      }
    }
  }

  private void averageBlocks(Weights weights, int block) {
    Weights.Reader reader = weights.reader();
    double[] row = new double[weights.width()];
    for (int by = 0; by < height; by++) {
      double[] sums = new double[width];
      int[] counts = new int[width];
      for (int y = by * block; y < Math.min(weights.height(), (by + 1) * block); y++) {
        reader.read(0, y, row.length, row);
        for (int x = 0; x < row.length; x++) {
          if (!Double.isNaN(row[x])) {
            sums[x / block] += row[x];
            counts[x / block]++;
          }
        }
      }
      for (int bx = 0; bx < width; bx++) {
        values[by * width + bx] = (float) (sums[bx] / counts[bx]);
      }
    }
  }

  private double[] sortedSample() {
    int step = (values.length / SAMPLES) | 1;
    double[] sample = new double[values.length / step];
    Arrays.setAll(sample, i -> values[i * step]);
    return Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
  }
}
