package org.maxmintiling.io.regions;

import org.maxmintiling.io.world.Affine;

/** An upright box in real coordinates, edges included. */
final class Extent {

  private static final double FAR = Double.MAX_VALUE;

  /** The share of a coordinate by which a mapped box grows, which is more than rounding takes. */
  private static final double SLACK = 1e-12;

  static final Extent NOTHING = new Extent(FAR, FAR, -FAR, -FAR);
  static final Extent EVERYTHING = new Extent(-FAR, -FAR, FAR, FAR);

  final double x0;
  final double y0;
  final double x1;
  final double y1;

  Extent(double x0, double y0, double x1, double y1) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
  }

  /** Returns the strip of all x between two values of y. */
  static Extent ofRows(double y, double otherY) {
    return new Extent(-FAR, Math.min(y, otherY), FAR, Math.max(y, otherY));
  }

  boolean holds(double x, double y) {
    return x >= x0 && x <= x1 && y >= y0 && y <= y1;
  }

  double centreX() {
    return x0 / 2 + x1 / 2;
  }

  double centreY() {
    return y0 / 2 + y1 / 2;
  }

  Extent with(double x, double y) {
    return new Extent(Math.min(x0, x), Math.min(y0, y), Math.max(x1, x), Math.max(y1, y));
  }

  Extent union(Extent other) {
    return new Extent(
        Math.min(x0, other.x0),
        Math.min(y0, other.y0),
        Math.max(x1, other.x1),
        Math.max(y1, other.y1));
  }

  /** Returns a box around the image of this one, which must be finite, under a map. */
  Extent mapped(Affine map) {
    double x = map.xu * centreX() + map.xv * centreY() + map.x0;
    double y = map.yu * centreX() + map.yv * centreY() + map.y0;
    double across = (Math.abs(map.xu) * (x1 - x0) + Math.abs(map.xv) * (y1 - y0)) / 2;
    double down = (Math.abs(map.yu) * (x1 - x0) + Math.abs(map.yv) * (y1 - y0)) / 2;
    across += SLACK * (across + Math.abs(x) + Math.abs(map.x0));
    down += SLACK * (down + Math.abs(y) + Math.abs(map.y0));
    return new Extent(x - across, y - down, x + across, y + down);
  }
}
