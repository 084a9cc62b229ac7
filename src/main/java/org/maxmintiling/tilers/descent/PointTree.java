package org.maxmintiling.tilers.descent;

import java.util.function.Consumer;
import org.maxmintiling.weights.Box;

/**
 * Feeds from a copy of some points, ordered as a k-d tree. Each node halves the longer side of its
 * points' extent, so the depth is bounded by the bits of a coordinate, however the points crowd.
 */
final class PointTree implements PixelFeed {

  private static final int LEAF_POINTS = 48;

  private final PixelBatch points;
  private final Branch root;

  /** Takes the points over, and reorders them. */
  PointTree(PixelBatch points) {
    this.points = points;
    root = new Branch(0, points.size);
  }

  @Override
  public Cursor open() {
    PixelBatch batch = new PixelBatch(points.values.length, BATCH);
    return (extent, sink) -> {
      batch.size = 0;
      root.scan(extent, batch, sink);
      sink.accept(batch);
    };
  }

  /** Moves the points below a limit to the front of a range, and returns where the rest start. */
  private int partition(int[] coordinates, int limit, int from, int to) {
    int split = from;
    for (int i = from; i < to; i++) {
      if (coordinates[i] < limit) {
        points.swap(i, split++);
      }
    }
    return split;
  }

  /** A range of the points. */
  private final class Branch {
    private final int from;
    private final int to;
    private final Box bounds;
    private Branch low;
    private Branch high;

    Branch(int from, int to) {
      this.from = from;
      this.to = to;
      bounds = points.bounds(from, to);
      if (to - from > LEAF_POINTS) {
        int split =
            bounds.length(0) > bounds.length(1)
                ? partition(points.xs, (bounds.x0 + bounds.x1) >>> 1, from, to)
                : partition(points.ys, (bounds.y0 + bounds.y1) >>> 1, from, to);
        low = new Branch(from, split);
        high = new Branch(split, to);
      }
    }

    void scan(Box extent, PixelBatch batch, Consumer<PixelBatch> sink) {
      if (!extent.overlaps(bounds)) {
        return;
      }
      if (low != null) {
        low.scan(extent, batch, sink);
        high.scan(extent, batch, sink);
        return;
      }
      if (batch.size + LEAF_POINTS > BATCH) {
        sink.accept(batch);
        batch.size = 0;
      }
      for (int i = from; i < to; i++) {
        if (extent.contains(points.xs[i], points.ys[i])) {
          batch.add(points, i);
        }
      }
    }
  }
}
