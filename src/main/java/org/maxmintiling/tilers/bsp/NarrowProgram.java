package org.maxmintiling.tilers.bsp;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/**
 * Fills the narrow sizes of a {@link CountTable}, a height at a time, in loops that the JIT
 * compiler turns into vector instructions.
 *
 * <p>The two parts of a horizontal cut have the whole's width, so their arrays share its stride and
 * the cut is one element-wise pass over all positions. Vertical cuts get the same form from
 * column-major copies of the arrays of the current height. Widths are independent in the first step
 * and rows in the second, so both run in parallel.
 */
final class NarrowProgram {

  private final CountTable table;
  private final Leaves leaves;

  NarrowProgram(CountTable table, Leaves leaves) {
    this.table = table;
    this.leaves = leaves;
  }

  void run(Work work) {
    for (int h = 1; h <= table.height && table.narrowWidth(h) > 0; h++) {
      int height = h;
      Work step = work.part(done(h - 1), done(h));
      step.part(0, 0.5).forEach(table.narrowWidth(h), i -> cutHorizontally(i + 1, height, step));
      int rows = table.down(h);
      int bands = Math.min(rows, work.threads());
      step.part(0.5, 1)
          .forEach(
              bands, i -> cutVertically(height, rows * i / bands, rows * (i + 1) / bands, step));
    }
  }

  /** Returns roughly the share of the work that the heights up to h take. */
  private double done(int h) {
    double u = h / (double) table.height;
    return u * (1 + u - u * u);
  }

  /** Starts a size from its single tiles and its horizontal cuts. */
  private void cutHorizontally(int w, int h, Work work) {
    work.checkCancelled();
    int across = table.across(w);
    short[][] ofWidth = table.narrow[w];
    if (ofWidth[h] == null) {
      ofWidth[h] = new short[across * table.down(h)];
    }
    short[] best = ofWidth[h];
    Arrays.fill(best, CountTable.NARROW_NONE);
    if (leaves.allowsShape(w, h)) {
      for (int y = 0; y < table.down(h); y++) {
        for (int x = 0; x < across; x++) {
          if (leaves.isHeavyEnough(x, y, w, h)) {
            best[y * across + x] = 1;
          }
        }
      }
    }
    short[] scratch = new short[best.length];
    for (int upper = 1; upper < h; upper++) {
      improve(best, ofWidth[upper], ofWidth[h - upper], upper * across, scratch);
    }
  }

  /** Finishes all widths of a height, for the positions in a range of rows. */
  private void cutVertically(int h, int top, int bottom, Work work) {
    int rows = bottom - top;
    short[][] byColumn = new short[table.narrowWidth(h) + 1][];
    short[] scratch = new short[table.width * rows];
    for (int w = 1; w < byColumn.length; w++) {
      work.checkCancelled();
      int across = table.across(w);
      short[] byRow = table.narrow[w][h];
      short[] best = new short[across * rows];
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < across; x++) {
          best[x * rows + y] = byRow[(top + y) * across + x];
        }
      }
      for (int left = 1; left < w; left++) {
        improve(best, byColumn[left], byColumn[w - left], left * rows, scratch);
      }
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < across; x++) {
          if (best[x * rows + y] < 0) {
            best[x * rows + y] = CountTable.NARROW_NONE;
          }
          byRow[(top + y) * across + x] = best[x * rows + y];
        }
      }
      byColumn[w] = best;
    }
  }

  /**
   * Sets best[i] to the larger of itself and first[i] + second[offset + i]. HotSpot vectorises
   * short arithmetic only if all arrays share one index and there is no {@code Math.max}: hence the
   * copy, and the maximum by shift and mask in a loop of its own.
   */
  private static void improve(
      short[] best, short[] first, short[] second, int offset, short[] gain) {
    System.arraycopy(second, offset, gain, 0, best.length);
    subtractBest(gain, first, best);
    addGains(best, gain);
  }

  private static void subtractBest(short[] gain, short[] first, short[] best) {
    for (int i = 0; i < best.length; i++) {
      gain[i] = (short) (gain[i] + first[i] - best[i]);
    }
  }

  private static void addGains(short[] best, short[] gain) {
    for (int i = 0; i < best.length; i++) {
      best[i] = (short) (best[i] + (gain[i] & ~(gain[i] >> 15)));
    }
  }
}
