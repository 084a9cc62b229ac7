package org.maxmintiling.io.points;

import org.maxmintiling.weights.points.GridAxis;

/**
 * Notices, from the first points, a lattice whose points fall to either side of the cells' borders.
 */
final class LatticeCheck {
  private static final int FEWEST = 4;
  private static final int MOST = 1 << 12;

  /** A point this close to a border, in cells, was meant to lie on it. */
  private static final double NEAR = 0.1;

  /** The share of the points that must be so close, along both axes. */
  private static final double SHARE = 0.95;

  private final double[] xs = new double[MOST];
  private final double[] ys = new double[MOST];
  private int count;

  void see(double x, double y) {
    if (count < MOST) {
      xs[count] = x;
      ys[count++] = y;
    }
  }

  /** Points that are exactly on their borders, such as whole numbers, all fall the same way. */
  boolean straddlesBorders(GridAxis columns, GridAxis rows) {
    int[] across = sides(xs, columns);
    int[] down = sides(ys, rows);
    return count >= FEWEST
        && Math.min(across[0] + across[1], down[0] + down[1]) >= SHARE * count
        && ((across[0] > 0 && across[1] > 0) || (down[0] > 0 && down[1] > 0));
  }

  /** Counts the points near the start of their cell, and those near its end. */
  private int[] sides(double[] values, GridAxis axis) {
    int[] sides = new int[2];
    for (int i = 0; i < count; i++) {
      double inCell = Math.abs(values[i] - axis.edge(axis.indexOf(values[i]))) / axis.cellSize();
      sides[0] += inCell < NEAR ? 1 : 0;
      sides[1] += inCell > 1 - NEAR ? 1 : 0;
    }
    return sides;
  }
}
