package org.maxmintiling.quantity;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.work.Work;

/**
 * A quantity, ready to be measured in one image. It says which features a pixel's photons are
 * summed by, and turns the means of those features into values. Errors follow from the slopes of
 * that function, in {@link Estimate}. {@link Estimators} has one for each quantity.
 */
public interface Estimator {

  /** Returns what a colour bar calls it, such as "Lifetime". */
  String title();

  /** Returns a short sentence that says what the number is made from, for a note or a figure. */
  String method();

  /** Returns the unit of its first channel, or "". */
  default String unit() {
    return "";
  }

  /** Returns the names of the values that it gives. */
  default List<String> channels() {
    return Collections.singletonList("Value");
  }

  /** Reads the planes at some positions in Z and T, once, within the selection's box. */
  PixelSums sum(int[] positions, Work work);

  /** Returns a channel's value from the mean of each feature, or NaN if there is no answer. */
  double value(int channel, double[] means);

  /** Returns the {@link #value} of smoothed means, whose noise is not known. */
  default double smoothValue(int channel, double[] means) {
    return value(channel, means);
  }

  /** Returns the derivative of a channel's {@link #value} by each mean. */
  double[] slopes(int channel, double[] means);

  /** Returns the covariance of the means of some pixels. */
  default double[][] covariance(Totals totals) {
    return totals.covarianceOfMeans();
  }

  /** Returns whether means with this covariance say anything about the quantity. */
  default boolean isTelling(double[] means, double[][] covariance) {
    return true;
  }

  /** Returns why a bin may have no answer, and the remedy, to follow a colon. */
  String whyNoAnswer();

  /** Throws if the totals of all pixels show that the quantity cannot be had from them. */
  default void check(Totals whole) {}
}
