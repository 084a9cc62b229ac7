package org.maxmintiling.tilers.guillotine;

import org.maxmintiling.work.Work;

/**
 * Fills the narrow sizes of a {@link CountTable}, a height at a time.
 *
 * <p>The two parts of a horizontal cut have the whole's width, so their arrays share its stride and
 * the cut is one element-wise pass over all positions. Vertical cuts get the same form from
 * column-major copies of the arrays of the current height. Widths are independent in the first step
 * and rows in the second, so both run in parallel. Between the steps, the arrays of the current
 * height hold sums, not stored {@link PackedCounts}.
 */
final class NarrowProgram {

  /**
   * The cuts that this many heights make into finished sizes are done together, while those sizes
   * are in the cache. Fetching them from memory for every height would take most of the time.
   */
  private static final int BATCH = 16;

  private final CountTable table;
  private final TableExtent extent;

  NarrowProgram(CountTable table) {
    this.table = table;
    extent = table.extent;
  }

  void run(Work work) {
    for (int h = 1; h <= extent.tallest && table.narrowWidth(h) > 0; h++) {
      int height = h;
      Work step = work.part(done(h - 1), done(h));
      step.part(0, 0.5)
          .forEachWith(
              table.narrowWidth(h),
              () -> {
                long[] scratch = new long[PackedCounts.words(extent.width) * extent.down(height)];
                return i -> cutHorizontally(i + 1, height, scratch);
              });
      int words = PackedCounts.words(extent.down(h));
      int slabs = Math.min(words, work.threads());
      step.part(0.5, 1)
          .forEach(
              slabs,
              i -> {
                int top = PackedCounts.LANES * (words * i / slabs);
                int bottom =
                    Math.min(extent.down(height), PackedCounts.LANES * (words * (i + 1) / slabs));
                cutVertically(height, top, bottom - top, step);
              });
    }
  }

  /** Returns roughly the share of the work that the heights up to h take. */
  private double done(int h) {
    double u = h / (double) extent.tallest;
    return u * (1 + u - u * u);
  }

  /** Starts a size from its horizontal cuts and its single tiles. */
  private void cutHorizontally(int w, int h, long[] scratch) {
    int stride = PackedCounts.words(extent.across(w));
    long[][] ofWidth = table.narrow[w];
    int first = h - (h - 1) % BATCH;
    if (h == first) {
      for (int k = h; k < h + BATCH && k <= extent.tallest && w <= table.narrowWidth(k); k++) {
        ofWidth[k] = new long[stride * extent.down(k)];
        improveByCuts(ofWidth, k, k - first + 1, k / 2, stride, scratch);
      }
    }
    improveByCuts(ofWidth, h, 1, Math.min(h - first, h / 2), stride, scratch);
    long[] best = ofWidth[h];
    if (!table.allowsShape(w, h)) {
      return;
    }
    for (int y = 0; y < extent.down(h); y++) {
      for (int word = 0; word < stride; word++) {
        if (!PackedCounts.allTiled(best[y * stride + word])) {
          best[y * stride + word] = withSingleTiles(best[y * stride + word], word, y, w, h);
        }
      }
    }
  }

  private long withSingleTiles(long sums, int word, int y, int w, int h) {
    long result = sums;
    for (int lane = 0; lane < PackedCounts.LANES; lane++) {
      int x = PackedCounts.LANES * word + lane;
      if (x < extent.across(w) && table.isTile(x, y, w, h)) {
        result = PackedCounts.withTile(result, lane);
      }
    }
    return result;
  }

  /** Finishes all widths of a height, for the positions in a range of rows. */
  private void cutVertically(int h, int top, int rows, Work work) {
    int stride = PackedCounts.words(rows);
    long[][] byColumn = new long[table.narrowWidth(h) + 1][];
    long[] scratch = new long[extent.width * stride];
    for (int w = 1; w < byColumn.length; w++) {
      work.checkCancelled();
      int across = extent.across(w);
      int start = top * PackedCounts.words(across);
      byColumn[w] = new long[across * stride];
      PackedCounts.transpose(table.narrow[w][h], start, rows, across, byColumn[w], 0);
      improveByCuts(byColumn, w, 1, w / 2, stride, scratch);
      PackedCounts.store(byColumn[w]);
      PackedCounts.transpose(byColumn[w], 0, across, rows, table.narrow[w][h], start);
    }
  }

  /** Tries, from both ends, the cuts of one length whose shorter part lies in a range. */
  private static void improveByCuts(
      long[][] byLength, int length, int from, int to, int stride, long[] scratch) {
    for (int a = from; a <= to; a++) {
      int b = length - a;
      PackedCounts.improve(byLength[length], byLength[a], byLength[b], a * stride, scratch);
      PackedCounts.improve(byLength[length], byLength[b], byLength[a], b * stride, scratch);
    }
  }
}
