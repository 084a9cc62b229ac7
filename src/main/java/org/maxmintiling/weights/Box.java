package org.maxmintiling.weights;

/**
 * A rectangle of pixels, with exclusive right and bottom edges. Axis 0 is x and axis 1 is y; a cut
 * on an axis is given by its coordinate on that axis. It is empty if a side is below 1.
 */
public final class Box {

  public final int x0;
  public final int y0;
  public final int x1;
  public final int y1;

  /** Creates the box from x0, y0 up to x1, y1. */
  public Box(int x0, int y0, int x1, int y1) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
  }

  /** Returns the box with this corner and size. */
  public static Box ofSize(int x, int y, int width, int height) {
    return new Box(x, y, x + width, y + height);
  }

  /** Returns the number of columns. */
  public int width() {
    return x1 - x0;
  }

  /** Returns the number of rows. */
  public int height() {
    return y1 - y0;
  }

  /** Returns whether the box has no pixel. */
  public boolean isEmpty() {
    return x1 <= x0 || y1 <= y0;
  }

  /** Returns the first coordinate on an axis. */
  public int start(int axis) {
    return axis == 0 ? x0 : y0;
  }

  /** Returns the coordinate just past the last on an axis. */
  public int end(int axis) {
    return axis == 0 ? x1 : y1;
  }

  /** Returns the number of pixels along an axis. */
  public int length(int axis) {
    return end(axis) - start(axis);
  }

  /** Returns the number of pixels. */
  public long area() {
    return (long) (x1 - x0) * (y1 - y0);
  }

  /** Returns the axis of the longer side, or x for a square. */
  public int longAxis() {
    return x1 - x0 >= y1 - y0 ? 0 : 1;
  }

  /** Returns the part between two cuts. */
  public Box slice(int axis, int from, int to) {
    return axis == 0 ? new Box(from, y0, to, y1) : new Box(x0, from, x1, to);
  }

  /** Returns the part before a cut. */
  public Box before(int axis, int cut) {
    return slice(axis, start(axis), cut);
  }

  /** Returns the part after a cut. */
  public Box after(int axis, int cut) {
    return slice(axis, cut, end(axis));
  }

  /** Returns whether a pixel is in the box. */
  public boolean contains(int x, int y) {
    return x >= x0 && x < x1 && y >= y0 && y < y1;
  }

  /** Returns whether all of another box lies in this one. */
  public boolean contains(Box other) {
    return intersection(other).equals(other);
  }

  /** Returns whether two boxes share a pixel. */
  public boolean overlaps(Box other) {
    return x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1;
  }

  /** Returns the part that two boxes share, which may be empty. */
  public Box intersection(Box other) {
    return new Box(
        Math.max(x0, other.x0),
        Math.max(y0, other.y0),
        Math.min(x1, other.x1),
        Math.min(y1, other.y1));
  }

  /** Returns the smallest box that holds both. */
  public Box union(Box other) {
    return new Box(
        Math.min(x0, other.x0),
        Math.min(y0, other.y0),
        Math.max(x1, other.x1),
        Math.max(y1, other.y1));
  }

  /** Returns text such as "512 x 256". */
  public String size() {
    return width() + " x " + height();
  }

  @Override
  public String toString() {
    return size() + " from x=" + x0 + ", y=" + y0;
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
