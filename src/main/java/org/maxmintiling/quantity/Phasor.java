package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * G and S, the mean cosine and sine of the delay at the first harmonic, and the phase lifetime S /
 * (G x angular frequency). Delays count from the first plane, unless a {@link Reference} turns and
 * scales the phasor.
 */
final class Phasor implements Estimator {

  private static final double NANOSECONDS_A_MICROSECOND = 1000;

  private final AxisPlanes axis;
  private final OptionalDouble step;
  private final double radiansAPlane;
  private final Optional<Reference> reference;
  private final PlaneFactors factors;

  Phasor(PlaneFeed feed, Work work) {
    axis = new AxisPlanes(feed);
    OptionalDouble frequency = feed.settings.frequency();
    OptionalDouble given = TimeStep.of(axis.axis());
    double period = NANOSECONDS_A_MICROSECOND / frequency.orElse(Double.NaN);
    boolean both = given.isPresent() && frequency.isPresent();
    radiansAPlane = 2 * Math.PI * (both ? given.getAsDouble() / period : 1.0 / axis.length);
    step = frequency.isPresent() ? OptionalDouble.of(given.orElse(period / axis.length)) : given;
    if (frequency.isPresent() && !given.isPresent()) {
      feed.remarks.note("The image has no time step, so the stack is taken as one period.");
    }
    requireSampling(frequency);
    PlaneFactors raw = turned(1, 0);
    reference = Reference.of(axis, raw, step.isPresent() ? angularFrequency() : Double.NaN, work);
    factors = reference.map(known -> turned(known.cosine, known.sine)).orElse(raw);
    requireDecay(SummedDecay.of(axis, work), raw, "stack");
    TimeStep.review(step, feed);
  }

  private void requireSampling(OptionalDouble frequency) {
    if (radiansAPlane >= Math.PI) {
      throw new TilingException(
          frequency.isPresent()
              ? Key.FREQUENCY.with(Numbers.text(frequency.getAsDouble()))
                  + " leaves under 3 planes a period. Give it in MHz, and check "
                  + Key.PLANESTEP.mention()
                  + "."
              : "A phasor needs at least 3 planes, but the stack has " + axis.length + ".");
    }
  }

  /** Refuses a decay whose phasor is 0 within its noise. */
  static void requireDecay(SummedDecay decay, PlaneFactors raw, String name) {
    Totals whole = decay.totals(raw);
    double[][] covariance = whole.covarianceOfMeans();
    double modulation = Math.hypot(whole.means()[0], whole.means()[1]);
    double deviation = Math.sqrt(Math.max(0, covariance[0][0] + covariance[1][1]) / 2);
    if (!(whole.weight() > 0) || !decay.isClear(modulation, deviation)) {
      throw new TilingException(
          "The "
              + name
              + " has no decay in planes "
              + raw.window()
              + ": its counts do not vary there by more than their noise. Check that its planes"
              + " are delays.");
    }
  }

  /** Returns the factors of the phasor times a complex number. */
  private PlaneFactors turned(double real, double imaginary) {
    return new PlaneFactors(
        axis.length,
        axis.window().map(PlaneRange::first).orElse(0),
        axis.window().map(PlaneRange::last).orElse(axis.length - 1),
        axis.baseline(),
        plane -> {
          double cosine = Math.cos(radiansAPlane * plane);
          double sine = Math.sin(radiansAPlane * plane);
          return new double[] {real * cosine - imaginary * sine, real * sine + imaginary * cosine};
        });
  }

  /** Returns the radians a unit of time. */
  private double angularFrequency() {
    return radiansAPlane / step.orElse(1);
  }

  @Override
  public String title() {
    return "Phase lifetime";
  }

  @Override
  public String method() {
    double megahertz = NANOSECONDS_A_MICROSECOND * angularFrequency() / (2 * Math.PI);
    return (reference.isPresent() ? "The calibrated phasor" : "The uncalibrated phasor")
        + (step.isPresent() ? " at " + Numbers.rounded(megahertz) + " MHz" : "")
        + " of planes "
        + factors.window()
        + axis.lessBaseline()
        + ".";
  }

  @Override
  public String unit() {
    return step.isPresent() ? "ns" : "planes";
  }

  @Override
  public List<String> channels() {
    return Arrays.asList("Value", "G", "S");
  }

  @Override
  public PixelSums sum(int[] positions, Work work) {
    return axis.sum(factors, true, positions, work);
  }

  @Override
  public double value(int channel, double[] means) {
    if (channel > 0) {
      return means[channel - 1];
    }
    return means[0] > 0 && means[1] >= 0 ? means[1] / (means[0] * angularFrequency()) : Double.NaN;
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    if (channel > 0) {
      return channel == 1 ? new double[] {1, 0} : new double[] {0, 1};
    }
    return new double[] {-value(0, means) / means[0], 1 / (means[0] * angularFrequency())};
  }

  @Override
  public double[][] covariance(Totals totals) {
    double[][] covariance = totals.covarianceOfMeans();
    reference.ifPresent(known -> known.addNoise(totals.means(), covariance));
    return covariance;
  }

  @Override
  public String whyNoAnswer() {
    return "their phase is not from 0 to 90 degrees. "
        + (reference.isPresent() ? "Raise the floor." : "Give a " + Key.REFERENCE.mention() + ".");
  }
}
