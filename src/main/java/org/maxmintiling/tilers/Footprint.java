package org.maxmintiling.tilers;

import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.work.Memory;

/** The memory that a tiler will ask for, for callers that can choose the size of their grid. */
public final class Footprint {

  private Footprint() {}

  /** Returns the bytes needed beyond the weights and the tiles; infinite past the tiler's limit. */
  public static double bytes(Algorithm algorithm, int width, int height) {
    switch (algorithm) {
      case SLICE_DICE:
        return 20.0 * width + 4.0 * height;
      case COMPACT:
        double entries = (width + 1.0) * (height + 1.0);
        return entries > Memory.LONGEST_ARRAY ? Double.POSITIVE_INFINITY : 10 * entries;
      case BSP:
      case BSP_THIRD:
      case BSP_QUARTER:
        return BspTiler.mostBytes(width, height);
    }
    throw new AssertionError(algorithm);
  }
}
