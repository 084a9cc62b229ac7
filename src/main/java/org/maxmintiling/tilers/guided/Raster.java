package org.maxmintiling.tilers.guided;

import java.util.function.IntConsumer;
import org.maxmintiling.work.Work;

/**
 * A guide's sums in arrays, row by row. A masked cell is 0 in all of them, so sums need no test.
 */
final class Raster {

  private static final int CELLS_PER_BAND = 1 << 15;

  final int width;
  final int height;
  final float[] weight;

  /** The variance of each feature's sum, less the weight times its mean. */
  final float[] variance;

  /** By feature, then by cell. */
  final float[][] sums;

  Raster(int width, int height, int features) {
    this(
        width,
        new float[width * height],
        new float[width * height],
        new float[features][width * height]);
  }

  Raster(int width, float[] weight, float[] variance, float[]... sums) {
    this.width = width;
    this.height = weight.length / width;
    this.weight = weight;
    this.variance = variance;
    this.sums = sums;
  }

  int size() {
    return weight.length;
  }

  /** Adds a cell of another raster to one of these. */
  void add(int cell, Raster other, int from) {
    weight[cell] += other.weight[from];
    variance[cell] += other.variance[from];
    for (int k = 0; k < sums.length; k++) {
      sums[k][cell] += other.sums[k][from];
    }
  }

  /** Returns the sums of blocks of 2 x 2 cells. */
  Raster halved(Work work) {
    Raster half = new Raster((width + 1) / 2, (height + 1) / 2, sums.length);
    half.forEachRow(
        work,
        row -> {
          for (int y = 2 * row; y < Math.min(height, 2 * row + 2); y++) {
            for (int x = 0; x < width; x++) {
              half.add(row * half.width + x / 2, this, y * width + x);
            }
          }
        });
    return half;
  }

  /** Runs a task for each row, in parallel, without reporting progress. */
  void forEachRow(Work work, IntConsumer task) {
    int rows = Math.max(1, CELLS_PER_BAND / width);
    work.part(0, 0)
        .forEach(
            (height + rows - 1) / rows,
            band -> {
              for (int y = band * rows; y < Math.min(height, (band + 1) * rows); y++) {
                task.accept(y);
              }
            });
  }

  /** Returns a plane of this size, blurred along both axes, with nothing beyond its edges. */
  float[] blurred(float[] plane, float[] kernel, Work work) {
    float[] result = new float[plane.length];
    int reach = kernel.length / 2;
    forEachRow(
        work,
        y -> {
          float[] source = new float[width];
          float[] column = new float[width];
          for (int row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
            System.arraycopy(plane, row * width, source, 0, width);
            addTimes(column, source, kernel[row - y + reach]);
          }
          float[] padded = new float[width + 2 * reach];
          float[] total = new float[width];
          System.arraycopy(column, 0, padded, reach, width);
          for (int tap = 0; tap < kernel.length; tap++) {
            System.arraycopy(padded, tap, source, 0, width);
            addTimes(total, source, kernel[tap]);
          }
          System.arraycopy(total, 0, result, y * width, width);
        });
    return result;
  }

  /** Java vectorises a loop only if its arrays share one index, which is worth a copy. */
  private static void addTimes(float[] total, float[] values, float factor) {
    for (int i = 0; i < total.length; i++) {
      total[i] += factor * values[i];
    }
  }

  /** Returns a plane of this size, interpolated from one of the {@link #halved} size. */
  float[] doubled(float[] coarse, Work work) {
    float[] result = new float[size()];
    int columns = (width + 1) / 2;
    int rows = (height + 1) / 2;
    forEachRow(
        work,
        y -> {
          int near = y / 2 * columns;
          int far = neighbour(y, rows) * columns;
          for (int x = 0; x < width; x++) {
            int side = neighbour(x, columns);
            float own = 3 * coarse[near + x / 2] + coarse[near + side];
            float other = 3 * coarse[far + x / 2] + coarse[far + side];
            result[y * width + x] = (3 * own + other) / 16;
          }
        });
    return result;
  }

  /** Returns the second nearest of so many coarse cells. */
  private static int neighbour(int fine, int cells) {
    return Math.max(0, Math.min(cells - 1, fine / 2 + 2 * (fine % 2) - 1));
  }
}
