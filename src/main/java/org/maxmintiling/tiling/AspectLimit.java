package org.maxmintiling.tiling;

/** The one definition of a tile's aspect, and of keeping a limit on it. */
public final class AspectLimit {

  private AspectLimit() {}

  /** Returns the longest side over the shortest. */
  public static double aspect(int width, int height) {
    return Math.max(width, height) / (double) Math.min(width, height);
  }

  /** Returns whether a tile of this size keeps the limit, which may be infinite. */
  public static boolean allows(double maxAspect, int width, int height) {
    return aspect(width, height) <= maxAspect;
  }
}
