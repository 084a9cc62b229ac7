package org.maxmintiling.tilers.descent;

import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Feeds from the row lists of sparse planes, with no memory of its own. A scan visits each occupied
 * row of its rectangle, which suits large rectangles; a {@link PointTree} serves the small ones.
 */
final class RowListFeed implements PixelFeed {

  /** The most cells that are copied into one tree. */
  static final int LARGEST_TREE = 1 << 21;

  private final SparseWeights[] planes;
  private final SparseWeights cells;

  RowListFeed(List<Weights> planes) {
    this.planes = planes.stream().map(plane -> plane.sparse().get()).toArray(SparseWeights[]::new);
    cells = this.planes[0];
  }

  @Override
  public PixelFeed within(Box part, long occupied, Work work) {
    if (occupied > LARGEST_TREE) {
      return this;
    }
    PixelBatch points = new PixelBatch(planes.length, (int) occupied);
    open()
        .scan(
            part,
            batch -> {
              work.checkCancelled();
              for (int i = 0; i < batch.size; i++) {
                points.add(batch, i);
              }
            });
    return new PointTree(points);
  }

  @Override
  public Cursor open() {
    PixelBatch batch = new PixelBatch(planes.length, BATCH);
    return (extent, sink) -> scan(extent, batch, sink);
  }

  private void scan(Box extent, PixelBatch batch, Consumer<PixelBatch> sink) {
    batch.size = 0;
    for (int y = occupiedRow(extent.y0, extent.y1);
        y < extent.y1;
        y = occupiedRow(y + 1, extent.y1)) {
      int end = cells.start(y + 1);
      for (int entry = cells.firstEntry(extent.x0, y);
          entry < end && cells.column(entry) < extent.x1;
          entry++) {
        add(entry, y, batch);
        if (batch.size == BATCH) {
          sink.accept(batch);
          batch.size = 0;
        }
      }
    }
    sink.accept(batch);
  }

  private void add(int entry, int y, PixelBatch batch) {
    double magnitude = 0;
    for (int plane = 0; plane < planes.length; plane++) {
      double value = planes[plane].value(entry);
      batch.values[plane][batch.size] = value;
      magnitude += Math.abs(value);
    }
    batch.xs[batch.size] = cells.column(entry);
    batch.ys[batch.size] = y;
    batch.size += magnitude > 0 ? 1 : 0;
  }

  /** Returns the first row from y on that has entries, or {@code end}, in ever longer strides. */
  private int occupiedRow(int y, int end) {
    int entry = cells.start(y);
    int row = y;
    int stride = 1;
    while (stride > 0) {
      if (stride <= end - row && cells.start(row + stride) == entry) {
        row += stride;
        stride *= 2;
      } else {
        stride /= 2;
      }
    }
    return row;
  }
}
