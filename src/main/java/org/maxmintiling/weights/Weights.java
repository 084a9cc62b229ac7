package org.maxmintiling.weights;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A plane of values, read a run of a row at a time so that nothing needs a copy of the image. NaN
 * is a masked pixel. Columns and rows count from 0.
 */
public interface Weights {

  /** Returns the plane that some readers give, a new one for each thread. */
  static Weights of(int width, int height, Supplier<Reader> readers) {
    return new View(width, height, readers);
  }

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

  /** Returns the same values for a caller that reads them once, so that keeping them is no use. */
  default Weights forOnePass() {
    return this;
  }

  /** Reads runs of pixels, in any order. */
  @FunctionalInterface
  interface Reader {
    /** Writes {@code length} values of row y, from column x on, to the start of {@code out}. */
    void read(int x, int y, int length, double[] out);
  }
}
