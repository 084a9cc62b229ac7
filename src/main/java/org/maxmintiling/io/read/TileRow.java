package org.maxmintiling.io.read;

/** One row of a tile table. No value is negative, and the tile is not empty. */
public final class TileRow {

  private final int tile;
  private final int slice;
  private final int x;
  private final int y;
  private final int width;
  private final int height;
  private final int object;
  private final int z;
  private final int t;

  /** Takes the values in the order of the fields. */
  TileRow(int[] cells) {
    tile = cells[0];
    slice = cells[1];
    x = cells[2];
    y = cells[3];
    width = cells[4];
    height = cells[5];
    object = cells[6];
    z = cells[7];
    t = cells[8];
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

  /** Returns the label of the tile's object, or 0 if the table has none. */
  public int object() {
    return object;
  }

  /** Returns the Z, from 1, whose sum over T was tiled, or else 0. */
  public int z() {
    return z;
  }

  /** Returns the T, from 1, whose sum over Z was tiled, or else 0. */
  public int t() {
    return t;
  }
}
