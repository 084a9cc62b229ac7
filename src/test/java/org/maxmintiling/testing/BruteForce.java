package org.maxmintiling.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two exhaustive searches for tiny arrays. Each returns a negative count if there is no tiling. */
public final class BruteForce {

  private static final int NONE = -1_000_000;

  private final Grid grid;
  private final double minWeight;
  private final double maxAspect;
  private final Map<List<Integer>, Integer> byRectangle = new HashMap<>();
  private final Map<Long, Integer> byCovered = new HashMap<>();

  private BruteForce(Grid grid, double minWeight, double maxAspect) {
    this.grid = grid;
    this.minWeight = minWeight;
    this.maxAspect = maxAspect;
  }

  /** Returns the most tiles by edge-to-edge cuts. */
  public static int guillotine(Grid grid, double minWeight, double maxAspect) {
    return new BruteForce(grid, minWeight, maxAspect).cut(0, 0, grid.width(), grid.height());
  }

  /** Returns the most tiles of any tiling, for at most 63 pixels. */
  public static int optimum(Grid grid, double minWeight) {
    return new BruteForce(grid, minWeight, Double.POSITIVE_INFINITY).place(0);
  }

  private boolean isTile(int x0, int y0, int x1, int y1) {
    return x1 - x0 <= maxAspect * (y1 - y0)
        && y1 - y0 <= maxAspect * (x1 - x0)
        && grid.reaches(x0, y0, x1, y1, minWeight);
  }

  private int cut(int x0, int y0, int x1, int y1) {
    List<Integer> key = List.of(x0, y0, x1, y1);
    if (!byRectangle.containsKey(key)) {
      int best = isTile(x0, y0, x1, y1) ? 1 : NONE;
      for (int x = x0 + 1; x < x1; x++) {
        best = Math.max(best, cut(x0, y0, x, y1) + cut(x, y0, x1, y1));
      }
      for (int y = y0 + 1; y < y1; y++) {
        best = Math.max(best, cut(x0, y0, x1, y) + cut(x0, y, x1, y1));
      }
      byRectangle.put(key, best);
    }
    return byRectangle.get(key);
  }

  /** Tries every tile whose corner is the first pixel that is not yet covered. */
  private int place(long covered) {
    int first = Long.numberOfTrailingZeros(~covered);
    if (first == grid.values().length) {
      return 0;
    }
    if (!byCovered.containsKey(covered)) {
      int x0 = first % grid.width();
      int y0 = first / grid.width();
      int best = NONE;
      for (int x1 = x0 + 1; x1 <= grid.width(); x1++) {
        long tile = 0;
        for (int y1 = y0 + 1; y1 <= grid.height(); y1++) {
          tile |= ((1L << (x1 - x0)) - 1) << ((y1 - 1) * grid.width() + x0);
          if ((tile & covered) == 0 && isTile(x0, y0, x1, y1)) {
            best = Math.max(best, 1 + place(covered | tile));
          }
        }
      }
      byCovered.put(covered, best);
    }
    return byCovered.get(covered);
  }
}
