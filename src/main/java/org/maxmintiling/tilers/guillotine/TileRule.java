package org.maxmintiling.tilers.guillotine;

import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.weights.SummedAreaTable;

/** Says which rectangles may stand as one tile: the base case of the program. */
public final class TileRule {

  private final SummedAreaTable sums;
  private final long need;
  private final double maxAspect;

  /** Creates the rule for tiles of at least {@code need} units. The limit may be infinite. */
  public TileRule(SummedAreaTable sums, long need, double maxAspect) {
    this.sums = sums;
    this.need = need;
    this.maxAspect = maxAspect;
  }

  /** Returns whether any rectangle of this size can be a tile. */
  boolean allowsSize(int width, int height) {
    return AspectLimit.allows(maxAspect, width, height);
  }

  /** Returns whether a rectangle of an allowed size is a tile. */
  boolean accepts(int x0, int y0, int x1, int y1) {
    return sums.sum(x0, y0, x1, y1) >= need;
  }
}
