package org.maxmintiling.io.read;

import org.maxmintiling.io.read.text.Columns;

/** At least one point, in the file's order. Every value is finite, and may be negative. */
public final class PointTable {

  private final Columns columns;
  private final boolean weighted;

  PointTable(Columns columns, boolean weighted) {
    this.columns = columns;
    this.weighted = weighted;
  }

  /** Returns the number of points. */
  public int size() {
    return columns.size();
  }

  /** Returns a point's x, in the table's own unit. */
  public double x(int point) {
    return columns.value(0, point);
  }

  /** Returns a point's y, in the table's own unit. */
  public double y(int point) {
    return columns.value(1, point);
  }

  /** Returns a point's weight, which is 1 if no column was named for it. */
  public double weight(int point) {
    return weighted ? columns.value(2, point) : 1;
  }

  /** Returns the line of the file, from 1, that holds a point. */
  public long line(int point) {
    return columns.line(point);
  }
}
