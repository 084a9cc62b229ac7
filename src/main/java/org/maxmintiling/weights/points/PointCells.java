package org.maxmintiling.weights.points;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/** Points summed on a grid of cells, and where that grid lies among the points. */
public final class PointCells {

  /** Masking a lattice's empty cells takes time for each, so a large one must be this full. */
  private static final double CELLS_PER_POINT = 64;

  private static final double SMALL_LATTICE = 1 << 26;

  private final GridAxis columns;
  private final GridAxis rows;
  private final GridAxis depth;
  private final StackShape shape;
  private final List<CellSums.Plane> planes;
  private final long outside;

  PointCells(
      GridAxis columns,
      GridAxis rows,
      GridAxis depth,
      StackShape shape,
      List<CellSums.Plane> planes,
      long outside) {
    this.columns = columns;
    this.rows = rows;
    this.depth = depth;
    this.shape = shape;
    this.planes = planes;
    this.outside = outside;
  }

  /** Returns the axis along x. */
  public GridAxis columns() {
    return columns;
  }

  /** Returns the axis along y. */
  public GridAxis rows() {
    return rows;
  }

  /** Returns the axis along z, if there is one. */
  public Optional<GridAxis> depth() {
    return Optional.ofNullable(depth);
  }

  /** Returns how many points were left out for lying beyond a grid that was fixed. */
  public long outside() {
    return outside;
  }

  /** Returns each cell's sum of weights in the first plane, which is finite and may be negative. */
  public SparseWeights sums() {
    return planes.get(0).sums;
  }

  /** Returns each cell's sum of variances in the first plane, if the points had any. */
  public Optional<SparseWeights> variances() {
    return Optional.ofNullable(planes.get(0).variances);
  }

  /** Returns the number of cells that hold a point, in all slices. */
  public long occupied() {
    return planes.stream().mapToLong(plane -> plane.sums.size()).sum() / shape.channels;
  }

  /**
   * Returns whether a cell with no point is masked, as not observed. That is so on a lattice,
   * unless it has over 2^26 cells of which under 1 in 64 holds a point.
   */
  public boolean masksEmptyCells() {
    double cells = (double) shape.box().area() * shape.slices;
    return columns.isCentred() && cells <= Math.max(SMALL_LATTICE, CELLS_PER_POINT * (double) occupied());
  }

  /** Returns the cells as an image, in the points' own units, with any variances and values. */
  public Observation observation() {
    boolean masked = masksEmptyCells() && occupied() < (double) shape.box().area() * shape.slices;
    CellSums.Plane first = planes.get(0);
    Observation cells =
        Observation.ofPoints(
            stack(plane -> masked ? plane.sums.maskedWhereEmpty() : plane.sums),
            first.scatter == null ? null : stack(plane -> plane.scatter));
    if (first.variances != null) {
      cells = cells.with(Companion.VARIANCE, stack(plane -> plane.variances));
    }
    return first.means == null ? cells : cells.with(Companion.VALUES, stack(plane -> plane.means));
  }

  private PlaneStack stack(Function<CellSums.Plane, Weights> part) {
    return PlaneStack.of(shape, index -> part.apply(planes.get(index - 1)));
  }
}
