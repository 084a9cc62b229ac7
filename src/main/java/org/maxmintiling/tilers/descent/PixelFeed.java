package org.maxmintiling.tilers.descent;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** Lists the occupied pixels of any rectangle, so that dense and sparse images look alike. */
interface PixelFeed {

  /** The most pixels in a batch: few enough to stay in the cache. */
  int BATCH = 512;

  /** Returns the feed of some planes, which are all dense or all sparse on the same cells. */
  static PixelFeed of(List<Weights> planes) {
    return planes.get(0).sparse().isPresent()
        ? new RowListFeed(planes)
        : new DenseFeed(planes, false);
  }

  /** Returns a feed of the masked pixels of a plane. */
  static PixelFeed ofMasked(Weights plane) {
    if (!plane.sparse().isPresent()) {
      return new DenseFeed(Collections.singletonList(plane), true);
    }
    SparseWeights cells = plane.sparse().get();
    SparseWeights.ValueBuilder flags = cells.withNewValues();
    boolean any = false;
    for (int entry = 0; entry < cells.size(); entry++) {
      any |= Double.isNaN(cells.value(entry));
      flags.add(Double.isNaN(cells.value(entry)) ? 1 : 0);
    }
    return any ? of(Collections.singletonList(flags.build())) : () -> (extent, sink) -> {};
  }

  /** Returns a reader for use on one thread. */
  Cursor open();

  /** Returns a feed that is quick for many small rectangles within a part of the image. */
  default PixelFeed within(Box part, long occupied, Work work) {
    return this;
  }

  /** One thread's reader. */
  @FunctionalInterface
  interface Cursor {
    /** Hands over the occupied pixels of a rectangle in a fixed order, reusing one batch. */
    void scan(Box extent, Consumer<PixelBatch> sink);
  }
}
