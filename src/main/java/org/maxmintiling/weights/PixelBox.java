package org.maxmintiling.weights;

import java.util.Objects;

/** A rectangle of whole pixels, from an image's top left. It is empty if a side is below 1. */
public final class PixelBox {

  public final int x;
  public final int y;
  public final int width;
  public final int height;

  /** Creates the box with this corner and size. */
  public PixelBox(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** Returns the box of columns x0 to x1 and rows y0 to y1, both ends exclusive. */
  public static PixelBox between(int x0, int y0, int x1, int y1) {
    return new PixelBox(x0, y0, x1 - x0, y1 - y0);
  }

  /** Returns the column after the box. */
  public int right() {
    return x + width;
  }

  /** Returns the row after the box. */
  public int bottom() {
    return y + height;
  }

  /** Returns whether the box has no pixel. */
  public boolean isEmpty() {
    return width < 1 || height < 1;
  }

  /** Returns whether a pixel lies in the box. */
  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  /** Returns whether all of another box lies in this one. */
  public boolean contains(PixelBox other) {
    return intersection(other).equals(other);
  }

  /** Returns the part that two boxes share. */
  public PixelBox intersection(PixelBox other) {
    return between(
        Math.max(x, other.x),
        Math.max(y, other.y),
        Math.min(right(), other.right()),
        Math.min(bottom(), other.bottom()));
  }

  /** Returns the smallest box that holds this one and another. */
  public PixelBox union(PixelBox other) {
    return between(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()),
        Math.max(bottom(), other.bottom()));
  }

  /** Returns text such as "512 x 256". */
  public String size() {
    return width + " x " + height;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof PixelBox)) {
      return false;
    }
    PixelBox box = (PixelBox) other;
    return x == box.x && y == box.y && width == box.width && height == box.height;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, width, height);
  }

  @Override
  public String toString() {
    return size() + " from x=" + x + ", y=" + y;
  }
}
