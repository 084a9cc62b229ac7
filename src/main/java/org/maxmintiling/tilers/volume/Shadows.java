package org.maxmintiling.tilers.volume;

import java.util.Arrays;

/** A box's mass summed onto each of its three axes, from which a lattice's lines are placed. */
final class Shadows {

  final Cuboid box;

  /** The calibrated size of a voxel on each axis. */
  final double[] steps;

  /** Where the centre of mass is, in voxels. */
  final double[] centre = new double[Cuboid.AXES];

  /** The RMS width of the mass, calibrated. */
  final double[] widths = new double[Cuboid.AXES];

  /** The mean square distance of the mass from its centre, as if voxels were points. */
  final double scatter;

  final double mass;
  long occupied;

  /** By axis, the coordinates that have any occupied voxel, and the mass at each. */
  private final int[][] places = new int[Cuboid.AXES][];

  private final double[][] masses = new double[Cuboid.AXES][];

  Shadows(Content content, Gauge gauge, double[] steps) {
    this.steps = steps;
    box = content.box();
    boolean[][] used = new boolean[Cuboid.AXES][];
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      used[axis] = new boolean[box.length(axis)];
      masses[axis] = new double[box.length(axis)];
    }
    content.forEach(voxels -> add(voxels, gauge, used));
    double total = 0;
    for (double share : masses[2]) {
      total += share;
    }
    mass = total > 0 ? total : 1;
    double squares = 0;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      dropEmpty(axis, used[axis]);
      double variance = variance(axis);
      squares += variance * steps[axis] * steps[axis];
      widths[axis] = Math.sqrt(variance + CellLattice.VOXEL_VARIANCE) * steps[axis];
    }
    scatter = squares;
  }

  private void add(Voxels voxels, Gauge gauge, boolean[][] used) {
    occupied += voxels.to - voxels.from;
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      int[] at = voxels.at[axis];
      int start = box.start(axis);
      for (int i = voxels.from; i < voxels.to; i++) {
        masses[axis][at[i] - start] += gauge.mass(voxels, i);
        used[axis][at[i] - start] = true;
      }
    }
  }

  private void dropEmpty(int axis, boolean[] used) {
    int[] kept = new int[used.length];
    int count = 0;
    for (int i = 0; i < used.length; i++) {
      if (used[i]) {
        masses[axis][count] = masses[axis][i] / mass;
        kept[count++] = box.start(axis) + i;
      }
    }
    places[axis] = Arrays.copyOf(kept, count);
  }

  private double variance(int axis) {
    for (int i = 0; i < layers(axis); i++) {
      centre[axis] += masses[axis][i] * (places[axis][i] - box.start(axis));
    }
    centre[axis] += box.start(axis);
    double variance = 0;
    for (int i = 0; i < layers(axis); i++) {
      double distance = places[axis][i] - centre[axis];
      variance += masses[axis][i] * distance * distance;
    }
    return variance;
  }

  /** Returns how many coordinates on an axis are occupied, which is the most cells worth having. */
  int layers(int axis) {
    return places[axis].length;
  }

  /**
   * Returns the lines of so many cells on an axis, the box's ends included. Cells share the root of
   * the mass evenly, since dim parts hold few boxes but much of the spread. A line halves a gap.
   */
  int[] lines(int axis, int cells) {
    double left = 0;
    for (int i = 0; i < layers(axis); i++) {
      left += need(axis, i);
    }
    int[] lines = new int[cells + 1];
    lines[0] = box.start(axis);
    lines[cells] = box.end(axis);
    int next = 0;
    for (int line = 1; line < cells; line++) {
      double fair = left / (cells - line + 1);
      double taken = need(axis, next++);
      while (next < layers(axis) - (cells - line) && taken + need(axis, next) / 2 < fair) {
        taken += need(axis, next++);
      }
      left -= taken;
      lines[line] = (places[axis][next - 1] + 1 + places[axis][next]) >>> 1;
    }
    return lines;
  }

  /** A layer with no mass may still hold noise, so it is not left without lines. */
  private double need(int axis, int layer) {
    return Math.sqrt(masses[axis][layer]) + Float.MIN_NORMAL;
  }
}
