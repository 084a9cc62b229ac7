package org.maxmintiling.tilers.bsp;

import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.weights.SummedAreaTable;

/** The base case of the program: which rectangles may stand as one tile. */
final class Leaves {

  private final SummedAreaTable sums;
  private final long need;
  private final double maxAspect;

  Leaves(SummedAreaTable sums, long need, double maxAspect) {
    this.sums = sums;
    this.need = need;
    this.maxAspect = maxAspect;
  }

  boolean allowsShape(int w, int h) {
    return AspectLimit.allows(maxAspect, w, h);
  }

  boolean isHeavyEnough(int x, int y, int w, int h) {
    return sums.sum(x, y, x + w, y + h) >= need;
  }
}
