package org.maxmintiling.tilers.descent;

import java.util.Arrays;

/** Several sums for each cell of a lattice, and their summed-area table. */
final class CellTable {

  /** Sum s of the cell in column x and row y is at {@code (y * columns + x) * depth + s}. */
  double[] cells = new double[0];

  /** By vertical line: for each horizontal one in turn, the sums above and left of the crossing. */
  private double[][] corners = new double[0][];

  private final int depth;
  private double[] alongRows = new double[0];
  private int columns;
  private int rows;

  /** Takes the number of sums in a cell. */
  CellTable(int depth) {
    this.depth = depth;
  }

  void reset(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    int length = columns * rows * depth;
    if (cells.length < length) {
      cells = new double[length];
    } else {
      Arrays.fill(cells, 0, length, 0);
    }
  }

  /** Builds the summed table from the cells. */
  void accumulate() {
    int length = (rows + 1) * depth;
    if (corners.length <= columns) {
      corners = Arrays.copyOf(corners, columns + 1);
    }
    if (alongRows.length < length) {
      alongRows = new double[length];
    }
    Arrays.fill(alongRows, 0, length, 0);
    for (int x = 0; x <= columns; x++) {
      if (corners[x] == null || corners[x].length < length) {
        corners[x] = new double[length];
      }
      double[] line = corners[x];
      for (int y = 0; y < rows; y++) {
        for (int sum = 0; sum < depth; sum++) {
          int at = y * depth + sum;
          alongRows[at] += x == 0 ? 0 : cells[cell(x - 1, y) + sum];
          line[at + depth] = line[at] + alongRows[at];
        }
      }
    }
  }

  /** Returns where the sums of a cell start in {@link #cells}. */
  int cell(int column, int row) {
    return (row * columns + column) * depth;
  }

  /** Returns the sums between two vertical lines above each horizontal one, in a spare array. */
  double[] slab(int left, int right, double[] spare) {
    int length = (rows + 1) * depth;
    double[] slab = spare.length < length ? new double[length] : spare;
    double[] from = corners[left];
    double[] to = corners[right];
    for (int i = 0; i < length; i++) {
      slab[i] = to[i] - from[i];
    }
    return slab;
  }

  /** Returns one sum of a rectangle from the summed table. */
  double lookUp(long span, int sum) {
    double[] left = corners[Span.left(span)];
    double[] right = corners[Span.right(span)];
    int top = Span.top(span) * depth + sum;
    int bottom = Span.bottom(span) * depth + sum;
    return right[bottom] - left[bottom] - (right[top] - left[top]);
  }

  /** Writes all sums of a rectangle from the summed table. */
  void lookUp(long span, double[] sums) {
    sums[0] = lookUp(span, 0);
    for (int sum = 1; sum < depth; sum++) {
      sums[sum] = lookUp(span, sum);
    }
  }

  /** Writes all sums of a rectangle from its own cells, so that no other cell adds to the error. */
  void addUp(long span, double[] sums) {
    for (int sum = 0; sum < depth; sum++) {
      double total = 0;
      for (int y = Span.top(span); y < Span.bottom(span); y++) {
        double row = 0;
        for (int x = Span.left(span); x < Span.right(span); x++) {
          row += cells[cell(x, y) + sum];
        }
        total += row;
      }
      sums[sum] = total;
    }
  }

  /** Returns, for each horizontal line in turn, the sums above it and left of a vertical one. */
  double[] line(int vertical) {
    return corners[vertical];
  }
}
