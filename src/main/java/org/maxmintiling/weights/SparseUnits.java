package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Optional;

/** Units on row lists, for a tiler that can work without visiting empty cells. */
public final class SparseUnits extends Units {

  private final SparseWeights cells;

  /** Each entry's units; null where they follow from its value. */
  private final long[] ownUnits;

  SparseUnits(SparseWeights cells, Scale scale) {
    this(cells, scale, null);
  }

  SparseUnits(SparseWeights cells, Scale scale, long[] ownUnits) {
    super(cells, scale);
    this.ownUnits = ownUnits;
    this.cells = cells;
  }

  /** Returns the row lists, which say where each entry is. */
  public SparseWeights cells() {
    return cells;
  }

  /** Returns the units of one entry of the row lists. */
  public long units(int entry) {
    return ownUnits == null ? scale.units(cells.value(entry)) : ownUnits[entry];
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
