package org.maxmintiling.weights;

import java.util.Optional;

/**
 * A plane of values, read a run of a row at a time so that nothing needs a copy of the image. NaN
 * is a masked pixel. Columns and rows count from 0.
 */
public interface Weights {

  /** Returns the number of columns. */
  int width();

  /** Returns the number of rows. */
  int height();

  /** Returns a reader for use on one thread. */
  Reader reader();

  /** Returns the row lists, if only the occupied cells are kept. */
  default Optional<SparseWeights> sparse() {
    return Optional.empty();
  }

  /** Returns the plain 16-bit counts, if that is what these are. */
  default Optional<Counts> counts() {
    return Optional.empty();
  }

  /** Returns the 16-bit counts with their mask, if that is what these are. */
  default Optional<MaskedCounts> maskedCounts() {
    return Optional.empty();
  }

  /** Reads runs of pixels, in any order. */
  @FunctionalInterface
  interface Reader {
    /** Writes {@code length} values of row y, from column x on, to the start of {@code out}. */
    void read(int x, int y, int length, double[] out);
  }
}
