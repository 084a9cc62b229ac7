package org.maxmintiling.quantity;

import java.util.OptionalDouble;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The lifetime of the one exponential that has a bin's mean delay within a window. For counts with
 * no background, that is the estimate of maximum likelihood. There is no instrument response.
 */
final class Lifetime implements Estimator {

  /** A bin's counts decay if they come this many standard deviations earlier than flat ones. */
  private static final double LEAST_FALL = 2;

  /** In the smooth map, a lifetime of more than so many windows is taken for flat ground. */
  private static final double MOST_WINDOWS = 3;

  private final AxisPlanes axis;
  private final PlaneFactors factors;
  private final CutExponential model;
  private final OptionalDouble step;

  Lifetime(PlaneFeed feed, Work work) {
    axis = new AxisPlanes(feed);
    // A range that cannot be used is refused before the stack is read.
    axis.window();
    axis.baseline();
    SummedDecay decay = SummedDecay.of(axis, work);
    int first = decay.windowFirst();
    int last = decay.windowLast();
    factors =
        new PlaneFactors(
            axis.length, first, last, axis.baseline(), plane -> new double[] {plane - first});
    model = new CutExponential(last - first + 1);
    step = TimeStep.of(axis.axis());
    requireDecay(decay);
    TimeStep.review(step, feed);
    new DecayAdvice(decay, factors, model, feed.remarks).give();
  }

  private void requireDecay(SummedDecay decay) {
    Totals whole = decay.totals(factors);
    double early = (factors.last - factors.first) / 2.0 - whole.means()[0];
    boolean lit = whole.weight() > 0;
    if (!lit || !decay.isClear(early, Math.sqrt(Math.max(0, whole.covarianceOfMeans()[0][0])))) {
      throw new TilingException(
          "The stack has no decay in planes "
              + factors.window()
              + (lit
                  ? ": its counts do not fall there by more than their noise."
                  : ": no counts are left there.")
              + " Check that its planes are delays, and check "
              + Key.WINDOW.mention()
              + (factors.hasBaseline ? " and " + Key.BASELINE.mention() : "")
              + ".");
    }
  }

  @Override
  public String title() {
    return "Lifetime";
  }

  @Override
  public String method() {
    return "One exponential from the mean delay in planes "
        + factors.window()
        + axis.lessBaseline()
        + ", with no instrument response.";
  }

  @Override
  public String unit() {
    return step.isPresent() ? "ns" : "planes";
  }

  @Override
  public PixelSums sum(int[] positions, Work work) {
    return axis.sum(factors, true, positions, work);
  }

  @Override
  public double value(int channel, double[] means) {
    return step.orElse(1) / model.rate(means[0]);
  }

  @Override
  public double smoothValue(int channel, double[] means) {
    double lifetime = value(channel, means);
    double window = (factors.last - factors.first + 1) * step.orElse(1);
    return lifetime < MOST_WINDOWS * window ? lifetime : Double.NaN;
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    double rate = model.rate(means[0]);
    return new double[] {step.orElse(1) / (rate * rate * model.variance(rate))};
  }

  /**
   * The delays of a few counts may lie close together by chance, so counts are given at least the
   * variance of their exponential. Several exponentials or a background only add to that.
   */
  @Override
  public double[][] covariance(Totals totals) {
    double found = totals.covarianceOfMeans()[0][0];
    double least = model.variance(model.rate(totals.means()[0])) / totals.weight();
    return new double[][] {{axis.feed.image.hasNoise() ? found : Math.max(found, least)}};
  }

  /** Flat counts fall a little half of the time, which would give any lifetime at all. */
  @Override
  public boolean isTelling(double[] means, double[][] covariance) {
    double early = model.mean(0) - means[0];
    return early * early > LEAST_FALL * LEAST_FALL * covariance[0][0];
  }

  @Override
  public String whyNoAnswer() {
    return "their counts do not fall in the window by more than their noise. Raise the floor, or mask the ground with "
        + Key.THRESHOLD.with("auto")
        + ".";
  }
}
