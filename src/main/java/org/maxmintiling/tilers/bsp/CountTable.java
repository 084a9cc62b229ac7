package org.maxmintiling.tilers.bsp;

/**
 * The best tile count of every rectangle: one row-major array for each size, indexed by position.
 *
 * <p>A size is narrow, and kept in shorts, if none of its rectangles can hold more than {@link
 * #NARROW_LIMIT} tiles; so are all smaller ones. The others are wide, and kept in ints. A rectangle
 * with no tiling holds a number so negative that adding any count of its kind leaves it negative.
 */
final class CountTable {

  /**
   * Three times this fits in a short, so neither a sum of two nor its gain over a third overflows.
   */
  static final int NARROW_LIMIT = 10_000;

  static final short NARROW_NONE = -NARROW_LIMIT - 1;
  static final int WIDE_NONE = Integer.MIN_VALUE / 4;

  private static final int ARRAY_OVERHEAD = 32;

  final int width;
  final int height;
  final short[][][] narrow;
  final int[][][] wide;
  private final long bound;

  /** Creates the table without its arrays, for an image that holds at most {@code bound} tiles. */
  CountTable(int width, int height, long bound) {
    this.width = width;
    this.height = height;
    this.bound = bound;
    narrow = new short[width + 1][height + 1][];
    wide = new int[width + 1][height + 1][];
  }

  /** Returns the memory that a filled table takes, with the scratch arrays that fill it. */
  static double bytes(int width, int height, long bound) {
    double columns = width * (width + 1.0) / 2;
    double bytes = 2 * columns * (height * (height + 1.0) / 2 + height);
    for (int w = 1; bound > NARROW_LIMIT && w <= width; w++) {
      double wideHeights = Math.max(0, height - NARROW_LIMIT / w);
      bytes += (width - w + 1.0) * wideHeights * (wideHeights + 1);
    }
    return bytes + (double) ARRAY_OVERHEAD * width * height;
  }

  /** Returns the greatest width that is narrow at a height, or 0. */
  int narrowWidth(int h) {
    return bound > NARROW_LIMIT ? Math.min(width, NARROW_LIMIT / h) : width;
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

  /** Returns a rectangle's count, or {@link #WIDE_NONE}. */
  int count(int x, int y, int w, int h) {
    int index = y * across(w) + x;
    return narrow[w][h] == null ? wide[w][h][index] : widen(narrow[w][h][index]);
  }

  static int widen(short count) {
    return count < 0 ? WIDE_NONE : count;
  }
}
