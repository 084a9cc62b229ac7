package org.maxmintiling.io.write;

import java.util.Arrays;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;

/** Weights reduced to the means of square blocks, with their contrast stretched. */
final class Thumbnail {

  private static final double SATURATED = 0.005;
  private static final int SAMPLES = 50_000;

  final int width;
  final int height;
  private final float[] values;
  private final double low;
  private final double high;

  Thumbnail(Weights weights, int block) {
    width = (weights.width() - 1) / block + 1;
    height = (weights.height() - 1) / block + 1;
    values = new float[width * height];
    if (weights.sparse().isPresent()) {
      addCells(weights.sparse().get(), block);
    } else {
      averageBlocks(weights, block);
    }
    float[] sample = sortedSample();
    low = sample.length == 0 ? 0 : sample[(int) (SATURATED * sample.length)];
    // The top is set by the pixels above the bottom, which in a sparse image are very few.
    int above = 0;
    while (above < sample.length && sample[above] <= low) {
      above++;
    }
    high =
        above == sample.length
            ? Math.nextUp(low)
            : sample[above + (int) ((1 - SATURATED) * (sample.length - above))];
  }

  /**
   * Returns a brightness from 0 to 1; NaN if masked. Counts are on a square-root scale. That would
   * turn the noise around 0 in signed data bright, so there the scale stays dark as far above 0 as
   * the noise reaches below it, and is logarithmic beyond.
   */
  double level(int x, int y) {
    double value = Math.min(high, Math.max(low, values[y * width + x]));
    return low >= 0
        ? Math.sqrt((value - low) / (high - low))
        : Math.pow(signedScale(value) / signedScale(high), 2);
  }

  private double signedScale(double value) {
    double reaches = value / -low;
    return reaches <= 1 ? reaches + 1 : 2 + Math.log(reaches);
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

  private float[] sortedSample() {
    int step = (values.length / SAMPLES) | 1;
    float[] sample = new float[values.length / step];
    int count = 0;
    for (int i = 0; i < sample.length; i++) {
      if (Float.isFinite(values[i * step])) {
        sample[count++] = values[i * step];
      }
    }
    Arrays.sort(sample, 0, count);
    return Arrays.copyOf(sample, count);
  }
}
