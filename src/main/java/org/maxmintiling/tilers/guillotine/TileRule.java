package org.maxmintiling.tilers.guillotine;

/** Says which rectangles may stand as one tile: the base case of the program. */
public interface TileRule {

  /** Returns whether any rectangle of this shape can be a tile. */
  boolean allowsShape(int width, int height);

  /** Returns whether a rectangle has the weight of a tile. */
  boolean isHeavyEnough(int x0, int y0, int x1, int y1);

  /** Returns whether a rectangle of an allowed shape is a tile. */
  default boolean isTile(int x0, int y0, int x1, int y1) {
    return isHeavyEnough(x0, y0, x1, y1);
  }
}
