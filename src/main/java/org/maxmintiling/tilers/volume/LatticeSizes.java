package org.maxmintiling.tilers.volume;

import org.maxmintiling.tiling.Effort;

/**
 * How fine the lattices are, and how many of their cuts are kept. A part with many boxes, which
 * share the time, gets a finer one, and a volume with few gets finer ones throughout, up to a fixed
 * amount of work.
 */
final class LatticeSizes {

  /** The boxes in a part that gets the usual number of steps. */
  private static final double USUAL_BOXES = 8;

  /** The steps grow as these powers of the boxes, below and above the usual number. */
  private static final double GROWTH_BELOW = 2;

  private static final double GROWTH_ABOVE = 0.8;

  /** The steps that a range of cells takes besides its cuts. */
  private static final double STEPS_PER_RANGE = 4;

  /** A flat or thin part needs no more cells along an axis, however few steps they take. */
  private static final int LONGEST_SIDE = 64;

  private final Level level;
  private final double boost;

  /** Prepares for a volume of about so many boxes, which is this share of a run. */
  LatticeSizes(Effort effort, double boxes, double share) {
    level = Level.valueOf(effort.name());
    boost = Math.max(1, level.leastBoxes * share / Math.max(boxes, USUAL_BOXES));
  }

  /** Returns the most bytes in one thread's table, at any effort. */
  static double largestTable() {
    return steps(Level.THOROUGH.largestSide) / 2;
  }

  /** Returns how many times fewer cells than its lattice a part must have, to be solved afresh. */
  double branching() {
    return level.branching;
  }

  /** Returns the cells on each axis for a part of so many boxes. They are near cubes. */
  int[] sides(Shadows shadows, double boxes) {
    double size = boxes / USUAL_BOXES;
    double growth = StrictMath.pow(size, size < 1 ? GROWTH_BELOW : GROWTH_ABOVE);
    double allowed = Math.min(steps(level.largestSide), steps(level.usualSide) * boost * growth);
    int[] sides = {1, 1, 1};
    while (steps(sides) < allowed) {
      int coarsest = -1;
      double widest = -1;
      for (int axis = 0; axis < Cuboid.AXES; axis++) {
        double width = shadows.widths[axis] / sides[axis];
        if (sides[axis] < Math.min(LONGEST_SIDE, shadows.layers(axis)) && width > widest) {
          coarsest = axis;
          widest = width;
        }
      }
      if (coarsest < 0) {
        break;
      }
      sides[coarsest]++;
    }
    return sides;
  }

  private static double steps(int side) {
    return steps(new int[] {side, side, side});
  }

  private static double steps(int[] sides) {
    double ranges = 1;
    double cuts = 0;
    for (int side : sides) {
      ranges *= side * (side + 1) / 2.0;
      cuts += (side - 1) / 3.0;
    }
    return ranges * (cuts + STEPS_PER_RANGE);
  }

  /** The numbers of each effort. */
  private enum Level {
    FAST(6, 12, 1500, 6),
    NORMAL(8, 16, 3000, 3),
    THOROUGH(11, 19, 3000, 2);

    final int usualSide;
    final int largestSide;

    /** A volume with fewer boxes gets about the work that so many would take. */
    final int leastBoxes;

    final double branching;

    Level(int usualSide, int largestSide, int leastBoxes, double branching) {
      this.usualSide = usualSide;
      this.largestSide = largestSide;
      this.leastBoxes = leastBoxes;
      this.branching = branching;
    }
  }
}
