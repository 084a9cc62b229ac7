package org.maxmintiling.weights;

import org.maxmintiling.work.Work;

/** One pass over units, which fills in their row totals and finds whether they have one value. */
final class RowTotals {

  private static final long MIXED = -1;

  /** The one value of the units above 0: 0 while there is none, and MIXED once there are more. */
  private long value;

  private RowTotals() {}

  static RowTotals of(DenseUnits units, Work work) {
    return RowBands.scan(
        units.width(),
        units.height(),
        (top, bottom) -> {
          RowTotals band = new RowTotals();
          Units.Reader reader = units.reader();
          long[] row = new long[units.width()];
          for (int y = top; y < bottom; y++) {
            boolean quick = band.value == MIXED && units.weights.counts().isPresent();
            if (quick) {
              units.rowTotals()[y] = units.weights.counts().get().cappedSum(y, units.need());
            } else {
              reader.read(y, row);
              units.rowTotals()[y] = band.add(row);
            }
          }
          return band;
        },
        (upper, lower) -> upper.meet(lower.value),
        work);
  }

  static RowTotals of(SparseUnits units) {
    RowTotals totals = new RowTotals();
    for (int y = 0; y < units.height(); y++) {
      for (int i = units.cells().start(y); i < units.cells().start(y + 1); i++) {
        units.rowTotals()[y] += units.units(i);
        totals.meet(units.units(i));
      }
    }
    return totals;
  }

  /** Returns the one value of all units above 0, or a number below 1 if there is no such value. */
  long onlyValue() {
    return value;
  }

  private long add(long[] row) {
    for (int x = 0; value != MIXED && x < row.length; x++) {
      meet(row[x]);
    }
    long sum = 0;
    for (long units : row) {
      sum += units;
    }
    return sum;
  }

  private RowTotals meet(long other) {
    if (other != 0 && other != value) {
      value = value == 0 ? other : MIXED;
    }
    return this;
  }
}
