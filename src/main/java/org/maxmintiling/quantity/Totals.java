package org.maxmintiling.quantity;

import java.util.Arrays;

/**
 * The {@link PixelSums} of a set of pixels, added up. Term 0 is the weight, and term i + 1 the sum
 * of feature i. Immutable.
 */
public final class Totals {

  private final int terms;
  private final double[] totals;
  private final long pixels;

  /** Takes a total for each of {@link PixelSums#planes}. */
  Totals(int terms, double[] totals, long pixels) {
    this.terms = terms;
    this.totals = totals;
    this.pixels = pixels;
  }

  /** Returns the number of planes that hold so many terms, their covariances and the noise. */
  static int planes(int terms) {
    return terms + terms * (terms + 1) / 2 + 1;
  }

  /** Returns which of the planes holds the covariance of two terms. */
  static int place(int terms, int first, int second) {
    int high = Math.max(first, second);
    return terms + high * (high + 1) / 2 + Math.min(first, second);
  }

  /** Returns the totals of these pixels and others. */
  public Totals plus(Totals other) {
    double[] both = new double[totals.length];
    Arrays.setAll(both, i -> totals[i] + other.totals[i]);
    return new Totals(terms, both, pixels + other.pixels);
  }

  /** Returns the number of unmasked pixels. */
  public long pixels() {
    return pixels;
  }

  /** Returns the net weight. */
  public double weight() {
    return totals[0];
  }

  /** Returns the number of plain counts that would have the weight's S/N. */
  public double counts() {
    return weight() * weight() / covariance(0, 0);
  }

  /** Returns the variance of the weight. */
  double noise() {
    return totals[totals.length - 1];
  }

  /** Returns the sum of a feature, from 0. */
  double sum(int feature) {
    return totals[feature + 1];
  }

  /** Returns each feature's sum over the weight. */
  double[] means() {
    double[] means = new double[terms - 1];
    Arrays.setAll(means, feature -> sum(feature) / weight());
    return means;
  }

  /** Returns the covariance of two terms. */
  double covariance(int first, int second) {
    return totals[place(terms, first, second)];
  }

  /** Returns the covariance of the {@link #means}, in which the weight's own noise cancels. */
  double[][] covarianceOfMeans() {
    double[] means = means();
    double[][] result = new double[means.length][means.length];
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        double residual =
            covariance(i + 1, j + 1)
                - means[i] * covariance(0, j + 1)
                - means[j] * covariance(0, i + 1)
                + means[i] * means[j] * covariance(0, 0);
        result[i][j] = residual / weight() / weight();
      }
    }
    return result;
  }
}
