package org.maxmintiling.io.read;

/** One row of a tile table. No value is negative, and the tile is not empty. */
public final class TileRow {

  private final int[] cells;

  /** Takes the values in the order of the methods. */
  TileRow(int[] cells) {
    this.cells = cells;
  }

  /** Returns the number of the tile. */
  public int tile() {
    return cells[0];
  }

  /** Returns the stack index that was tiled, or 0 for a summed stack. */
  public int slice() {
    return cells[1];
  }

  /** Returns the left edge in pixels. */
  public int x() {
    return cells[2];
  }

  /** Returns the top edge in pixels. */
  public int y() {
    return cells[3];
  }

  /** Returns the width in pixels. */
  public int width() {
    return cells[4];
  }

  /** Returns the height in pixels. */
  public int height() {
    return cells[5];
  }

  /** Returns the label of the tile's object, or 0 if the table has none. */
  public int object() {
    return cells[6];
  }

  /** Returns the Z, from 1, whose sum over T was tiled, or else 0. */
  public int z() {
    return cells[7];
  }

  /** Returns the T, from 1, whose sum over Z was tiled, or else 0. */
  public int t() {
    return cells[8];
  }

  /** Returns the first slice of a box, from 0. */
  public int zPx() {
    return cells[9];
  }

  /** Returns the slices of a box, or 0 for a flat tile. */
  public int depth() {
    return cells[10];
  }
}
