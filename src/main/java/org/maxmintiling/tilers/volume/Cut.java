package org.maxmintiling.tilers.volume;

/** A plane that parts some cells of a {@link CellLattice} in two. */
final class Cut {

  final int axis;

  /** The index of its line. */
  final int line;

  Cut(int axis, int line) {
    this.axis = axis;
    this.line = line;
  }
}
