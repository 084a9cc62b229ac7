package org.maxmintiling.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;

/** A quantity's sums as a {@link Guide}, in which each feature has a variance of 1 a photon. */
public final class ScaledFeatures {

  private final PixelSums sums;
  private final double[] means;
  private final double[] scales;

  /** Finds each feature's scale from the totals of all pixels. */
  public ScaledFeatures(PixelSums sums) {
    this.sums = sums;
    Totals whole = sums.totals(UnaryOperator.identity());
    means = whole.weight() > 0 ? whole.means() : new double[sums.features()];
    double[][] covariance = whole.covarianceOfMeans();
    scales = new double[sums.features()];
    for (int feature = 0; feature < scales.length; feature++) {
      double deviation = Math.sqrt(covariance[feature][feature] * whole.weight());
      scales[feature] = deviation > 0 && Double.isFinite(deviation) ? deviation : 1;
    }
  }

  /** Returns the guide of the whole selection. */
  public Guide guide() {
    List<Weights> scaled = new ArrayList<>();
    for (int feature = 0; feature < scales.length; feature++) {
      double scale = scales[feature];
      scaled.add(Filters.map(sums.sum(feature), sum -> sum / scale));
    }
    Guide guide = Guide.of(sums.weight(), scaled);
    if (sums.noise() == PixelSums.Noise.WEIGHT) {
      return guide;
    }
    if (sums.noise() == PixelSums.Noise.LAST_PLANE) {
      double unit = scales[0] * scales[0];
      return guide.withVariance(Filters.map(sums.lastPlane(), variance -> variance / unit));
    }
    Weights variance = residualVariance(0);
    for (int feature = 1; feature < scales.length; feature++) {
      variance = Filters.combine(variance, residualVariance(feature), Double::sum);
    }
    return guide.withVariance(variance);
  }

  /** Returns a feature's share of each pixel's variance of s - n x mean. */
  private Weights residualVariance(int feature) {
    int term = feature + 1;
    double mean = means[feature];
    double unit = scales[feature] * scales[feature] * scales.length;
    Weights partial =
        Filters.combine(
            sums.covariance(term, term),
            sums.covariance(0, term),
            (own, shared) -> own - 2 * mean * shared);
    return Filters.combine(
        partial,
        sums.covariance(0, 0),
        (rest, weight) -> Math.max(0, rest + mean * mean * weight) / unit);
  }

  /** Returns a feature's mean in its own unit, from its mean in the guide. */
  public double unscaled(int feature, double mean) {
    return mean * scales[feature];
  }
}
