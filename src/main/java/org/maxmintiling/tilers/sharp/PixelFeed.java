package org.maxmintiling.tilers.sharp;

import java.util.function.Consumer;
import org.maxmintiling.weights.Box;

/** Lists the occupied pixels of any rectangle, so that dense and sparse images look alike. */
interface PixelFeed {

  /** The most pixels in a batch: few enough to stay in the cache. */
  int BATCH = 512;

  /** Returns a reader for use on one thread. */
  Cursor open();

  /** Returns a feed that is quick for many small rectangles within a part of the image. */
  default PixelFeed within(Box part, long occupied) {
    return this;
  }

  /** One thread's reader. */
  @FunctionalInterface
  interface Cursor {
    /** Hands over the occupied pixels of a rectangle in a fixed order, reusing one batch. */
    void scan(Box extent, Consumer<PixelBatch> sink);
  }
}
