package org.maxmintiling.weights.threshold;

import java.util.Arrays;

/**
 * Counts keys in bins about 1% wide, over the whole range of floats, and sums a value that comes
 * with each. Bin 0 holds all keys that are not above 0.
 */
final class LogHistogram {

  /** A bin is a positive float's exponent and the first 6 bits of its fraction. */
  private static final int SHIFT = 17;

  static final int BINS = 1 << (Integer.SIZE - 1 - SHIFT);

  final double[] counts = new double[BINS];
  final double[] sums = new double[BINS];
  final double[] squares = new double[BINS];

  /** Returns the bin of a key. */
  static int binOf(double key) {
    return key > 0 ? Float.floatToIntBits((float) Math.min(key, Float.MAX_VALUE)) >>> SHIFT : 0;
  }

  /** Returns where a bin starts. */
  static double start(int bin) {
    return Float.intBitsToFloat(bin << SHIFT);
  }

  /** Adds a key with its value, unless the key is NaN. */
  void add(double key, double value) {
    if (!Double.isNaN(key)) {
      int bin = binOf(key);
      counts[bin]++;
      sums[bin] += value;
      squares[bin] += value * value;
    }
  }

  LogHistogram plus(LogHistogram other) {
    for (int bin = 0; bin < BINS; bin++) {
      counts[bin] += other.counts[bin];
      sums[bin] += other.sums[bin];
      squares[bin] += other.squares[bin];
    }
    return this;
  }

  /** Returns the start of the bin that holds a quantile of the keys; 0 if there are none. */
  double quantile(double share) {
    double left = share * count(0, BINS);
    int bin = 0;
    while (left > counts[bin]) {
      left -= counts[bin++];
    }
    return start(bin);
  }

  /** Returns the number of keys from one bin up to, but not including, another. */
  double count(int from, int to) {
    return Arrays.stream(counts, from, to).sum();
  }

  /** Returns the mean of the values in those bins. */
  double mean(int from, int to) {
    return Arrays.stream(sums, from, to).sum() / count(from, to);
  }

  /** Returns their variance. */
  double variance(int from, int to) {
    double mean = mean(from, to);
    return Math.max(0, Arrays.stream(squares, from, to).sum() / count(from, to) - mean * mean);
  }
}
