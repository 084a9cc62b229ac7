package org.maxmintiling.weights;

import java.util.Optional;

/**
 * An image as whole numbers, which is all that a tiler sees. A rectangle whose units add up to
 * {@link #need()} is certain to reach W in exact arithmetic. No pixel has more than {@code need()}
 * units, and the whole image has less than 2^62.
 */
public abstract class Units {

  final Scale scale;
  private final Weights weights;

  /** Filled in by a {@link RowTotals}. */
  private final long[] rowTotals;

  Units(Weights weights, Scale scale) {
    this.weights = weights;
    this.scale = scale;
    rowTotals = new long[weights.height()];
  }

  /** Returns the number of columns. */
  public final int width() {
    return weights.width();
  }

  /** Returns the number of rows. */
  public final int height() {
    return weights.height();
  }

  /** Returns W in units, at least 1. */
  public final long need() {
    return scale.need();
  }

  /** Returns the units of each row. Do not change the array. */
  public final long[] rowTotals() {
    return rowTotals;
  }

  /** Returns the units on row lists, if only the occupied cells are kept. */
  public Optional<SparseUnits> sparse() {
    return Optional.empty();
  }

  /** Returns a reader for use on one thread. */
  public abstract Reader reader();

  /** Reads whole rows, in any order. */
  @FunctionalInterface
  public interface Reader {
    /** Writes row {@code y} to the start of {@code row}. */
    void read(int y, long[] row);
  }
}
