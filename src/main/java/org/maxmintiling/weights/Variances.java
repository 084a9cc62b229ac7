package org.maxmintiling.weights;

/** Noise in any of its forms as variances, rounded up so that no signal-to-noise is overstated. */
public final class Variances {

  /** Splits a double into two halves whose products are exact (Dekker). */
  private static final double SPLITTER = 0x1p27 + 1;

  private Variances() {}

  /** Returns the variance of a noise value that is not negative; NaN if it masks its pixel. */
  public static double of(Companion form, double value) {
    double variance = value;
    if (form == Companion.SIGMA) {
      variance = value * value;
      variance = roundingOf(value, value, variance) > 0 ? Math.nextUp(variance) : variance;
    } else if (form == Companion.IVAR) {
      variance = 1 / value;
      double product = variance * value;
      boolean low = product < 1 || (product == 1 && roundingOf(variance, value, product) < 0);
      variance = low ? Math.nextUp(variance) : variance;
    }
    return Math.abs(variance) > Filters.LARGEST ? Double.NaN : variance;
  }

  /** Returns a times b less their rounded product, exactly. */
  private static double roundingOf(double a, double b, double product) {
    double highA = high(a);
    double highB = high(b);
    double lowA = a - highA;
    double lowB = b - highB;
    return (((highA * highB - product) + highA * lowB) + lowA * highB) + lowA * lowB;
  }

  private static double high(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
