package org.maxmintiling.tilers.sharp;

import org.maxmintiling.tiling.Effort;

/**
 * How fine the lattices are at an effort. The time for a lattice grows with the fourth to fifth
 * power of its side, so a box of many tiles, over which that time is shared, gets a finer one. A
 * small image gets finer lattices throughout, up to a fixed amount of work.
 */
final class Fineness {

  private static final double GROWTH = 0.125;
  private static final double SMALL_GROWTH = 0.5;
  private static final double USUAL_TILES = 8;
  private static final double BOOST_POWER = 0.25;
  private static final double PIXELS_PER_TILE = 16;

  private final double usualSide;
  private final double leastTiles;
  private final int largestSide;
  private final double boost;
  final double keep = 2;

  private Fineness(double usualSide, double leastTiles, int largestSide, double boost) {
    this.usualSide = usualSide;
    this.leastTiles = leastTiles;
    this.largestSide = largestSide;
    this.boost = boost;
  }

  /** Takes the problem's share of the run, by which the work for a small image is scaled. */
  static Fineness of(Effort effort, double share) {
    switch (effort) {
      case FAST:
        return new Fineness(13, 2000 * share, 32, 1);
      case NORMAL:
        return new Fineness(18, 6000 * share, 56, 1);
      default:
        return new Fineness(30, 6000 * share, 80, 1);
    }
  }

  /** Returns the fineness for an image that will have about so many tiles. */
  Fineness forTiles(double tiles) {
    double finer = StrictMath.pow(Math.max(1, leastTiles / tiles), BOOST_POWER);
    return new Fineness(usualSide, leastTiles, largestSide, finer);
  }

  /** Returns the side of the lattice for a box. */
  int side(double tiles, double occupied) {
    double size = Math.max(2, tiles) / USUAL_TILES;
    double growth =
        size < 1
            ? StrictMath.pow(size, SMALL_GROWTH)
            : StrictMath.pow(
                Math.max(1, Math.min(size, occupied / PIXELS_PER_TILE / USUAL_TILES)), GROWTH);
    return (int) Math.min(largestSide, Math.round(usualSide * boost * growth));
  }
}
