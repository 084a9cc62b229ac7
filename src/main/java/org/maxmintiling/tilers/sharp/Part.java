package org.maxmintiling.tilers.sharp;

/** A box that reaches the floor, and is yet to be split. */
final class Part {

  final Extent extent;

  /** About how many tiles it holds, at least 1. */
  final double tiles;

  /** The number of its occupied pixels. */
  final double occupied;

  Part(Extent extent, double tiles, double occupied) {
    this.extent = extent;
    this.tiles = tiles;
    this.occupied = occupied;
  }
}
