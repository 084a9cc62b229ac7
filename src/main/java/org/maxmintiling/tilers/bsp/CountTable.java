package org.maxmintiling.tilers.bsp;

/**
 * The best tile count of every rectangle: one row-major array for each size, indexed by position.
 *
 * <p>A size is narrow, and kept in {@link Lanes}, if none of its rectangles can hold more tiles
 * than a lane can count; so are all smaller ones. The others are wide, and kept in ints.
 */
final class CountTable {

  /** The count of a rectangle with no tiling. It stays negative in a sum of two counts. */
  static final int NONE = Integer.MIN_VALUE / 4;

  private static final int ARRAY_OVERHEAD = 32;

  final int width;
  final int height;
  final long[][][] narrow;
  final int[][][] wide;
  private final long bound;

  /** Creates the table without its arrays, for an image that holds at most {@code bound} tiles. */
  CountTable(int width, int height, long bound) {
    this.width = width;
    this.height = height;
    this.bound = bound;
    narrow = new long[width + 1][height + 1][];
    wide = new int[width + 1][height + 1][];
  }

  /** Returns the memory that a filled table takes, with the scratch arrays that fill it. */
  static double bytes(int width, int height, long bound) {
    // A row is padded by up to 3 lanes; by 1.5 on average, over the widths.
    double lanes = width * (width + 4.0) / 2 + 2;
    double bytes = 2 * lanes * (height * (height + 1.0) / 2 + height + Lanes.COUNT);
    for (int w = 1; bound > Lanes.LIMIT && w <= width; w++) {
      double wideHeights = Math.max(0, height - Lanes.LIMIT / w);
      bytes += (width - w + 1.0) * wideHeights * (wideHeights + 1);
    }
    return bytes + (double) ARRAY_OVERHEAD * width * height;
  }

  /** Returns the greatest width that is narrow at a height, or 0. */
  int narrowWidth(int h) {
    return bound > Lanes.LIMIT ? Math.min(width, Lanes.LIMIT / h) : width;
  }

  boolean hasWideSizes() {
    return narrowWidth(height) < width;
  }

  /** Returns the number of columns at which a rectangle of this width can start. */
  int across(int w) {
    return width - w + 1;
  }

  /** Returns the number of rows at which a rectangle of this height can start. */
  int down(int h) {
    return height - h + 1;
  }

  /** Returns a rectangle's count, or {@link #NONE}. */
  int count(int x, int y, int w, int h) {
    return readRow(x, y, w, h, new int[1])[0];
  }

  /** Fills {@code out} with the counts of one size, for the positions from (x, y) to the right. */
  int[] readRow(int x, int y, int w, int h, int[] out) {
    long[] lanes = narrow[w][h];
    if (lanes == null) {
      System.arraycopy(wide[w][h], y * across(w) + x, out, 0, out.length);
      return out;
    }
    int row = y * Lanes.words(across(w));
    for (int i = 0; i < out.length; i++) {
      int count = Lanes.count(lanes[row + ((x + i) >> 2)], (x + i) & 3);
      out[i] = count < 0 ? NONE : count;
    }
    return out;
  }
}
