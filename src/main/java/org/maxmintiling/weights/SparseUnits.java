package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Optional;

/** Units on row lists, for a tiler that can work without visiting empty cells. */
public final class SparseUnits extends Units {

  private final SparseWeights cells;

  SparseUnits(SparseWeights cells, Scale scale) {
    super(cells, scale);
    this.cells = cells;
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
  public Optional<SparseUnits> sparse() {
    return Optional.of(this);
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
