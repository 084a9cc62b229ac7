package org.maxmintiling.tilers.volume;

import java.util.Arrays;
import java.util.Optional;

/**
 * The greatest gain of an edge-to-edge tiling of every range of a {@link CellLattice}'s cells,
 * found from those of its two parts over every cut. It takes O(g^7) steps and g^6 / 2 bytes at g
 * cells a side.
 *
 * <p>A cut never adds to the spread, so a range is one box only if it has no cut. Sums grow by
 * additions alone, so a hot voxel rounds nothing away in the ranges that do not hold it.
 */
final class CutTable {

  /** Gains are whole numbers, with this for a tiling that leaves no spread. */
  private static final int FULL_GAIN = 1 << 29;

  /** Marks a range under the floor. Added to any entry it stays below 0, and does not overflow. */
  private static final int TOO_LIGHT = -2 * FULL_GAIN;

  private final CellLattice lattice;
  private final Gauge gauge;
  private final double needed;
  private final double scale;
  private final int columns;

  /** By range in z, y and x. A row is null if all its ranges are under the floor. */
  private final int[][][] gains;

  private final double[] capacities;

  /** The mass and the first moments of a row's cells before each line. */
  private final double[][] before;

  /** Solves a lattice, for boxes whose capacity is at least {@code needed}. */
  CutTable(CellLattice lattice, Gauge gauge, double needed) {
    this.lattice = lattice;
    this.gauge = gauge;
    this.needed = needed;
    scale = lattice.shadows.scatter > Float.MIN_NORMAL ? FULL_GAIN / lattice.shadows.scatter : 0;
    columns = lattice.cells.length(0);
    int rows = lattice.cells.length(1);
    int layers = lattice.cells.length(2);
    gains = new int[range(0, layers + 1)][range(0, rows + 1)][];
    capacities = new double[columns + 1];
    before = new double[1 + Cuboid.AXES][columns + 1];
    double[][] slab = new double[lattice.sums.length][rows * columns];
    double[][] row = new double[lattice.sums.length][columns];
    for (int z0 = layers - 1; z0 >= 0; z0--) {
      for (int z1 = z0 + 1; z1 <= layers; z1++) {
        extend(slab, z1 == z0 + 1, lattice.sums, lattice.cell(0, 0, z1 - 1));
        for (int y0 = rows - 1; y0 >= 0; y0--) {
          for (int y1 = y0 + 1; y1 <= rows; y1++) {
            extend(row, y1 == y0 + 1, slab, (y1 - 1) * columns);
            solve(row, y0, y1, z0, z1);
          }
        }
      }
    }
  }

  /** Numbers the ranges of an axis, such that those of n cells come before range(0, n + 1). */
  private static int range(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  private static void extend(double[][] sums, boolean afresh, double[][] source, int offset) {
    for (int plane = 0; plane < sums.length; plane++) {
      double[] own = sums[plane];
      double[] more = source[plane];
      for (int i = 0; i < own.length; i++) {
        own[i] = (afresh ? 0 : own[i]) + more[offset + i];
      }
    }
  }

  /** Solves every range in x at one range in y and z, whose cells have been summed into a row. */
  private void solve(double[][] row, int y0, int y1, int z0, int z1) {
    int[][] lines = lattice.lines;
    long across = (long) (lines[1][y1] - lines[1][y0]) * (lines[2][z1] - lines[2][z0]);
    gauge.capacities(row, 0, lines[0], across, capacities);
    if (gauge.growsWithBox() && capacities[columns] < needed) {
      return;
    }
    int[] best = new int[range(0, columns + 1)];
    Arrays.fill(best, TOO_LIGHT);
    int[][] layer = gains[range(z0, z1)];
    int ys = range(y0, y1);
    for (int y = y0 + 1; y < y1; y++) {
      join(layer[range(y0, y)], layer[range(y, y1)], best);
    }
    for (int z = z0 + 1; z < z1; z++) {
      join(gains[range(z0, z)][ys], gains[range(z, z1)][ys], best);
    }
    accumulate(row);
    boolean thin = y1 - y0 == 1 && z1 - z0 == 1;
    for (int x0 = columns - 1; x0 >= 0; x0--) {
      gauge.capacities(row, x0, lines[0], across, capacities);
      solveFrom(x0, best, thin ? lattice.cell(x0, y0, z0) : -1);
    }
    layer[ys] = best;
  }

  private static void join(int[] first, int[] second, int[] best) {
    if (first != null && second != null) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], first[i] + second[i]);
      }
    }
  }

  private void accumulate(double[][] row) {
    for (int moment = 0; moment < before.length; moment++) {
      double[] sums = before[moment];
      double[] cells = row[lattice.massPlane + moment];
      for (int x = 0; x < columns; x++) {
        sums[x + 1] = sums[x] + cells[x];
      }
    }
  }

  /**
   * Finishes the ranges that start at x0.
   *
   * @param cell the shortest of them, if that is a single cell, and otherwise below 0
   */
  private void solveFrom(int x0, int[] best, int cell) {
    for (int x1 = x0 + 1; x1 <= columns; x1++) {
      int at = range(x0, x1);
      double capacity = capacities[x1];
      if (!(capacity >= needed)) {
        best[at] = TOO_LIGHT;
        continue;
      }
      int gain = best[at];
      if (gauge.mayHoldTwo(capacity)) {
        int first = range(x0, x0 + 1);
        for (int x = x0 + 1; x < x1; first += x++) {
          gain = Math.max(gain, best[first] + best[at + x - x0]);
        }
      }
      if (gain < 0) {
        boolean estimated = cell >= 0 && x1 == x0 + 1 && capacity >= 2;
        double own = gainOf(x0, x1) + (estimated ? lattice.gainWithin(cell, capacity) : 0);
        gain = (int) (own * scale);
      }
      best[at] = Math.min(gain, FULL_GAIN);
    }
  }

  private double gainOf(int x0, int x1) {
    return CellLattice.gain(
        before[0][x1] - before[0][x0],
        before[1][x1] - before[1][x0],
        before[2][x1] - before[2][x0],
        before[3][x1] - before[3][x0]);
  }

  private int gain(Cuboid cells) {
    int[] row = gains[range(cells.start(2), cells.end(2))][range(cells.start(1), cells.end(1))];
    return row == null ? TOO_LIGHT : row[range(cells.start(0), cells.end(0))];
  }

  /**
   * Returns the first cut of the best tiling of some cells, if they have any. Of cuts that tie, it
   * takes the one that gains most at once, which leaves parts that are even and near cubes.
   */
  Optional<Cut> firstCut(Cuboid cells) {
    Cut chosen = null;
    int most = 0;
    double mostAtOnce = -1;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      for (int line = cells.start(axis) + 1; line < cells.end(axis); line++) {
        Cuboid first = cells.before(axis, line);
        Cuboid second = cells.after(axis, line);
        int gain = gain(first) + gain(second);
        if (gain >= most) {
          double atOnce =
              lattice.gain(lattice.sumsOf(first)) + lattice.gain(lattice.sumsOf(second));
          if (gain > most || atOnce > mostAtOnce) {
            chosen = new Cut(axis, line);
            most = gain;
            mostAtOnce = atOnce;
          }
        }
      }
    }
    return Optional.ofNullable(chosen);
  }
}
