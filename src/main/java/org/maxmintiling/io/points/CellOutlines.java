package org.maxmintiling.io.points;

import java.util.BitSet;
import java.util.Optional;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Work;

/** Lays on the cells the regions and objects in which their points were tested. */
final class CellOutlines {
  /** A region's outline is laid on a grid of at most this many cells, since it visits each. */
  private static final long MOST_OUTLINED = 1 << 26;

  private CellOutlines() {}

  /** Selects the cells that hold a point or whose centre is in every region, and adds objects. */
  static Observation of(PointTables tables, PointCells cells, Work work) {
    Observation observation = cells.observation();
    StackShape shape = observation.shape();
    if (tables.hasObjects()) {
      observation =
          observation.with(
              Companion.OBJECTS, PlaneStack.of(tables.owners.fill(tables.objects, shape, work)));
    }
    if (tables.limits.isEmpty()) {
      return observation;
    }
    if (shape.box().area() > MOST_OUTLINED) {
      tables.remarks.warn(
          "The grid is too fine to carry the outline of a region or mask. Each tile counts just the points inside, but its area and shape are those of its whole rectangle. Use a larger --cell if they matter.");
      return observation;
    }
    BitSet occupied = occupiedCells(cells.observation());
    Axis xs = shape.axis(Dimension.X);
    Axis ys = shape.axis(Dimension.Y);
    Zones inAll =
        tables.limits.values().stream()
            .reduce((a, b) -> (x, y) -> a.labelAt(x, y) == 0 ? 0 : b.labelAt(x, y))
            .get();
    return observation.with(
        Selection.where(
            shape.box(),
            (x, y) ->
                occupied.get(y * shape.width + x)
                    || inAll.labelAt(xs.position(x + 0.5), ys.position(y + 0.5)) != 0));
  }

  /** Returns the cells with a point in any slice. A lattice masks its empty cells by itself. */
  private static BitSet occupiedCells(Observation observation) {
    StackShape shape = observation.shape();
    BitSet occupied = new BitSet();
    NetPlanes planes = NetPlanes.asTheyAre(observation);
    for (int index = 1; index <= shape.planes(); index++) {
      Optional<SparseWeights> sparse = planes.plane(index).values().sparse();
      if (!sparse.isPresent()) {
        occupied.set(0, shape.width * shape.height);
      }
      sparse.ifPresent(
          sums -> {
            for (int y = 0; y < shape.height; y++) {
              for (int i = sums.start(y); i < sums.start(y + 1); i++) {
                occupied.set(y * shape.width + sums.column(i));
              }
            }
          });
    }
    return occupied;
  }
}
