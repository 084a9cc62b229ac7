package org.maxmintiling.tilers.slicedice;

import org.maxmintiling.tiling.Rectangles;

/**
 * The paper's additional dicing: two neighbouring slices, to be cut into 3 or 4 tiles if possible.
 *
 * <p>The pair is a grid of four bands (each slice's last row, and the rows above it) by the columns
 * that hold weight. Every partition into at most 4 rectangles is guillotine, and a part that can be
 * cut into j tiles still can when it grows. So the earliest cut that gives j tiles to the first
 * part is as good as any, and a bisection finds it.
 */
final class SlicePair {

  private static final int BANDS = 4;

  private final long need;
  private final int[] xs;
  private final int[] ys;
  private final int size;

  /** Entry [b][c] is the weight above band b and left of listed column c. */
  private final long[][] sums;

  private final Rectangles tiles = new Rectangles();

  SlicePair(Slice upper, Slice lower, int width, long need) {
    this.need = need;
    ys = new int[] {upper.top, upper.bottom - 1, upper.bottom, lower.bottom - 1, lower.bottom};
    xs = new int[upper.size + lower.size + 1];
    sums = new long[BANDS + 1][xs.length];
    int count = 0;
    int i = 0;
    int j = 0;
    long[] bands = new long[BANDS];
    while (i < upper.size || j < lower.size) {
      int x =
          Math.min(
              i < upper.size ? upper.columns[i] : width, j < lower.size ? lower.columns[j] : width);
      i += take(upper, i, x, bands, 0);
      j += take(lower, j, x, bands, 2);
      xs[++count] = x + 1;
      for (int b = 0; b < BANDS; b++) {
        sums[b + 1][count] = sums[b][count] + bands[b];
      }
    }
    xs[count] = width;
    size = count;
  }

  /** Adds a slice's column to the running sums of its two bands, if that column is at x. */
  private static int take(Slice slice, int i, int x, long[] bands, int band) {
    if (i == slice.size || slice.columns[i] != x) {
      return 0;
    }
    bands[band] += slice.sums[i] - slice.lastRow[i];
    bands[band + 1] += slice.lastRow[i];
    return 1;
  }

  /** Returns exactly this many tiles, or none if there are not so many. */
  Rectangles cutInto(int count) {
    cut(0, 0, size, BANDS, count);
    return tiles;
  }

  /** Adds k tiles that fill the given part of the grid and returns true, or adds none. */
  private boolean cut(int c0, int b0, int c1, int b1, int k) {
    if ((sums[b1][c1] - sums[b1][c0] - sums[b0][c1] + sums[b0][c0]) / k < need) {
      return false;
    }
    if (k == 1) {
      tiles.add(xs[c0], ys[b0], xs[c1], ys[b1]);
      return true;
    }
    int mark = tiles.size();
    for (int j = 1; j < k; j++) {
      for (int b = b0 + 1; b < b1; b++) {
        if (cut(c0, b0, c1, b, j) && cut(c0, b, c1, b1, k - j)) {
          return true;
        }
        tiles.truncate(mark);
      }
      int c = earliestColumn(c0, b0, c1, b1, j);
      if (c < c1 && cut(c0, b0, c, b1, j) && cut(c, b0, c1, b1, k - j)) {
        return true;
      }
      tiles.truncate(mark);
    }
    return false;
  }

  /** Returns the least right edge at which the part holds j tiles, or c1 if none before it does. */
  private int earliestColumn(int c0, int b0, int c1, int b1, int j) {
    int mark = tiles.size();
    int fails = c0;
    int holds = c1;
    while (holds - fails > 1) {
      int middle = (fails + holds) >>> 1;
      if (cut(c0, b0, middle, b1, j)) {
        holds = middle;
        tiles.truncate(mark);
      } else {
        fails = middle;
      }
    }
    return holds;
  }
}
