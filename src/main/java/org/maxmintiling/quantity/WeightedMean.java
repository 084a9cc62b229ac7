package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.Collections;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The weighted mean of other values. Nothing states their noise, so the error comes from their
 * scatter among a bin's pixels or points. A bin with few of those borrows the scatter that
 * neighbours show over the whole image.
 */
final class WeightedMean implements Estimator {

  /** The image's scatter counts as this many samples in every bin. */
  private static final double BORROWED_SAMPLES = 10;

  private final PlaneFeed feed;
  private final PlaneChoice choice;
  private final int[] channels;

  WeightedMean(PlaneFeed feed) {
    this.feed = feed;
    if (!feed.image.companions().contains(Companion.VALUES)) {
      throw new TilingException(
          Key.QUANTITY.with("mean")
              + " needs "
              + Key.VALUES.mention()
              + ": the image, or the column of a point table, to take the mean of.");
    }
    choice = feed.choice();
    channels = feed.channels(choice.channels());
  }

  @Override
  public String title() {
    return "Mean";
  }

  @Override
  public String method() {
    return "The weighted mean of the values, with an error from their scatter.";
  }

  /** In place of covariances it has the sums of w^2, w^2 v and w^2 v^2, for weights w. */
  @Override
  public PixelSums sum(int[] positions, Work work) {
    int[] indices = feed.indices(choice, channels, positions);
    ValueSums pixels = ValueSums.of(feed, indices, work);
    Weights weight = pixels.weight;
    Weights sum = pixels.sum;
    boolean events = pixels.squares != null;
    NetPlane floor = feed.netPlane(weight, pixels.variance, indices, work);
    double found = NeighbourScatter.of(weight, sum, pixels.variance);
    if (Double.isNaN(found) && !events && new PlaneTotal(weight).sum() > 0) {
      feed.remarks.warn(
          "One pixel has all the weight, so its values show no scatter: the error of 0 means"
              + " nothing.");
    }
    double scatter = Double.isNaN(found) ? 0 : found;
    return new PixelSums(
        1,
        Arrays.asList(
            weight,
            sum,
            events ? weight : Filters.map(weight, w -> w * w),
            events ? sum : Filters.combine(weight, sum, (w, s) -> w * s),
            events ? pixels.squares : Filters.map(sum, s -> s * s),
            Filters.map(pixels.variance, variance -> variance * scatter)),
        Collections.singletonList(feed.forFloor(floor, indices.length)),
        feed.isPlain() ? PixelSums.Noise.WEIGHT : PixelSums.Noise.LAST_PLANE);
  }

  /** Its totals' {@link Totals#noise} is the variance that the image's scatter gives the sum. */
  @Override
  public double[][] covariance(Totals totals) {
    double square = totals.weight() * totals.weight();
    double samples = Math.max(1, square / totals.covariance(0, 0));
    double own = Math.max(0, totals.covarianceOfMeans()[0][0]);
    double borrowed = totals.noise() / square;
    return new double[][] {
      {(samples * own + BORROWED_SAMPLES * borrowed) / (samples - 1 + BORROWED_SAMPLES)}
    };
  }

  @Override
  public double value(int channel, double[] means) {
    return means[0];
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    return new double[] {1};
  }

  @Override
  public String whyNoAnswer() {
    return "their net sum is not above 0.";
  }
}
