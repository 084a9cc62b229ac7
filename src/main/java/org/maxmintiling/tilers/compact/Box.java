package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.Rectangles;

/**
 * A rectangle of pixels, with exclusive right and bottom edges. Axis 0 is x and axis 1 is y; a cut
 * on an axis is given by its coordinate on that axis.
 */
final class Box {

  final int x0;
  final int y0;
  final int x1;
  final int y1;

  Box(int x0, int y0, int x1, int y1) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
  }

  /** Returns rectangle {@code i} of a list. */
  static Box of(Rectangles list, int i) {
    return new Box(list.x0(i), list.y0(i), list.x1(i), list.y1(i));
  }

  int start(int axis) {
    return axis == 0 ? x0 : y0;
  }

  int end(int axis) {
    return axis == 0 ? x1 : y1;
  }

  int length(int axis) {
    return end(axis) - start(axis);
  }

  long area() {
    return (long) (x1 - x0) * (y1 - y0);
  }

  int longAxis() {
    return x1 - x0 >= y1 - y0 ? 0 : 1;
  }

  /** Returns the part between two cuts. */
  Box slice(int axis, int from, int to) {
    return axis == 0 ? new Box(from, y0, to, y1) : new Box(x0, from, x1, to);
  }

  Box before(int axis, int cut) {
    return slice(axis, start(axis), cut);
  }

  Box after(int axis, int cut) {
    return slice(axis, cut, end(axis));
  }

  boolean overlaps(Box other) {
    return x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1;
  }

  /** Returns the common part of two boxes that overlap. */
  Box intersection(Box other) {
    return new Box(
        Math.max(x0, other.x0),
        Math.max(y0, other.y0),
        Math.min(x1, other.x1),
        Math.min(y1, other.y1));
  }

  /** Returns the smallest box that holds both. */
  Box union(Box other) {
    return new Box(
        Math.min(x0, other.x0),
        Math.min(y0, other.y0),
        Math.max(x1, other.x1),
        Math.max(y1, other.y1));
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Box)) {
      return false;
    }
    Box box = (Box) other;
    return x0 == box.x0 && y0 == box.y0 && x1 == box.x1 && y1 == box.y1;
  }

  @Override
  public int hashCode() {
    int hash = x0 * 0x9E3779B1 + y0 * 0x85EBCA77 + x1 * 0xC2B2AE3D + y1 * 0x27D4EB2F;
    return hash ^ (hash >>> 15);
  }
}
