package org.maxmintiling.weights;

import java.util.Arrays;

/** Units on row lists, for a tiler that can work without visiting empty cells. */
public final class SparseUnits implements Units {

  private final SparseWeights cells;
  private final Scale scale;

  /** Filled in by a {@link Tally}. */
  private final long[] rowTotals;

  SparseUnits(SparseWeights cells, Scale scale) {
    this.cells = cells;
    this.scale = scale;
    rowTotals = new long[cells.height()];
  }

  /** Returns the row lists, which say where each entry is. */
  public SparseWeights cells() {
    return cells;
  }

  /** Returns the units of one entry of the row lists. */
  public long units(int entry) {
    return scale.units(cells.value(entry));
  }

  @Override
  public int width() {
    return cells.width();
  }

  @Override
  public int height() {
    return cells.height();
  }

  @Override
  public long need() {
    return scale.need();
  }

  @Override
  public long[] rowTotals() {
    return rowTotals;
  }

  @Override
  public Reader reader() {
    return (y, row) -> {
      Arrays.fill(row, 0, width(), 0);

      for (int i = cells.start(y); i < cells.start(y + 1); i++) {
        row[cells.column(i)] = units(i);
      }
    };
  }
}
