package org.maxmintiling.weights;

import org.maxmintiling.work.Work;

/** What one pass learns about the positive weights of an image, each capped at a limit. */
public final class Survey {

  /** Doubles hold every whole number below this. */
  private static final double EXACT_DOUBLES = 0x1p53;

  private long positives;
  private double total;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private int finestBit;

  private Survey() {}

  /** Reads every pixel, so that a view that checks them fails here, on the first bad one. */
  public static Survey of(Weights weights, double cap, Work work) {
    Weights values = values(weights);
    int width = values.width();
    return RowBands.scan(
        width,
        values.height(),
        (top, bottom) -> {
          Survey band = new Survey();
          Weights.Reader reader = values.reader();
          double[] row = new double[width];
          for (int y = top; y < bottom; y++) {
            reader.read(0, y, width, row);
            band.add(row, cap);
          }
          return band;
        },
        Survey::merge,
        work);
  }

  /** Returns the pixels that may have weight, for work that does not care where they are. */
  static Weights values(Weights weights) {
    return weights.sparse().map(SparseWeights::entries).orElse(weights);
  }

  private void add(double[] row, double cap) {
    for (double value : row) {
      if (value > 0) {
        double capped = value < cap ? value : cap;
        positives++;
        total += capped;
        least = capped < least ? capped : least;
        most = capped > most ? capped : most;
        if (value < cap && value != Math.rint(value)) {
          finestBit = Math.min(finestBit, lowestBit(value));
        }
      }
    }
  }

  /** Returns the largest e such that a positive value is a multiple of 2^e. */
  static int lowestBit(double value) {
    int zeros = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | 1L << 52);
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52 + zeros;
  }

  private Survey merge(Survey other) {
    positives += other.positives;
    total += other.total;
    least = Math.min(least, other.least);
    most = Math.max(most, other.most);
    finestBit = Math.min(finestBit, other.finestBit);
    return this;
  }

  /** Returns the number of pixels with weight. */
  public long positives() {
    return positives;
  }

  /** Returns the sum of the capped weights, rounded along the way. */
  public double total() {
    return total;
  }

  /** Returns whether the total is free of rounding, given that no weight was capped. */
  public boolean hasExactTotal() {
    return Math.scalb(total, -finestBit) < EXACT_DOUBLES;
  }

  /** Returns the least capped weight above 0. */
  public double least() {
    return least;
  }

  /** Returns whether every weight below the cap is a whole number. */
  public boolean isWhole() {
    return finestBit == 0;
  }

  /** Returns whether all capped weights above 0 are equal. */
  public boolean isBinary() {
    return least == most;
  }

  /**
   * Returns the largest e, at most 0, such that every weight below the cap is a multiple of 2^e.
   */
  int finestBit() {
    return finestBit;
  }
}
