package org.maxmintiling.tilers.sharp;

/** A rectangle of pixels. Its right and bottom edges are exclusive. */
final class Extent {

  final int x0;
  final int y0;
  final int x1;
  final int y1;

  Extent(int x0, int y0, int x1, int y1) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
  }

  double area() {
    return (double) (x1 - x0) * (y1 - y0);
  }

  boolean contains(int x, int y) {
    return x >= x0 && x < x1 && y >= y0 && y < y1;
  }

  boolean overlaps(Extent other) {
    return x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1;
  }
}
