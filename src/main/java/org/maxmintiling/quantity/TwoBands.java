package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** A quantity of two bands A and B. The weight is A + B, and the one feature is being in A. */
abstract class TwoBands implements Estimator {

  private final PlaneFeed feed;
  private final PlaneChoice bands;

  TwoBands(PlaneFeed feed) {
    this.feed = feed;
    bands = feed.choice();
    String quantity = Key.QUANTITY.with(feed.settings.quantity().get());
    if (bands.channels() != 2) {
      throw new TilingException(
          quantity
              + " needs two bands, but there "
              + (bands.channels() == 1 ? "is " : "are ")
              + Numbers.count(
                  bands.channels(), feed.settings.bands().isEmpty() ? "channel" : "band")
              + ". Give "
              + Key.BANDS.mention()
              + " with two, A first, between a comma.");
    }
    if (feed.image.companions().contains(Companion.EXPOSURE)
        && !feed.image.hasOnePlane(Companion.EXPOSURE)) {
      feed.remarks.warn(
          "The value is that of the bands' net sums: it is not corrected for their "
              + Key.EXPOSURE.mention()
              + ". Scale it by hand if the bands' exposures differ.");
    }
    if (bands.overlaps()) {
      feed.remarks.warn(
          "The two bands share planes, but the errors take them as independent. Give "
              + Key.BANDS.mention()
              + " that do not overlap.");
    }
    if (feed.settings.channel().isPresent()) {
      throw new TilingException(
          quantity
              + " uses both bands, so it takes no number for "
              + Key.CHANNEL.mention()
              + ". Choose the two with "
              + Key.BANDS.mention()
              + ".");
    }
  }

  @Override
  public final String method() {
    return "A is " + bands.name(0) + ", and B is " + bands.name(1) + ".";
  }

  @Override
  public final PixelSums sum(int[] positions, Work work) {
    int[] ofA = feed.indices(bands, new int[] {0}, positions);
    int[] ofB = feed.indices(bands, new int[] {1}, positions);
    NetPlane a = PlaneStream.sum(feed, ofA, work.part(0, 0.5));
    NetPlane b = PlaneStream.sum(feed, ofB, work.part(0.5, 1));
    Weights weight = Filters.combine(a.values(), b.values(), ExactSum::addRoundingDown);
    Weights inA = Filters.maskLike(a.values(), b.values());
    Weights varianceA = feed.isPlain() ? inA : Filters.maskLike(a.variance().get(), b.values());
    Weights variance =
        Filters.combine(a.variance().get(), b.variance().get(), ExactSum::addRoundingUp);
    feed.doubtCounts(feed.image.hasNoise() || new PlaneTotal(variance).isWhole());
    variance = feed.isPlain() ? weight : variance;
    Weights exposure = a.exposure().map(times -> Filters.maskLike(times, weight)).orElse(null);
    List<NetPlane> floor =
        feed.settings.channels() == Channels.EACH
            ? Arrays.asList(feed.forFloor(a, ofA.length), feed.forFloor(b, ofB.length))
            : Collections.singletonList(
                feed.forFloor(NetPlane.of(weight, variance, exposure), ofA.length + ofB.length));
    return new PixelSums(
        1,
        Arrays.asList(weight, inA, variance, varianceA, varianceA, variance),
        floor,
        feed.isPlain() ? PixelSums.Noise.WEIGHT : PixelSums.Noise.COVARIANCES);
  }

  /** A band with no counts in a bin has the variance of one count, so that no error is 0. */
  @Override
  public final double[][] covariance(Totals totals) {
    double varianceA = atLeastOneCount(totals.covariance(1, 1));
    double varianceB = atLeastOneCount(totals.noise() - totals.covariance(1, 1));
    double share = totals.means()[0];
    double residual = (1 - share) * (1 - share) * varianceA + share * share * varianceB;
    return new double[][] {{residual / totals.weight() / totals.weight()}};
  }

  private double atLeastOneCount(double variance) {
    return variance <= 0 && !feed.image.hasNoise() ? 1 : variance;
  }

  @Override
  public String whyNoAnswer() {
    return "their net sum is not above 0.";
  }

  @Override
  public final void check(Totals whole) {
    double[] sums = {whole.sum(0), whole.weight() - whole.sum(0)};
    double[] variances = {whole.covariance(1, 1), whole.noise() - whole.covariance(1, 1)};
    for (int band = 0; band < sums.length; band++) {
      if (feed.image.hasNoise() ? sums[band] == 0 : variances[band] == 0) {
        throw new TilingException(
            "Band "
                + (band == 0 ? "A (" : "B (")
                + bands.name(band)
                + ") is empty: it has no counts in the pixels to map. Check "
                + Key.BANDS.mention()
                + ".");
      }
    }
  }
}
