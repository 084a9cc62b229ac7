package org.maxmintiling.tilers.guillotine;

/** Applies a {@link TileRule} to rectangles of cells. */
final class SingleTiles {

  private final TableExtent extent;
  private final TileRule rule;

  /** Rows are padded, so that all four lanes of a word can be read. */
  private final int stride;

  /** The summed-area table of the cells. */
  private final long[] sums;

  SingleTiles(TableExtent extent, TileRule rule) {
    this.extent = extent;
    this.rule = rule;
    stride = extent.width + PackedCounts.LANES;
    sums = new long[stride * (extent.height + 1)];
    for (int y = 0; y <= extent.height; y++) {
      for (int x = 0; x <= extent.width; x++) {
        sums[y * stride + x] = rule.sums.at(extent.pixelX(x), extent.pixelY(y));
      }
    }
  }

  /** Returns whether any rectangle of this size can be a tile. */
  boolean mayHave(int w, int h) {
    return rule.exemption != null || rule.allowsShape(w, h);
  }

  /** Makes a tile of each rectangle in a row of packed sums that is one. */
  void addTo(long[] best, int y, int w, int h) {
    int across = extent.across(w);
    int words = PackedCounts.words(across);
    boolean tooLong = !rule.allowsShape(w, h);
    for (int word = 0; word < words; word++) {
      long packed = best[y * words + word];
      int x = PackedCounts.LANES * word;
      int used = Math.min(PackedCounts.LANES, across - x);
      if (!PackedCounts.allTiled(packed, used)) {
        int lanes =
            heavy(x, y, w, h)
                | heavy(x + 1, y, w, h) << 1
                | heavy(x + 2, y, w, h) << 2
                | heavy(x + 3, y, w, h) << 3;
        lanes &= (1 << used) - 1;
        best[y * words + word] =
            PackedCounts.withTiles(packed, tooLong ? exempt(lanes, x, y, w, h) : lanes);
      }
    }
  }

  boolean isTile(int x, int y, int w, int h) {
    return mayHave(w, h)
        && heavy(x, y, w, h) == 1
        && (rule.allowsShape(w, h) || exempt(1, x, y, w, h) == 1);
  }

  /** Returns 1 if a rectangle has the weight of a tile, and otherwise 0, without a branch. */
  private int heavy(int x, int y, int w, int h) {
    int top = y * stride + x;
    int bottom = top + h * stride;
    long weight = sums[bottom + w] - sums[bottom] - sums[top + w] + sums[top];
    return (int) ((rule.need - 1 - weight) >>> 63);
  }

  /** Keeps bit i of the lanes if the rectangle at (x + i, y) is exempt from the limit. */
  private int exempt(int lanes, int x, int y, int w, int h) {
    int kept = 0;
    for (int i = 0; lanes >> i != 0; i++) {
      if ((lanes >> i & 1) == 1
          && rule.exemption.covers(
              extent.pixelX(x + i),
              extent.pixelY(y),
              extent.pixelX(x + i + w),
              extent.pixelY(y + h))) {
        kept |= 1 << i;
      }
    }
    return kept;
  }
}
