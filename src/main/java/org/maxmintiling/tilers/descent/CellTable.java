package org.maxmintiling.tilers.descent;

import java.util.Arrays;

/** Several sums for each cell of a lattice, and their summed-area table. */
final class CellTable {

  /** Sum s of the cell in column x and row y is at {@code (y * columns + x) * depth + s}. */
  double[] cells = new double[0];

  /** The sums above and to the left of each crossing of two lines, laid out in the same way. */
  double[] corners = new double[0];

  private final int depth;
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
    int stride = (columns + 1) * depth;
    if (corners.length < stride * (rows + 1)) {
      corners = new double[stride * (rows + 1)];
    }
    Arrays.fill(corners, 0, stride, 0);
    for (int y = 0; y < rows; y++) {
      for (int sum = 0; sum < depth; sum++) {
        int cell = y * columns * depth + sum;
        int corner = (y + 1) * stride + sum;
        corners[corner] = 0;
        double row = 0;
        for (int x = 0; x < columns; x++) {
          row += cells[cell + x * depth];
          corner += depth;
          corners[corner] = corners[corner - stride] + row;
        }
      }
    }
  }

  /** Returns where the sums of a crossing start in {@link #corners}. */
  int corner(int column, int row) {
    return (row * (columns + 1) + column) * depth;
  }

  /** Returns where the sums of a cell start in {@link #cells}. */
  int cell(int column, int row) {
    return (row * columns + column) * depth;
  }

  /** Returns the sums between two vertical lines above each horizontal one, in a spare array. */
  double[] slab(int left, int right, double[] spare) {
    double[] slab = spare.length < (rows + 1) * depth ? new double[(rows + 1) * depth] : spare;
    for (int row = 0; row <= rows; row++) {
      int from = corner(left, row);
      int to = corner(right, row);
      for (int sum = 0; sum < depth; sum++) {
        slab[row * depth + sum] = corners[to + sum] - corners[from + sum];
      }
    }
    return slab;
  }

  /** Returns one sum of a rectangle from the summed table. */
  double lookUp(long span, int sum) {
    int top = corner(Span.left(span), Span.top(span)) + sum;
    int bottom = corner(Span.left(span), Span.bottom(span)) + sum;
    int width = (Span.right(span) - Span.left(span)) * depth;
    return corners[bottom + width] - corners[bottom] - (corners[top + width] - corners[top]);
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
}
