package org.maxmintiling.tilers.volume;

import org.maxmintiling.weights.Box;

/**
 * A box of voxels, or of a lattice's cells, with exclusive ends. Axes 0, 1 and 2 are x, y and z.
 */
final class Cuboid {

  static final int AXES = 3;

  private final int[] starts;
  private final int[] ends;

  private Cuboid(int[] starts, int[] ends) {
    this.starts = starts;
    this.ends = ends;
  }

  static Cuboid ofSize(int width, int height, int depth) {
    return new Cuboid(new int[AXES], new int[] {width, height, depth});
  }

  int start(int axis) {
    return starts[axis];
  }

  int end(int axis) {
    return ends[axis];
  }

  int length(int axis) {
    return ends[axis] - starts[axis];
  }

  long volume() {
    return (long) length(0) * length(1) * length(2);
  }

  Box face() {
    return new Box(starts[0], starts[1], ends[0], ends[1]);
  }

  Cuboid before(int axis, int cut) {
    int[] moved = ends.clone();
    moved[axis] = cut;
    return new Cuboid(starts, moved);
  }

  Cuboid after(int axis, int cut) {
    int[] moved = starts.clone();
    moved[axis] = cut;
    return new Cuboid(moved, ends);
  }
}
