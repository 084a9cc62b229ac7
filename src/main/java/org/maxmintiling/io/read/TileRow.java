package org.maxmintiling.io.read;

/** One row of a tile table. No value is negative, and the tile is not empty. */
public final class TileRow {

  private final int tile;
  private final int slice;
  private final int x;
  private final int y;
  private final int width;
  private final int height;

  TileRow(int tile, int slice, int x, int y, int width, int height) {
    this.tile = tile;
    this.slice = slice;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** Returns the number of the tile. */
  public int tile() {
    return tile;
  }

  /** Returns the stack index that was tiled, or 0 for a summed stack. */
  public int slice() {
    return slice;
  }

  /** Returns the left edge in pixels. */
  public int x() {
    return x;
  }

  /** Returns the top edge in pixels. */
  public int y() {
    return y;
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }
}
