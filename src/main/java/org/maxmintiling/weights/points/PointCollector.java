package org.maxmintiling.weights.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * Sums points into the cells of a grid in one pass, with no need to know their extent first. It
 * keeps the occupied cells, and not the points. The {@code with} methods come before any point.
 *
 * <pre>{@code
 * PointCollector collector =
 *     new PointCollector(GridAxis.ofMultiples(0.1, false), GridAxis.ofMultiples(0.1, false), false);
 * collector.add(0.3, -1.2, 1, 0);
 * Observation cells = collector.finish().observation();
 * }</pre>
 */
public final class PointCollector {

  /** Each slice has row lists of its own. */
  public static final int MOST_SLICES = 1 << 14;

  private final GridAxis columns;
  private final GridAxis rows;
  private final boolean withVariances;

  /** By slice, counted from the first point's. */
  private final Map<Integer, CellSums> slices = new HashMap<>();

  /** Null in two dimensions. */
  private GridAxis depth;

  private List<String> bands = Collections.singletonList("");
  private boolean withValues;
  private long points;
  private long outside;
  private CellSums lastSlice;
  private int lastZ;

  /** Starts an empty grid on two new axes. */
  public PointCollector(GridAxis columns, GridAxis rows, boolean withVariances) {
    this.columns = columns;
    this.rows = rows;
    this.withVariances = withVariances;
  }

  /** Starts an empty grid whose cells are the pixels of a plane. Points beyond it are left out. */
  public static PointCollector onGridOf(StackShape shape, boolean withVariances) {
    return new PointCollector(
        GridAxis.fixed(shape.axis(Dimension.X), shape.width),
        GridAxis.fixed(shape.axis(Dimension.Y), shape.height),
        withVariances);
  }

  /** Gives the grid slices along a third new axis. */
  public PointCollector withDepth(GridAxis axis) {
    depth = axis;
    return this;
  }

  /** Gives the grid a channel for each of some named bands. */
  public PointCollector withBands(List<String> names) {
    bands = new ArrayList<>(names);
    return this;
  }

  /** Keeps the weighted mean and scatter of a value that each point has. */
  public PointCollector withValues() {
    withValues = true;
    return this;
  }

  /** Adds a point to a flat grid with no bands or values. */
  public void add(double x, double y, double weight, double variance) {
    add(x, y, 0, 0, weight, variance, 0);
  }

  /**
   * Adds a point to a band, from 0. Its weight may be negative. Its z, variance and value are 0 if
   * the grid keeps none.
   *
   * @throws TilingException if a number is not finite, or the variance is negative
   */
  public void add(
      double x, double y, double z, int band, double weight, double variance, double value) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw refusal(x, y, "has no finite position");
    }
    if (!(Math.abs(weight) <= Filters.LARGEST)) {
      throw refusal(x, y, "has a weight that cannot be added (" + weight + ")");
    }
    if (!(variance >= 0 && variance <= Filters.LARGEST)) {
      throw refusal(x, y, "has a variance that cannot be used (" + variance + ")");
    }
    if (!(Math.abs(weight * value * value) <= Filters.LARGEST)) {
      throw refusal(x, y, "has a value that cannot be averaged (" + value + ")");
    }
    if (!columns.admits(x) || !rows.admits(y) || (depth != null && !depth.admits(z))) {
      outside++;
      return;
    }
    double column = columns.include(x);
    double row = rows.include(y);
    double slice = depth == null ? 0 : depth.include(z);
    points++;
    // A grid with a point out of reach is refused at the end, when its whole extent is known.
    if (CellSums.reaches(column, row) && Math.abs(slice) < MOST_SLICES) {
      slice((int) slice).add((int) column, (int) row, band, weight, variance, value);
    }
  }

  private CellSums slice(int z) {
    if (lastSlice == null || z != lastZ) {
      lastSlice = slices.computeIfAbsent(z, key -> newSlice());
      lastZ = z;
    }
    return lastSlice;
  }

  private CellSums newSlice() {
    return new CellSums(bands.size(), withVariances, withValues);
  }

  private static TilingException refusal(double x, double y, String fault) {
    return new TilingException(
        "The point at x="
            + Numbers.text(x)
            + ", y="
            + Numbers.text(y)
            + " "
            + fault
            + ". Correct it, or leave it out.");
  }

  /**
   * Returns the grid. It may be called once.
   *
   * @throws TilingException if it holds no point, a side has more than {@link GridAxis#MOST_CELLS},
   *     or there are more than {@link #MOST_SLICES}
   */
  public PointCells finish() {
    StackShape shape = shape();
    Memory.require(
        (double) Integer.BYTES * shape.height * shape.slices,
        "A grid of " + Numbers.count(shape.slices, "slice"),
        "Use larger cells");
    int firstZ = depth == null ? 0 : depth.indexOfFirstSeen();
    List<CellSums.Plane> planes = new ArrayList<>();
    lastSlice = null;
    for (int z = 0; z < shape.slices; z++) {
      CellSums sums = slices.remove(z - firstZ);
      planes.addAll(
          (sums == null ? newSlice() : sums)
              .planes(shape.box(), columns.indexOfFirstSeen(), rows.indexOfFirstSeen()));
    }
    return new PointCells(columns, rows, depth, shape, planes, outside);
  }

  private StackShape shape() {
    if (points == 0) {
      throw new TilingException(
          outside == 0
              ? "There are no points to tile. Give at least one."
              : "No point lies on the grid of the tiles, which spans x="
                  + span(columns)
                  + " and y="
                  + span(rows)
                  + ". Give points in the same coordinates.");
    }
    if (Math.max(columns.cells(), rows.cells()) > GridAxis.MOST_CELLS) {
      throw new TilingException(
          "The grid would have "
              + Numbers.text(columns.cells())
              + " x "
              + Numbers.text(rows.cells())
              + " cells, and a side can have at most "
              + GridAxis.MOST_CELLS
              + ". Use larger cells.");
    }
    double count = depth == null ? 1 : depth.cells();
    if (count > MOST_SLICES) {
      throw new TilingException(
          "The grid would have "
              + Numbers.text(count)
              + " slices, and can have at most "
              + MOST_SLICES
              + ". Use deeper cells.");
    }
    Slices.requireRows((int) rows.cells(), (int) count);
    StackShape shape =
        new StackShape((int) columns.cells(), (int) rows.cells(), bands.size(), (int) count, 1)
            .with(Dimension.X, columns.edges(Axis.Kind.X))
            .with(Dimension.Y, rows.edges(Axis.Kind.Y))
            .with(Dimension.C, Axis.of(Axis.Kind.C).labelled(bands));
    return depth == null ? shape : shape.with(Dimension.Z, depth.edges(Axis.Kind.Z));
  }

  private static String span(GridAxis axis) {
    return Numbers.rounded(axis.edge(0)) + " to " + Numbers.rounded(axis.edge((int) axis.cells()));
  }
}
