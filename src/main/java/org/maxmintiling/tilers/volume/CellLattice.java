package org.maxmintiling.tilers.volume;

import java.util.Arrays;

/**
 * A box's voxels summed into cells, between chosen lines on each axis. Masses are shares of the
 * box's, and moments are about its centre of mass, in calibrated units.
 *
 * <p>The spread of a tiling is least where the sum over its boxes of mass x (distance of the box's
 * centre)^2 is greatest. That term is a box's <em>gain</em>.
 */
final class CellLattice {

  /** The variance of a position spread evenly over a length of 1. */
  static final double VOXEL_VARIANCE = 1.0 / 12;

  /** How much more spread real boxes leave than equal cubes would, as a loss in their number. */
  private static final double PACKING = 1.2;

  private static final int BISECTIONS = 16;

  /** By axis, where the cells start and end, in voxels. */
  final int[][] lines;

  /** All cells. */
  final Cuboid cells;

  /** By plane and cell: the {@link Gauge}'s planes, then the mass and its three first moments. */
  final double[][] sums;

  /** The plane of {@link #sums} that has the mass. */
  final int massPlane;

  final Shadows shadows;
  private final double[][] secondMoments;
  private final Gauge gauge;

  CellLattice(Content content, Shadows shadows, Gauge gauge, int[] sides) {
    this.shadows = shadows;
    this.gauge = gauge;
    cells = Cuboid.ofSize(sides[0], sides[1], sides[2]);
    massPlane = gauge.planes();
    sums = new double[massPlane + 1 + Cuboid.AXES][(int) cells.volume()];
    secondMoments = new double[Cuboid.AXES][(int) cells.volume()];
    lines = new int[Cuboid.AXES][];
    // What each coordinate adds to the index of its cell.
    int[][] offsets = new int[Cuboid.AXES][];
    int stride = 1;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      int[] own = shadows.lines(axis, sides[axis]);
      lines[axis] = own;
      offsets[axis] = new int[shadows.box.length(axis)];
      for (int cell = 1; cell < sides[axis]; cell++) {
        Arrays.fill(offsets[axis], own[cell] - own[0], own[cell + 1] - own[0], cell * stride);
      }
      stride *= sides[axis];
    }
    content.forEach(voxels -> add(voxels, offsets));
  }

  private void add(Voxels voxels, int[][] offsets) {
    for (int i = voxels.from; i < voxels.to; i++) {
      int cell = 0;
      for (int axis = 0; axis < Cuboid.AXES; axis++) {
        cell += offsets[axis][voxels.at[axis][i] - lines[axis][0]];
      }
      for (int plane = 0; plane < massPlane; plane++) {
        sums[plane][cell] += voxels.planes[plane][i];
      }
      double mass = gauge.mass(voxels, i) / shadows.mass;
      sums[massPlane][cell] += mass;
      for (int axis = 0; axis < Cuboid.AXES; axis++) {
        double distance = (voxels.at[axis][i] - shadows.centre[axis]) * shadows.steps[axis];
        sums[massPlane + 1 + axis][cell] += mass * distance;
        secondMoments[axis][cell] += mass * distance * distance;
      }
    }
  }

  /** Returns whether the lines part all occupied voxels, so that no finer lattice could add any. */
  boolean isFinest() {
    return cells.length(0) >= shadows.layers(0)
        && cells.length(1) >= shadows.layers(1)
        && cells.length(2) >= shadows.layers(2);
  }

  int cell(int x, int y, int z) {
    return (z * cells.length(1) + y) * cells.length(0) + x;
  }

  /** Returns the sum of each plane over some cells. */
  double[] sumsOf(Cuboid range) {
    double[] totals = new double[sums.length];
    for (int plane = 0; plane < sums.length; plane++) {
      for (int z = range.start(2); z < range.end(2); z++) {
        for (int y = range.start(1); y < range.end(1); y++) {
          for (int x = range.start(0); x < range.end(0); x++) {
            totals[plane] += sums[plane][cell(x, y, z)];
          }
        }
      }
    }
    return totals;
  }

  /** Returns the capacity of some cells that have these sums. */
  double capacity(Cuboid range, double[] totals) {
    long volume = 1;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      volume *= lines[axis][range.end(axis)] - lines[axis][range.start(axis)];
    }
    return gauge.capacity(totals, volume);
  }

  /** Returns the gain of one box with these sums. */
  double gain(double[] totals) {
    int at = massPlane;
    return gain(totals[at], totals[at + 1], totals[at + 2], totals[at + 3]);
  }

  static double gain(double mass, double x, double y, double z) {
    return mass > 0 ? (x * x + y * y + z * z) / mass : 0;
  }

  /**
   * Estimates what a cell gains by being cut into the boxes that it can hold. With n boxes along an
   * axis, the moment along it falls n^2 times. Cuts go where they leave the moments equal, but none
   * rises, and none falls under that of a voxel.
   */
  double gainWithin(int cell, double capacity) {
    double mass = sums[massPlane][cell];
    if (!(mass > Float.MIN_NORMAL)) {
      return 0;
    }
    double[] least = new double[Cuboid.AXES];
    double[] most = new double[Cuboid.AXES];
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      double mean = sums[massPlane + 1 + axis][cell] / mass;
      least[axis] = VOXEL_VARIANCE * shadows.steps[axis] * shadows.steps[axis];
      most[axis] = least[axis] + Math.max(0, secondMoments[axis][cell] / mass - mean * mean);
      low = Math.min(low, least[axis]);
      high = Math.max(high, most[axis]);
    }
    double boxes = (capacity - 0.5) / PACKING;
    double gain = 0;
    for (int round = 0; round < BISECTIONS; round++) {
      double level = Math.sqrt(low * high);
      double fall = 1;
      gain = 0;
      for (int axis = 0; axis < Cuboid.AXES; axis++) {
        double left = Math.max(least[axis], Math.min(level, most[axis]));
        fall *= most[axis] / left;
        gain += most[axis] - left;
      }
      low = fall > boxes * boxes ? level : low;
      high = fall > boxes * boxes ? high : level;
    }
    return mass * gain;
  }
}
