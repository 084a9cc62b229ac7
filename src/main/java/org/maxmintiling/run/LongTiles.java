package org.maxmintiling.run;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Counts the tiles over an aspect limit, in two kinds. A stretched tile holds a rectangle within
 * the limit that reaches W, and is long only to cover faint ground. A thin tile needs its length.
 */
final class LongTiles {

  /** Allows for the rounding of sums, which decide no more than which sentence a user reads. */
  private static final double NEARLY_W = 1 - 1e-9;

  private final double minWeight;
  private final double maxAspect;
  private final AtomicLong stretched = new AtomicLong();
  private final AtomicLong thin = new AtomicLong();

  LongTiles(double minWeight, double maxAspect) {
    this.minWeight = minWeight;
    this.maxAspect = maxAspect;
  }

  /** Counts those of a tiling, whose pixels are read only if it has any. */
  void addAll(Weights weights, Rectangles tiles, Work work) {
    if (IntStream.range(0, tiles.size()).anyMatch(tile -> isLong(tiles, tile))) {
      TileScan.visit(weights, tiles, () -> new Profiles(weights, tiles), work);
    }
  }

  long stretched() {
    return stretched.get();
  }

  long thin() {
    return thin.get();
  }

  private boolean isLong(Rectangles tiles, int tile) {
    return !AspectLimit.allows(maxAspect, tiles.width(tile), tiles.height(tile));
  }

  /** Slides the longest window that keeps the limit along a tile's sums across. */
  private boolean holdsTile(double[] profile, int from, int to, int thickness) {
    int window = (int) (maxAspect * thickness) + 1;
    while (!AspectLimit.allows(maxAspect, window, thickness)) {
      window--;
    }
    double sum = 0;
    for (int end = from; end < to && sum < NEARLY_W; end++) {
      sum += profile[end] - (end - from < window ? 0 : profile[end - window]);
    }
    return sum >= NEARLY_W;
  }

  /** Sums each tile by columns and by rows, in units of W. */
  private final class Profiles implements TileScan.Visitor {
    private final Rectangles tiles;
    private final double[] columns;
    private final double[] rows;

    Profiles(Weights weights, Rectangles tiles) {
      this.tiles = tiles;
      columns = new double[weights.width()];
      rows = new double[weights.height()];
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      for (int i = 0; i < length; i++) {
        double share = values[i] > 0 ? Math.min(values[i] / minWeight, 1) : 0;
        columns[x + i] += share;
        rows[y] += share;
      }
    }

    @Override
    public void end(int tile) {
      if (isLong(tiles, tile)) {
        boolean holds =
            tiles.width(tile) > tiles.height(tile)
                ? holdsTile(columns, tiles.x0(tile), tiles.x1(tile), tiles.height(tile))
                : holdsTile(rows, tiles.y0(tile), tiles.y1(tile), tiles.width(tile));
        (holds ? stretched : thin).incrementAndGet();
      }
      Arrays.fill(columns, tiles.x0(tile), tiles.x1(tile), 0);
      Arrays.fill(rows, tiles.y0(tile), tiles.y1(tile), 0);
    }
  }
}
