package org.maxmintiling.tilers.slicedice;

/**
 * A band of rows that reaches W only with its last row, reduced to what dicing needs: for each
 * listed column, by rising position, its sum and its last pixel. The proof cuts a slice nowhere but
 * between columns and above the last row, so the other rows need not be told apart.
 */
final class Slice {

  final int top;
  final int bottom;
  final int size;
  final int[] columns;
  final long[] sums;
  final long[] lastRow;

  Slice(int top, int bottom, int size, int[] columns, long[] sums, long[] lastRow) {
    this.top = top;
    this.bottom = bottom;
    this.size = size;
    this.columns = columns;
    this.sums = sums;
    this.lastRow = lastRow;
  }

  long weight() {
    long weight = 0;
    for (int i = 0; i < size; i++) {
      weight += sums[i];
    }
    return weight;
  }

  /** Returns a copy that owns its arrays, and lists no empty column. */
  Slice compactCopy() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += sums[i] > 0 ? 1 : 0;
    }
    Slice copy = new Slice(top, bottom, count, new int[count], new long[count], new long[count]);
    int at = 0;
    for (int i = 0; i < size; i++) {
      if (sums[i] > 0) {
        copy.columns[at] = columns[i];
        copy.sums[at] = sums[i];
        copy.lastRow[at++] = lastRow[i];
      }
    }
    return copy;
  }
}
