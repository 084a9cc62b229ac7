package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/**
 * What a count in each plane of a decay or spectrum adds to the weight and to each feature. A
 * baseline is planes with negative factors, so its own noise reaches the errors like any other.
 */
final class PlaneFactors {

  final int first;
  final int last;
  final boolean hasBaseline;

  /** By plane, then term; null for a plane that is not used. */
  private final double[][] factors;

  /**
   * Gives a weight of 1 and its features to each plane of a window, from 0 and with both ends.
   *
   * @param baseline planes whose mean is taken off each plane of the window
   */
  PlaneFactors(
      int planes,
      int first,
      int last,
      Optional<PlaneRange> baseline,
      IntFunction<double[]> features) {
    this.first = first;
    this.last = last;
    hasBaseline = baseline.isPresent();
    factors = new double[planes][];
    for (int plane = first; plane <= last; plane++) {
      double[] own = features.apply(plane);
      factors[plane] = new double[own.length + 1];
      factors[plane][0] = 1;
      System.arraycopy(own, 0, factors[plane], 1, own.length);
    }
    baseline.ifPresent(this::takeOff);
  }

  private void takeOff(PlaneRange baseline) {
    if (baseline.first() <= first && baseline.last() >= last) {
      throw new TilingException(
          Key.BASELINE.mention()
              + " holds all of the window, so no signal is left. Give planes with no signal.");
    }
    double[] window = new double[terms()];
    for (int plane = first; plane <= last; plane++) {
      double[] own = factors[plane];
      Arrays.setAll(window, term -> window[term] + own[term]);
    }
    int count = baseline.size();
    for (int plane = baseline.first(); plane <= baseline.last(); plane++) {
      double[] own = uses(plane) ? factors[plane] : new double[window.length];
      Arrays.setAll(own, term -> own[term] - window[term] / count);
      factors[plane] = own;
    }
  }

  /** Returns the number of features, plus 1 for the weight. */
  int terms() {
    return factors[first].length;
  }

  boolean uses(int plane) {
    return factors[plane] != null;
  }

  /** Returns a plane's factor for each term. */
  double[] of(int plane) {
    return factors[plane];
  }

  /** Returns the totals of one decay or spectrum, from each plane's net sum and its variance. */
  Totals totals(double[] sums, double[] variances) {
    int terms = terms();
    double[] totals = new double[Totals.planes(terms)];
    for (int plane = 0; plane < factors.length; plane++) {
      for (int i = 0; uses(plane) && i < terms; i++) {
        totals[i] += factors[plane][i] * sums[plane];
        for (int j = 0; j <= i; j++) {
          totals[Totals.place(terms, i, j)] +=
              factors[plane][i] * factors[plane][j] * variances[plane];
        }
      }
    }
    totals[totals.length - 1] = totals[Totals.place(terms, 0, 0)];
    return new Totals(terms, totals, 1);
  }

  /** Returns the window as its user writes it, such as "46-241". */
  String window() {
    return (first + 1) + "-" + (last + 1);
  }
}
