package org.maxmintiling.tilers.guillotine;

/** Says which rectangles may stand as one tile: the base case of the program. */
public interface TileRule {

  /** Returns whether any rectangle of this shape can be a tile. */
  boolean allowsShape(int width, int height);

  /** Returns whether a rectangle of an allowed shape is a tile. */
  boolean isTile(int x0, int y0, int x1, int y1);
}
