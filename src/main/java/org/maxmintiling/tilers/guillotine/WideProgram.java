package org.maxmintiling.tilers.guillotine;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/**
 * Fills the wide sizes of a {@link CountTable}, once the narrow ones are done. There are some only
 * in an image of very many tiles. Sizes of one perimeter are independent, and run in parallel.
 */
final class WideProgram {

  private final CountTable table;
  private final TableExtent extent;
  private final SingleTiles singles;

  WideProgram(CountTable table, SingleTiles singles) {
    this.singles = singles;
    this.table = table;
    extent = table.extent;
  }

  void run(Work work) {
    int last = extent.widest + extent.tallest;
    for (int sides = 2; sides <= last; sides++) {
      int sum = sides;
      int lowest = Math.max(1, sides - extent.widest);
      int highest = Math.min(extent.tallest, sides - 1);
      work.part((sides - 1.0) / last, sides / (double) last)
          .forEach(highest - lowest + 1, i -> fill(sum - lowest - i, lowest + i));
    }
  }

  private void fill(int w, int h) {
    if (w <= table.narrowWidth(h)) {
      return;
    }
    int across = extent.across(w);
    if (table.wide[w][h] == null) {
      table.wide[w][h] = new int[across * extent.down(h)];
    }
    int[] best = new int[across];
    int[] first = new int[across];
    int[] second = new int[across];
    for (int y = 0; y < extent.down(h); y++) {
      Arrays.fill(best, 0);
      for (int left = 1; left < w; left++) {
        improve(
            best, table.readRow(0, y, left, h, first), table.readRow(left, y, w - left, h, second));
      }
      for (int upper = 1; upper < h; upper++) {
        improve(
            best,
            table.readRow(0, y, w, upper, first),
            table.readRow(0, y + upper, w, h - upper, second));
      }
      for (int x = 0; x < across; x++) {
        int uncut = singles.isTile(x, y, w, h) ? 1 : CountTable.NONE;
        table.wide[w][h][y * across + x] = best[x] > 0 ? best[x] : uncut;
      }
    }
  }

  private static void improve(int[] best, int[] first, int[] second) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], first[i] + second[i]);
    }
  }
}
