package org.maxmintiling.tilers.descent;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** A box that has a tiling, as a node of the tree of cuts. */
final class CutNode {

  final Box extent;
  private final boolean root;

  /** About how many tiles it holds, at least 1. */
  final double tiles;

  /** The number of its occupied pixels; for the whole image, known once it is split. */
  double occupied;

  /** The tiles of the smallest box around this one that was tiled in courses, or infinity. */
  final double tilesAtLastCourses;

  /** What it was cut into on its lattice, or null until then. */
  Pieces pieces;

  /** A whole tiling that competes with the pieces, or null. */
  private Pieces rival;

  CutNode(Box extent, double tiles, double occupied, double tilesAtLastCourses) {
    this.extent = extent;
    root = occupied == 0;
    this.tiles = tiles;
    this.occupied = occupied;
    this.tilesAtLastCourses = tilesAtLastCourses;
  }

  /** Returns whether this is the whole image, of which nothing is known yet. */
  boolean isRoot() {
    return root;
  }

  /** Keeps a whole tiling to compete with the pieces, unless it has a cheaper one. */
  void offer(Pieces tiling) {
    if (rival == null || tiling.cost() < rival.cost()) {
      rival = tiling;
    }
  }

  /** Appends the cheaper of the two tilings, and returns its cost. */
  double collect(Rectangles result) {
    int before = result.size();
    double cost = pieces.collect(result);
    if (rival != null && rival.cost() < cost) {
      result.truncate(before);
      return rival.collect(result);
    }
    return cost;
  }

  /** Frees the tree below this part, once all of it is split. */
  void settle() {
    pieces = Pieces.settled(this);
    rival = null;
  }
}
