package org.maxmintiling.tilers.guillotine;

/**
 * The rectangles that a {@link CountTable} holds. They lie on a grid of square cells, which covers
 * a part of the image. Sizes and positions count in cells.
 */
public final class TableExtent {

  final int width;
  final int height;
  final int widest;
  final int tallest;
  final int left;
  final int top;

  /** The side of a cell, in pixels. */
  final int grain;

  private TableExtent(
      int left, int top, int grain, int width, int height, int widest, int tallest) {
    this.left = left;
    this.top = top;
    this.grain = grain;
    this.width = width;
    this.height = height;
    this.widest = widest;
    this.tallest = tallest;
  }

  /** Returns all rectangles between these pixel edges, on a grain that divides both sides. */
  public static TableExtent of(int x0, int y0, int x1, int y1, int grain) {
    int width = (x1 - x0) / grain;
    int height = (y1 - y0) / grain;
    return new TableExtent(x0, y0, grain, width, height, width, height);
  }

  /** Returns those up to a size. The cost of their table is linear in the area of the grid. */
  public TableExtent upTo(int mostWidth, int mostHeight) {
    return new TableExtent(
        left, top, grain, width, height, Math.min(width, mostWidth), Math.min(height, mostHeight));
  }

  int pixelX(int x) {
    return left + x * grain;
  }

  int pixelY(int y) {
    return top + y * grain;
  }

  /** Returns the number of columns at which a rectangle of this width can start. */
  int across(int w) {
    return width - w + 1;
  }

  /** Returns the number of rows at which a rectangle of this height can start. */
  int down(int h) {
    return height - h + 1;
  }
}
