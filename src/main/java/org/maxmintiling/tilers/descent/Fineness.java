package org.maxmintiling.tilers.descent;

import org.maxmintiling.tiling.Effort;
import org.maxmintiling.weights.Box;

/**
 * How fine the lattices are, and how many of their cuts are kept. A lattice with a side of g takes
 * g^4 bytes and a little more than g^4 steps. So a box of many tiles, which share that time, gets a
 * finer one, and a small image gets finer ones throughout, up to a fixed amount of work.
 */
final class Fineness {

  /** The tiles in a box that gets the usual side. */
  private static final double USUAL_TILES = 8;

  /** The side grows as these powers of the tiles, below and above the usual number. */
  private static final double GROWTH_BELOW = 0.5;

  private static final double GROWTH_ABOVE = 0.125;

  /** Tiles of fewer pixels than this gain little from courses, or from finer top cuts. */
  private static final double PIXELS_PER_TILE = 16;

  /** Above so many tiles, more cuts are kept at a time: each part is still large. */
  private static final double MANY_TILES = 32;

  private static final double BRANCHING_GROWTH = 0.4;
  private static final double MOST_BRANCHING = 16;

  /** From this size on, the image's pixels bound the bytes of the tables. */
  private static final double LARGE_IMAGE = 1 << 20;

  /** Courses are tried on boxes with between so many tiles. */
  private static final double LEAST_TILES_FOR_COURSES = 10;

  private static final double MOST_TILES_FOR_COURSES = 10_000;

  /** They are tried again on a part with so many times fewer tiles. */
  private static final double COURSE_STEP = 6;

  /** The boost until the image's tiles are known, when the box in hand is the image. */
  private static final double UNKNOWN = 0;

  private final Level level;
  private final double share;
  private final double imagePixels;
  private final double boost;

  private Fineness(Level level, double share, double imagePixels, double boost) {
    this.level = level;
    this.share = share;
    this.imagePixels = imagePixels;
    this.boost = boost;
  }

  /** Takes the problem's share of the run, by which the work for a small image is scaled. */
  static Fineness of(Effort effort, double share, Box image) {
    return new Fineness(Level.valueOf(effort.name()), share, (double) image.area(), UNKNOWN);
  }

  /** Returns the most bytes in one thread's table, at any effort. */
  static double largestTable(double imagePixels) {
    return Math.min(imagePixels * imagePixels, Math.pow(Level.THOROUGH.largestSide, 4));
  }

  /** Returns the fineness for an image that will have about so many tiles. */
  Fineness forTiles(double tiles) {
    double finer = fourthRoot(Math.max(1, level.leastTiles * share / tiles));
    return new Fineness(level, share, imagePixels, finer);
  }

  /** Returns the side of the lattice for a box with so many tiles and occupied pixels. */
  int side(Box box, double tiles, double occupied) {
    double counted = Math.min(tiles, Math.max(USUAL_TILES, occupied / PIXELS_PER_TILE));
    double size = Math.max(2, counted) / USUAL_TILES;
    double growth = StrictMath.pow(size, size < 1 ? GROWTH_BELOW : GROWTH_ABOVE);
    double finer = boost == UNKNOWN ? forTiles(tiles).boost : boost;
    double side = Math.min(level.largestSide, level.usualSide * finer * growth);
    if (imagePixels >= LARGE_IMAGE) {
      double bytes = Math.min((double) box.area(), imagePixels / 2);
      side = Math.min(side, Math.max(level.leanSide, fourthRoot(bytes)));
    }
    return (int) Math.round(side);
  }

  /** Returns how many times fewer cells than its box a part must have, to be solved afresh. */
  double branching(double tiles) {
    double growth = StrictMath.pow(Math.max(1, tiles / MANY_TILES), BRANCHING_GROWTH);
    return Math.min(MOST_BRANCHING, level.branching * growth);
  }

  /** Returns whether a box, if it is evenly lit, should also be tiled in courses. */
  boolean wantsCourses(double tiles, double occupied, double tilesAtLastCourses) {
    return tiles >= LEAST_TILES_FOR_COURSES
        && tiles <= Math.min(MOST_TILES_FOR_COURSES, tilesAtLastCourses / COURSE_STEP)
        && occupied >= PIXELS_PER_TILE * tiles;
  }

  private static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }

  /** The numbers of each effort. */
  private enum Level {
    FAST(12, 26, 32, 1500, 5),
    NORMAL(20, 30, 56, 6000, 2.5),
    THOROUGH(30, 38, 80, 6000, 2);

    final int usualSide;

    /** The side that any box may have, however few its pixels. */
    final int leanSide;

    final int largestSide;

    /** An image with fewer tiles gets about the work that so many would take. */
    final int leastTiles;

    final double branching;

    Level(int usualSide, int leanSide, int largestSide, int leastTiles, double branching) {
      this.usualSide = usualSide;
      this.leanSide = leanSide;
      this.largestSide = largestSide;
      this.leastTiles = leastTiles;
      this.branching = branching;
    }
  }
}
