package org.maxmintiling.tilers.descent;

import java.util.Optional;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/** A {@link TileCost} for the rectangles of a lattice. One thread fills it again and again. */
interface CellCosts {

  /** Starts again, for a lattice over the box of a profile. */
  void reset(int columns, int rows, BoxProfile profile);

  /** Adds each pixel of a batch to its cell. */
  void add(PixelBatch batch, int[] cells);

  /** Builds the table, after the last pixel. */
  void finish(long all);

  /** Returns the number of occupied pixels in a rectangle. */
  double occupied(long span);

  /** Returns the cost of a rectangle as one tile, on a scale of this lattice's own. */
  double cost(long span);

  /** Returns that cost in units in which those of different boxes compare. */
  double trueCost(long span);

  /** Returns about the most tiles that are worth having in a rectangle; under 2 only if 1 is. */
  double tilesWorthHaving(long span);

  /** Returns a guess at the least cost of a rectangle in so many tiles. */
  double guess(long span, double tiles);

  /** Turns to the rectangles between two vertical lines. */
  void enterSlab(int left, int right);

  /** Returns the cost of a rectangle of the slab as one tile, or 0 if {@link #cost} must tell. */
  double quickCostInSlab(int top, int bottom);

  /** Returns a cost that no tile is under if it holds the rectangle that was last priced. */
  default double leastAround() {
    return 0;
  }

  /** Returns finished tiles, or joins of them that cost less. Call it only on a new table. */
  default Rectangles polish(Rectangles tiles, PixelFeed.Cursor pixels, Work work) {
    return tiles;
  }

  /** Returns what lays courses on the lattice of this table, if they suit the cost. */
  default Optional<CourseLayer> courseLayer(Lattice lattice) {
    return Optional.empty();
  }
}
