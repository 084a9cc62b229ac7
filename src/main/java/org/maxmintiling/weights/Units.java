package org.maxmintiling.weights;

/**
 * An image as whole numbers, which is all that a tiler sees. A rectangle whose units add up to
 * {@link #need()} is certain to reach W in exact arithmetic. No pixel has more than {@code need()}
 * units, and the whole image has less than 2^62.
 */
public interface Units {

  /** Returns the number of columns. */
  int width();

  /** Returns the number of rows. */
  int height();

  /** Returns W in units, at least 1. */
  long need();

  /** Returns a reader for use on one thread. */
  Reader reader();

  /** Returns the units of each row. Do not change the array. */
  long[] rowTotals();

  /** Reads whole rows, in any order. */
  @FunctionalInterface
  interface Reader {
    /** Writes row {@code y} to the start of {@code row}. */
    void read(int y, long[] row);
  }
}
