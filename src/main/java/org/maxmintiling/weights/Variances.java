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
      variance = product(value, value);
    } else if (form == Companion.IVAR) {
      variance = quotient(1, value);
    }
    return Math.abs(variance) > Filters.LARGEST ? Double.NaN : variance;
  }

  /** Returns a times b, rounded up. */
  static double product(double a, double b) {
    double product = a * b;
    return roundingOf(a, b, product) > 0 ? Math.nextUp(product) : product;
  }

  /** Returns a number over one that is not negative, rounded up. */
  static double quotient(double dividend, double divisor) {
    double quotient = dividend / divisor;
    double product = quotient * divisor;
    boolean low =
        product < dividend || (product == dividend && roundingOf(quotient, divisor, product) < 0);
    return low ? Math.nextUp(quotient) : quotient;
  }

  /** Returns a times b less their rounded product, exactly. */
  public static double roundingOf(double a, double b, double product) {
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
