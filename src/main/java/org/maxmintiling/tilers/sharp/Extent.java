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

  /** Returns the first coordinate on an axis: 0 for x, or 1 for y. */
  int start(int axis) {
    return axis == 0 ? x0 : y0;
  }

  int end(int axis) {
    return axis == 0 ? x1 : y1;
  }

  int length(int axis) {
    return end(axis) - start(axis);
  }

  double area() {
    return (double) length(0) * length(1);
  }

  boolean contains(int x, int y) {
    return x >= x0 && x < x1 && y >= y0 && y < y1;
  }

  boolean overlaps(Extent other) {
    return x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1;
  }
}
