package org.maxmintiling.tilers.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One step of the descent: solves a part on a lattice, and keeps the top cuts. */
final class PartSplitter {

  /**
   * The capacities that a box must show in rounded sums. The first admits ties, and each other is
   * tried only if the exact check refuses a box that the one before gave.
   */
  private static final double[] NEEDED = {1 - 1e-12, 1 + 1e-9, 1.001, 2};

  /** A part of less capacity needs one cut at most, and all cuts can be tried. */
  private static final double FEWEST_FOR_LATTICE = 3 - 1e-9;

  private final Gauge gauge;
  private final LatticeSizes sizes;
  private final double[] steps;

  /** Takes the calibrated size of a voxel on each axis. */
  PartSplitter(Gauge gauge, LatticeSizes sizes, double[] steps) {
    this.gauge = gauge;
    this.sizes = sizes;
    this.steps = steps;
  }

  /** Returns two or more parts that each reach the floor, or none if there is no such cut. */
  List<Part> split(Part part) {
    Content content = part.content.held();
    Shadows shadows = new Shadows(content, gauge, steps);
    double boxes = Math.min(part.capacity, (double) shadows.occupied);
    for (double needed : NEEDED) {
      List<Part> parts = new ArrayList<>();
      if (boxes >= FEWEST_FOR_LATTICE) {
        CellLattice lattice = new CellLattice(content, shadows, gauge, sizes.sides(shadows, boxes));
        keep(lattice, new CutTable(lattice, gauge, needed), lattice.cells, content, parts);
      }
      if (parts.size() < 2) {
        parts = halves(content, shadows, needed);
      }
      if (parts.stream().allMatch(piece -> gauge.isReachedBy(piece.content))) {
        return parts;
      }
    }
    return new ArrayList<>();
  }

  /** Follows the best tiling of some cells down to the parts that deserve a finer lattice. */
  private void keep(
      CellLattice lattice, CutTable table, Cuboid cells, Content content, List<Part> parts) {
    boolean follows =
        lattice.isFinest()
            || (double) cells.volume() * sizes.branching() > (double) lattice.cells.volume();
    Optional<Cut> first = follows ? table.firstCut(cells) : Optional.empty();
    if (first.isPresent()) {
      Cut cut = first.get();
      Content[] sides = content.split(cut.axis, lattice.lines[cut.axis][cut.line]);
      keep(lattice, table, cells.before(cut.axis, cut.line), sides[0], parts);
      keep(lattice, table, cells.after(cut.axis, cut.line), sides[1], parts);
    } else {
      parts.add(part(content, lattice.capacity(cells, lattice.sumsOf(cells)), lattice.isFinest()));
    }
  }

  private Part part(Content content, double capacity, boolean isFinal) {
    long voxels = content.mostVoxels();
    return new Part(
        content,
        Math.min(capacity, (double) voxels),
        isFinal || voxels < 2 || !gauge.mayHoldTwo(capacity));
  }

  /** Tries every single cut between voxels, and returns the sides of the one that gains most. */
  private List<Part> halves(Content content, Shadows shadows, double needed) {
    double most = -1;
    int bestAxis = 0;
    int bestPlace = 0;
    double[] capacities = {};
    for (int axis = 0; axis < Cuboid.AXES; axis++) {
      int[] sides = {1, 1, 1};
      sides[axis] = shadows.layers(axis);
      if (sides[axis] < 2) {
        continue;
      }
      CellLattice layers = new CellLattice(content, shadows, gauge, sides);
      double[][] after = runningSums(layers, sides[axis] - 1, -1);
      double[][] before = runningSums(layers, 0, 1);
      for (int line = 1; line < sides[axis]; line++) {
        double first = layers.capacity(layers.cells.before(axis, line), before[line - 1]);
        double second = layers.capacity(layers.cells.after(axis, line), after[line]);
        double gain = layers.gain(before[line - 1]) + layers.gain(after[line]);
        if (first >= needed && second >= needed && gain > most) {
          most = gain;
          bestAxis = axis;
          bestPlace = layers.lines[axis][line];
          capacities = new double[] {first, second};
        }
      }
    }
    List<Part> parts = new ArrayList<>();
    if (most >= 0) {
      Content[] sides = content.split(bestAxis, bestPlace);
      parts.add(part(sides[0], capacities[0], false));
      parts.add(part(sides[1], capacities[1], false));
    }
    return parts;
  }

  /** Returns, for each cell of a lattice that is one row, the sums from one end up to it. */
  private static double[][] runningSums(CellLattice layers, int end, int direction) {
    double[][] running = new double[layers.sums[0].length][];
    double[] sums = new double[layers.sums.length];
    for (int cell = end; cell >= 0 && cell < running.length; cell += direction) {
      for (int plane = 0; plane < sums.length; plane++) {
        sums[plane] += layers.sums[plane][cell];
      }
      running[cell] = sums.clone();
    }
    return running;
  }
}
