package org.maxmintiling.weights.points;

import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * Sums points into the cells of a grid in one pass, with no need to know their extent first. It
 * keeps the occupied cells, and not the points.
 *
 * <pre>{@code
 * PointCollector collector =
 *     new PointCollector(GridAxis.ofMultiples(0.1, false), GridAxis.ofMultiples(0.1, false), false);
 * collector.add(0.3, -1.2, 1, 0);
 * SparseWeights sums = collector.finish().sums();
 * }</pre>
 */
public final class PointCollector {

  /** A key holds a row and a column, each counted from far before the first point's. */
  private static final int COLUMN_BITS = KeyedSums.KEY_BITS / 2;

  private static final int REACH = GridAxis.MOST_CELLS;

  private final GridAxis columns;
  private final GridAxis rows;
  private final boolean withVariances;
  private final KeyedSums cells;
  private long points;

  /** Starts an empty grid on two new axes, which grow with the points. */
  public PointCollector(GridAxis columns, GridAxis rows, boolean withVariances) {
    this.columns = columns;
    this.rows = rows;
    this.withVariances = withVariances;
    cells = new KeyedSums(withVariances, "Use larger cells or fewer points");
  }

  /**
   * Adds a point, whose weight may be negative.
   *
   * @param variance 0 if none are kept
   * @throws TilingException if a value is not finite, or the variance is negative
   */
  public void add(double x, double y, double weight, double variance) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw refusal(x, y, "has no finite position");
    }
    if (!(Math.abs(weight) <= Filters.LARGEST)) {
      throw refusal(x, y, "has a weight that cannot be added (" + weight + ")");
    }
    if (!(variance >= 0 && variance <= Filters.LARGEST)) {
      throw refusal(x, y, "has a variance that cannot be used (" + variance + ")");
    }
    double column = columns.include(x);
    double row = rows.include(y);
    points++;
    // A grid with a point out of reach is refused at the end, when its whole extent is known.
    if (Math.abs(column) < REACH && Math.abs(row) < REACH) {
      cells.add((long) (row + REACH) << COLUMN_BITS | (long) (column + REACH), weight, variance);
    }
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
   * Returns the grid that spans the points.
   *
   * @throws TilingException if there are none, or a side has more than {@link GridAxis#MOST_CELLS}
   */
  public PointCells finish() {
    if (points == 0) {
      throw new TilingException("There are no points to tile. Give at least one.");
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
    int left = REACH - columns.indexOfFirstSeen();
    int top = REACH - rows.indexOfFirstSeen();
    SparseWeights.RowListBuilder builder =
        new SparseWeights.RowListBuilder((int) columns.cells(), (int) rows.cells(), cells.size());
    cells.forEach(
        (key, weight, variance) ->
            builder.add(
                (int) (key & ((1 << COLUMN_BITS) - 1)) - left,
                (int) (key >>> COLUMN_BITS) - top,
                weight));
    SparseWeights sums = builder.build();
    return new PointCells(columns, rows, sums, withVariances ? variancesOn(sums) : null);
  }

  private SparseWeights variancesOn(SparseWeights sums) {
    SparseWeights.ValueBuilder variances = sums.withNewValues();
    cells.forEach((key, weight, variance) -> variances.add(variance));
    return variances.build();
  }
}
