package org.maxmintiling.tilers.guillotine;

import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.weights.SummedAreaTable;

/** Says which rectangles may stand as one tile: the base case of the program. */
public final class TileRule {

  final SummedAreaTable sums;
  final long need;

  /** Null if no tile may pass the limit. */
  final Exemption exemption;

  private final double maxAspect;

  /** Creates the rule for tiles of at least {@code need} units. The limit may be infinite. */
  public TileRule(SummedAreaTable sums, long need, double maxAspect) {
    this(sums, need, maxAspect, null);
  }

  /** Creates a rule that lets some tiles pass the limit. */
  public TileRule(SummedAreaTable sums, long need, double maxAspect, Exemption exemption) {
    this.sums = sums;
    this.need = need;
    this.maxAspect = maxAspect;
    this.exemption = exemption;
  }

  boolean allowsShape(int width, int height) {
    return AspectLimit.allows(maxAspect, width, height);
  }

  /** Decides about a rectangle that has a tile's weight, but is longer than the limit. */
  public interface Exemption {
    /** Returns whether the rectangle between these pixel edges is a tile all the same. */
    boolean covers(int x0, int y0, int x1, int y1);
  }
}
