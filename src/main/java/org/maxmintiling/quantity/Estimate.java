package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * A quantity's values in one set of pixels, each with one standard deviation. The error is the
 * noise of the pixels carried through the quantity to first order. Both are NaN where there is no
 * answer.
 */
public final class Estimate {

  private final double[] values;
  private final double[] errors;

  /**
   * Works out a quantity.
   *
   * @param correlation what the noise of so many pixels is multiplied by
   */
  public Estimate(Estimator estimator, Totals totals, LongToDoubleFunction correlation) {
    values = new double[estimator.channels().size()];
    errors = new double[values.length];
    Arrays.fill(values, Double.NaN);
    Arrays.fill(errors, Double.NaN);
    if (!(totals.weight() > 0)) {
      return;
    }
    double[] means = totals.means();
    double[][] covariance = estimator.covariance(totals);
    for (int channel = 0; channel < values.length; channel++) {
      double value = estimator.value(channel, means);
      if (Double.isFinite(value) && estimator.isTelling(means, covariance)) {
        values[channel] = value;
        errors[channel] =
            deviation(estimator.slopes(channel, means), covariance)
                * correlation.applyAsDouble(totals.pixels());
      }
    }
  }

  /** Returns the standard deviation of a sum of correlated terms, each with a factor. */
  static double deviation(double[] factors, double[][] covariance) {
    return Math.sqrt(Math.max(0, product(factors, covariance, factors)));
  }

  /** Returns the covariance of two sums of the same correlated terms. */
  static double product(double[] left, double[][] covariance, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        sum += left[i] * covariance[i][j] * right[j];
      }
    }
    return sum;
  }

  /** Returns the value of a channel, from 0. */
  public double value(int channel) {
    return values[channel];
  }

  /** Returns the standard deviation of a channel's value. */
  public double error(int channel) {
    return errors[channel];
  }
}
