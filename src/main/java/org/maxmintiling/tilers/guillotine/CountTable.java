package org.maxmintiling.tilers.guillotine;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/**
 * The most tiles that edge-to-edge cuts give in every rectangle of a {@link TableExtent}. That is
 * the best sum over the two sides of any cut, or 1 if there is no such cut and the rectangle is
 * itself a tile. There is one row-major array for each size, indexed by position.
 *
 * <p>A size is narrow, and kept in {@link PackedCounts}, if none of its rectangles can hold more
 * tiles than a lane can count; so are all smaller ones. The others are wide, and kept in ints.
 */
public final class CountTable {

  /** The count of a rectangle with no tiling. It stays negative in a sum of two counts. */
  static final int NONE = Integer.MIN_VALUE / 4;

  private static final int ARRAY_OVERHEAD = 40;

  final TableExtent extent;
  final long[][][] narrow;
  final int[][][] wide;

  private final long bound;

  /** Fills the table for an extent that holds at most {@code bound} tiles. */
  public CountTable(TableExtent extent, TileRule rule, long bound, Work work) {
    this.extent = extent;

    this.bound = bound;
    narrow = new long[extent.widest + 1][extent.tallest + 1][];
    boolean hasWideSizes = narrowWidth(extent.tallest) < extent.widest;
    wide = hasWideSizes ? new int[extent.widest + 1][extent.tallest + 1][] : null;
    double narrowShare = hasWideSizes ? 0.3 : 1;
    SingleTiles singles = new SingleTiles(extent, rule);
    new NarrowProgram(this, singles).run(work.part(0, narrowShare));
    if (hasWideSizes) {
      new WideProgram(this, singles).run(work.part(narrowShare, 1));
    }
  }

  /** Returns the memory of a table of all rectangles, with the scratch arrays that fill it. */
  public static double bytes(int width, int height, long bound) {
    // A row is padded by up to 3 lanes; by 1.5 on average, over the widths.
    double lanes = width * (width + 4.0) / 2 + 2;
    double bytes = 2 * lanes * (height * (height + 1.0) / 2 + height + PackedCounts.LANES);
    for (int w = 1; bound > PackedCounts.LIMIT && w <= width; w++) {
      double wideHeights = Math.max(0, height - PackedCounts.LIMIT / w);
      bytes += (width - w + 1.0) * wideHeights * (wideHeights + 1);
    }
    return bytes + (double) ARRAY_OVERHEAD * width * height;
  }

  /** Returns the most tiles between these pixel edges, or a negative number if none fit. */
  public int count(int x0, int y0, int x1, int y1) {
    int grain = extent.grain;
    return countCells(
        (x0 - extent.left) / grain,
        (y0 - extent.top) / grain,
        (x1 - x0) / grain,
        (y1 - y0) / grain);
  }

  /** Returns the best tiling of the whole grid, or no tiles if it has none. */
  public Rectangles tiles() {
    return countCells(0, 0, extent.width, extent.height) < 0
        ? new Rectangles()
        : new CutTracer(this).trace(0, 0, extent.width, extent.height);
  }

  /** Returns the tiles that attain a {@link #count}, which must be positive. */
  public Rectangles tiles(int x0, int y0, int x1, int y1) {
    int grain = extent.grain;
    return new CutTracer(this)
        .trace(
            (x0 - extent.left) / grain,
            (y0 - extent.top) / grain,
            (x1 - x0) / grain,
            (y1 - y0) / grain);
  }

  /** Returns the count of a rectangle of cells, or {@link #NONE}. */
  int countCells(int x, int y, int w, int h) {
    long[] packed = narrow[w][h];
    if (packed == null) {
      return wide[w][h][y * extent.across(w) + x];
    }
    long word = packed[y * PackedCounts.words(extent.across(w)) + (x >> 2)];
    int count = PackedCounts.count(word, x & 3);
    return count < 0 ? NONE : count;
  }

  /** Fills {@code out} with the counts of one size, for the positions from (x, y) to the right. */
  int[] readRow(int x, int y, int w, int h, int[] out) {
    long[] packed = narrow[w][h];
    if (packed == null) {
      System.arraycopy(wide[w][h], y * extent.across(w) + x, out, 0, out.length);
      return out;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = countCells(x + i, y, w, h);
    }
    return out;
  }

  /** Returns the greatest width that is narrow at a height, or 0. */
  int narrowWidth(int h) {
    return Math.min(
        extent.widest, bound > PackedCounts.LIMIT ? PackedCounts.LIMIT / h : extent.widest);
  }
}
