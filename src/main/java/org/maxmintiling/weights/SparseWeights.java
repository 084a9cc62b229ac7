package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Weights as the paper's row lists, in O(m + n) memory: entries {@code start(y)} up to {@code
 * start(y + 1)} are the occupied cells of row y, by rising column.
 */
public final class SparseWeights implements Weights {

  private final int width;
  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  private SparseWeights(int width, int[] starts, int[] columns, double[] values) {
    this.width = width;
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /**
   * Collects points in any order, adding up those that share a cell, in O(m + n) time.
   *
   * @param xs each point's column, below {@code width}
   * @param ys each point's row, below {@code height}
   * @param weights each point's weight, finite and not negative
   */
  public static SparseWeights of(int width, int height, int[] xs, int[] ys, double[] weights) {
    int[] order = CountingSort.byRowThenColumn(xs.length, i -> xs[i], width, i -> ys[i], height);
    int[] starts = new int[height + 1];
    int[] columns = new int[xs.length];
    double[] values = new double[xs.length];
    int size = 0;
    int previous = -1;
    for (int i : order) {
      if (previous < 0 || xs[i] != xs[previous] || ys[i] != ys[previous]) {
        columns[size++] = xs[i];
        starts[ys[i] + 1]++;
      }
      values[size - 1] = ExactSum.addRoundingDown(values[size - 1], weights[i]);
      previous = i;
    }
    for (int y = 0; y < height; y++) {
      starts[y + 1] += starts[y];
    }
    return new SparseWeights(width, starts, columns, values);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return starts.length - 1;
  }

  /** Returns the number of occupied cells. */
  public int size() {
    return starts[height()];
  }

  /** Returns the first entry of row y; for y = height, the number of entries. */
  public int start(int y) {
    return starts[y];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns an entry's weight. */
  public double value(int entry) {
    return values[entry];
  }

  /** Returns the same cells with new weights, from a filter that maps each value and keeps 0. */
  public SparseWeights filter(UnaryOperator<Weights> filter) {
    double[] filtered = new double[size()];
    filter.apply(entries()).reader().read(0, 0, filtered.length, filtered);
    return new SparseWeights(width, starts, columns, filtered);
  }

  /** Returns the entries as one dense row, for work that does not care where they are. */
  Weights entries() {
    return ArrayWeights.of(values, size(), 1);
  }

  @Override
  public Reader reader() {
    return (x, y, length, out) -> {
      Arrays.fill(out, 0, length, 0);
      int found = Arrays.binarySearch(columns, starts[y], starts[y + 1], x);
      for (int i = found < 0 ? ~found : found; i < starts[y + 1] && columns[i] - x < length; i++) {
        out[columns[i] - x] = values[i];
      }
    };
  }
}
