package org.maxmintiling.tilers.sharp;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** A box that reaches the floor, as a node of the tree of cuts. */
final class CutNode {

  final Box extent;

  /** About how many tiles it holds, at least 1. */
  final double tiles;

  /** The number of its occupied pixels; for the whole image, known once it is split. */
  double occupied;

  /** The tiles of the smallest box around this one that was tiled in courses, or infinity. */
  final double tilesAtLastCourses;

  /** What it was cut into on its lattice, or null until then. */
  Pieces pieces;

  /** A whole tiling that competes with the pieces, or null. */
  Pieces courses;

  CutNode(Box extent, double tiles, double occupied, double tilesAtLastCourses) {
    this.extent = extent;
    this.tiles = tiles;
    this.occupied = occupied;
    this.tilesAtLastCourses = tilesAtLastCourses;
  }

  /** Appends the cheaper of the two tilings, and returns its cost. */
  double collect(Rectangles result) {
    int before = result.size();
    double cost = pieces.collect(result);
    if (courses != null && courses.cost() < cost) {
      result.truncate(before);
      return courses.collect(result);
    }
    return cost;
  }

  /** Frees the tree below this part, once all of it is split. */
  void settle() {
    pieces = Pieces.settled(this);
    courses = null;
  }
}
