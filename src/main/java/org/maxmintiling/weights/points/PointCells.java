package org.maxmintiling.weights.points;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Points summed on a grid of cells, and where that grid lies among the points. */
public final class PointCells {

  /** Masking a lattice's empty cells takes time for each, so a large one must be this full. */
  private static final double CELLS_PER_POINT = 64;

  private static final double SMALL_LATTICE = 1 << 26;

  /** Borders this share of a cell apart differ only by rounding. */
  private static final double SAME_BORDER = 1e-6;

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
    return columns.isCentred()
        && cells <= Math.max(SMALL_LATTICE, CELLS_PER_POINT * (double) occupied());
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

  /** Returns whether these are the cells of another grid already. */
  public boolean liesOn(StackShape grid) {
    return Stream.of(Dimension.X, Dimension.Y, Dimension.Z)
        .limit(depth == null ? 2 : 3)
        .allMatch(
            d ->
                shape.length(d) == grid.length(d)
                    && shape.axis(d).step() == grid.axis(d).step()
                    && shape.axis(d).start() == grid.axis(d).start());
  }

  /**
   * Moves the sums of plain points to another grid, whose cells they must share. {@link #outside}
   * then counts the occupied cells that lie beyond it.
   */
  public PointCells onGridOf(StackShape grid) {
    PointCollector moved = PointCollector.onGridOf(grid, false);
    requireSameCells(grid, Dimension.X);
    requireSameCells(grid, Dimension.Y);
    if (depth != null && grid.slices > 1) {
      requireSameCells(grid, Dimension.Z);
      moved.withDepth(GridAxis.fixed(grid.axis(Dimension.Z), grid.slices));
    }
    Axis xs = shape.axis(Dimension.X);
    Axis ys = shape.axis(Dimension.Y);
    for (int z = 0; z < shape.slices; z++) {
      SparseWeights sums = planes.get(z).sums;
      double level = shape.axis(Dimension.Z).position(z + 0.5);
      for (int y = 0; y < shape.height; y++) {
        for (int i = sums.start(y); i < sums.start(y + 1); i++) {
          moved.add(
              xs.position(sums.column(i) + 0.5),
              ys.position(y + 0.5),
              level,
              0,
              sums.value(i),
              0,
              0);
        }
      }
    }
    return moved.finish();
  }

  private void requireSameCells(StackShape grid, Dimension dimension) {
    Axis own = shape.axis(dimension);
    Axis other = grid.axis(dimension);
    double shift = other.start() / own.step() + own.origin();
    if (Math.abs(other.step()) != own.step() || Math.abs(shift - Math.rint(shift)) > SAME_BORDER) {
      throw new TilingException(
          "Along "
              + dimension
              + ", the points were summed in cells of "
              + Numbers.text(own.step())
              + " from "
              + Numbers.text(own.start())
              + ", but the tiles were made in cells of "
              + Numbers.text(Math.abs(other.step()))
              + " from "
              + Numbers.text(other.start())
              + ". Give both the same cell size, and borders at its multiples.");
    }
  }

  private PlaneStack stack(Function<CellSums.Plane, Weights> part) {
    return PlaneStack.of(shape, index -> part.apply(planes.get(index - 1)));
  }
}
