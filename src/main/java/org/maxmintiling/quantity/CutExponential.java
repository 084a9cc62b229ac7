package org.maxmintiling.quantity;

/**
 * Counts that fall as exp(-rate x k) over planes k = 0, 1, ... and then stop. An exponential that
 * is summed within each plane has this form exactly, however wide the planes are.
 */
final class CutExponential {

  /** Under this fall over the whole window, the closed forms cancel and a series takes over. */
  private static final double NEARLY_FLAT = 1e-3;

  private static final int MOST_STEPS = 60;

  private final double planes;

  CutExponential(int planes) {
    this.planes = planes;
  }

  /** Returns the mean k. */
  double mean(double rate) {
    return rate * planes < NEARLY_FLAT
        ? (planes - 1) / 2 - rate * variance(rate)
        : 1 / Math.expm1(rate) - planes / Math.expm1(rate * planes);
  }

  /** Returns the variance of k, which is also how fast the mean falls with the rate. */
  double variance(double rate) {
    if (rate * planes < NEARLY_FLAT) {
      return (planes * planes - 1) / 12;
    }
    double uncut = 1 / Math.expm1(rate);
    double cut = 1 / Math.expm1(rate * planes);
    return uncut * (1 + uncut) - planes * planes * cut * (1 + cut);
  }

  /** Returns the rate above 0 that gives a mean k, or NaN if none does. */
  double rate(double mean) {
    double middle = (planes - 1) / 2;
    if (!(mean > 0 && mean < middle)) {
      return Double.NaN;
    }
    // The mean is convex in the rate, so Newton's steps rise to the root once they are under it.
    // The tangent at 0 lands under it, and the uncut exponential over it, but close if it is steep.
    double least = (middle - mean) / variance(0);
    double rate = mean < middle / 2 ? Math.log1p(1 / mean) : least;
    for (int i = 0; i < MOST_STEPS; i++) {
      double change = (mean(rate) - mean) / variance(rate);
      rate = Math.max(least, rate + change);
      if (Math.abs(change) < 1e-7 * rate) {
        break;
      }
    }
    return rate;
  }
}
