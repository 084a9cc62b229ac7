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
  private final SingleTiles singles;

  NarrowProgram(CountTable table, SingleTiles singles) {
    this.singles = singles;
    this.table = table;
    extent = table.extent;
  }

  void run(Work work) {
    Scratch[] scratches = new Scratch[Math.min(work.threads(), PackedCounts.words(extent.height))];
    for (int i = 0; i < scratches.length; i++) {
      scratches[i] = new Scratch(extent, scratches.length);
    }
    for (int h = 1; h <= extent.tallest && table.narrowWidth(h) > 0; h++) {
      if (scratches.length == 1) {
        cutHorizontally(h, 0, scratches);
        cutVertically(h, 0, scratches, work);
        work.report(done(h));
      } else {
        int height = h;
        Work step = work.part(done(h - 1), done(h));
        step.part(0, 0.5).forEach(scratches.length, i -> cutHorizontally(height, i, scratches));
        step.part(0.5, 1).forEach(scratches.length, i -> cutVertically(height, i, scratches, step));
      }
    }
  }

  /** Returns roughly the share of the work that the heights up to h take. */
  private double done(int h) {
    double u = h / (double) extent.tallest;
    return u * (1 + u - u * u);
  }

  /** Starts the sizes of one height that fall to one of the workers. */
  private void cutHorizontally(int h, int worker, Scratch[] scratches) {
    for (int w = 1 + worker; w <= table.narrowWidth(h); w += scratches.length) {
      startSize(w, h, scratches[worker].shifted);
    }
  }

  /** Starts a size from its horizontal cuts and its single tiles. */
  private void startSize(int w, int h, long[] shifted) {
    int stride = PackedCounts.words(extent.across(w));
    long[][] ofWidth = table.narrow[w];
    int first = h - (h - 1) % BATCH;
    for (int k = h;
        h == first && k < h + BATCH && k <= extent.tallest && w <= table.narrowWidth(k);
        k++) {
      ofWidth[k] = new long[stride * extent.down(k)];
      improveByCuts(ofWidth, k, k - first + 1, k / 2, stride, extent.down(k), shifted);
    }
    improveByCuts(ofWidth, h, 1, Math.min(h - first, h / 2), stride, extent.down(h), shifted);
    int rows = singles.mayHave(w, h) ? extent.down(h) : 0;
    for (int y = 0; y < rows; y++) {
      singles.addTo(ofWidth[h], y, w, h);
    }
  }

  /** Finishes all widths of a height, for the rows of positions that fall to one of the workers. */
  private void cutVertically(int h, int worker, Scratch[] scratches, Work work) {
    long words = PackedCounts.words(extent.down(h));
    int top = PackedCounts.LANES * (int) (words * worker / scratches.length);
    int bottom = PackedCounts.LANES * (int) (words * (worker + 1) / scratches.length);
    int rows = Math.min(extent.down(h), bottom) - top;
    int stride = PackedCounts.words(rows);
    long[][] byColumn = scratches[worker].byColumn;
    for (int w = 1; rows > 0 && w <= table.narrowWidth(h); w++) {
      if (w % BATCH == 0) {
        work.checkCancelled();
      }
      int across = extent.across(w);
      int start = top * PackedCounts.words(across);
      PackedCounts.transpose(table.narrow[w][h], start, rows, across, byColumn[w], 0);
      improveByCuts(byColumn, w, 1, w / 2, stride, across, scratches[worker].shifted);
      PackedCounts.store(byColumn[w], stride * across);
      PackedCounts.transpose(byColumn[w], 0, across, rows, table.narrow[w][h], start);
    }
  }

  /** Tries, from both ends, the cuts of one length whose shorter part lies in a range. */
  private static void improveByCuts(
      long[][] byLength, int length, int from, int to, int stride, int lines, long[] shifted) {
    for (int a = from; a <= to; a++) {
      int b = length - a;
      PackedCounts.improve(
          byLength[length], stride * lines, byLength[a], byLength[b], a * stride, shifted);
      if (a < b) {
        PackedCounts.improve(
            byLength[length], stride * lines, byLength[b], byLength[a], b * stride, shifted);
      }
    }
  }

  /** The arrays that one worker uses again for each height. */
  private static final class Scratch {

    /** By width, the worker's rows of the current height, in column-major order. */
    final long[][] byColumn;

    final long[] shifted;

    Scratch(TableExtent extent, int workers) {
      int stride = (PackedCounts.words(extent.height) + workers - 1) / workers;
      byColumn = new long[extent.widest + 1][];
      for (int w = 1; w <= extent.widest; w++) {
        byColumn[w] = new long[extent.across(w) * stride];
      }
      shifted =
          new long
              [Math.max(PackedCounts.words(extent.width) * extent.height, extent.width * stride)];
    }
  }
}
