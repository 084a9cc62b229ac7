package org.maxmintiling.weights.points;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SparseWeights;

/**
 * The sums in the occupied cells of one slice, for each band. Columns and rows count from the first
 * point's, since the grid's corner is not known until the last point.
 */
final class CellSums {

  /** A key holds a row and a column, each counted from far before the first point's. */
  private static final int COLUMN_BITS = KeyedSums.KEY_BITS / 2;

  private static final int REACH = GridAxis.MOST_CELLS;
  private static final String REMEDY = "Use larger cells or fewer points";

  private final boolean withVariances;

  /** Weights and variances. Every band has every cell, as a floor in each channel needs. */
  private final List<KeyedSums> weights = new ArrayList<>();

  /** The weighted sums of the values' distances from the first value, and of their squares. */
  private final List<KeyedSums> values = new ArrayList<>();

  private double firstValue = Double.NaN;

  CellSums(int bands, boolean withVariances, boolean withValues) {
    this.withVariances = withVariances;
    for (int band = 0; band < bands; band++) {
      weights.add(new KeyedSums(withVariances, REMEDY));
      if (withValues) {
        values.add(new KeyedSums(true, REMEDY));
      }
    }
  }

  static boolean reaches(double column, double row) {
    return Math.abs(column) < REACH && Math.abs(row) < REACH;
  }

  void add(int column, int row, int band, double weight, double variance, double value) {
    long key = (long) (row + REACH) << COLUMN_BITS | (column + REACH);
    if (weights.size() == 1 && values.isEmpty()) {
      weights.get(0).add(key, weight, variance);
      return;
    }
    firstValue = Double.isNaN(firstValue) ? value : firstValue;
    double distance = value - firstValue;
    for (int each = 0; each < weights.size(); each++) {
      double own = each == band ? weight : 0;
      weights.get(each).add(key, own, each == band ? variance : 0);
      if (!values.isEmpty()) {
        values.get(each).add(key, own * distance, own * distance * distance);
      }
    }
  }

  /** Returns a plane for each band, given the column and row of the first point in the grid. */
  List<Plane> planes(Box grid, int firstColumn, int firstRow) {
    SparseWeights.RowListBuilder builder =
        new SparseWeights.RowListBuilder(grid.width(), grid.height(), weights.get(0).size());
    weights
        .get(0)
        .forEach(
            (key, weight, variance) ->
                builder.add(
                    (int) (key & ((1 << COLUMN_BITS) - 1)) - REACH + firstColumn,
                    (int) (key >>> COLUMN_BITS) - REACH + firstRow,
                    weight));
    SparseWeights cells = builder.build();
    List<Plane> planes = new ArrayList<>();
    for (int band = 0; band < weights.size(); band++) {
      Plane plane = new Plane();
      plane.sums = band == 0 ? cells : on(cells, weights.get(band), (entry, sum, variance) -> sum);
      if (withVariances) {
        plane.variances = on(cells, weights.get(band), (entry, sum, variance) -> variance);
      }
      if (!values.isEmpty()) {
        addValues(plane, values.get(band));
      }
      planes.add(plane);
    }
    return planes;
  }

  private void addValues(Plane plane, KeyedSums moments) {
    SparseWeights sums = plane.sums;
    plane.means =
        on(
            sums,
            moments,
            (i, first, second) -> sums.value(i) == 0 ? 0 : firstValue + first / sums.value(i));
    plane.scatter =
        on(
            sums,
            moments,
            (i, first, second) ->
                sums.value(i) == 0 ? 0 : Math.max(0, second - first * first / sums.value(i)));
  }

  private static SparseWeights on(SparseWeights cells, KeyedSums sums, CellValue value) {
    SparseWeights.ValueBuilder builder = cells.withNewValues();
    int[] entry = {0};
    sums.forEach((key, first, second) -> builder.add(value.of(entry[0]++, first, second)));
    return builder.build();
  }

  /** One band of one slice, all on the same cells. What the points did not have is null. */
  static final class Plane {
    SparseWeights sums;
    SparseWeights variances;
    SparseWeights means;
    SparseWeights scatter;
  }

  /** A cell's value, from its entry and the two sums of its key. */
  @FunctionalInterface
  private interface CellValue {
    double of(int entry, double first, double second);
  }
}
