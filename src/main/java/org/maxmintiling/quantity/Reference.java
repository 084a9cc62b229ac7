package org.maxmintiling.quantity;

import java.util.Optional;
import java.util.OptionalDouble;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The calibration of a phasor: the complex number that takes the measured phasor of a sample with
 * one known lifetime to where that lifetime lies on the semicircle.
 */
final class Reference {

  final double cosine;
  final double sine;
  private final double[] measured;
  private final double[][] noise;

  /**
   * Calibrates.
   *
   * @param tangent the known lifetime times the angular frequency
   */
  private Reference(Totals totals, double tangent) {
    measured = totals.means();
    noise = totals.covarianceOfMeans();
    double g = 1 / (1 + tangent * tangent);
    double[] factor = overMeasured(g, g * tangent);
    cosine = factor[0];
    sine = factor[1];
  }

  /**
   * Reads the reference, or warns that there is none.
   *
   * @param angularFrequency in radians a ns, or NaN if the time step is not known
   */
  static Optional<Reference> of(
      AxisPlanes sample, PlaneFactors raw, double angularFrequency, Work work) {
    PlaneFeed feed = sample.feed;
    Optional<PlaneStack> stack = feed.image.stack(Companion.REFERENCE);
    OptionalDouble lifetime = feed.settings.referenceLifetime();
    String both = Key.REFERENCE.mention() + " and " + Key.REFERENCELIFETIME.mention();
    if (stack.isPresent() != lifetime.isPresent()) {
      throw new TilingException("A calibration needs both " + both + ". Give the other too.");
    }
    if (!stack.isPresent()) {
      feed.remarks.warn(
          "The phasor is uncalibrated: the instrument's delay is in its phase and lifetime. Give "
              + both
              + ".");
      return Optional.empty();
    }
    if (Double.isNaN(angularFrequency)) {
      throw new TilingException(
          "A calibration needs the time scale, and the image has none. Give "
              + Key.FREQUENCY.mention()
              + " or "
              + Key.PLANESTEP.mention()
              + ".");
    }
    SummedDecay decay = SummedDecay.of(planesOf(stack.get(), sample), work.part(0, 0));
    Phasor.requireDecay(decay, raw, "image given as " + Key.REFERENCE.mention());
    return Optional.of(new Reference(decay.totals(raw), angularFrequency * lifetime.getAsDouble()));
  }

  private static AxisPlanes planesOf(PlaneStack stack, AxisPlanes sample) {
    int planes = stack.shape().length(stack.shape().summed());
    if (planes != sample.length) {
      throw new TilingException(
          "The decay given as "
              + Key.REFERENCE.mention()
              + " has "
              + planes
              + " planes, but the image's has "
              + sample.length
              + ". Give one that was recorded in the same way.");
    }
    Settings settings = sample.feed.settings.withPlanes(Planes.SUM).withBackground(0);
    if (stack.shape().channels != sample.feed.image.shape().channels) {
      settings = settings.withChannels(Channels.ALL);
    }
    return new AxisPlanes(sample.feed.of(Observation.of(stack), settings));
  }

  private double[] overMeasured(double g, double s) {
    double size = measured[0] * measured[0] + measured[1] * measured[1];
    return new double[] {
      (g * measured[0] + s * measured[1]) / size, (s * measured[0] - g * measured[1]) / size
    };
  }

  /** Adds what the reference's own noise does to a calibrated phasor. All bins share it. */
  void addNoise(double[] phasor, double[][] covariance) {
    double[] factor = overMeasured(phasor[0], phasor[1]);
    double[][] slopes = {{factor[0], -factor[1]}, {factor[1], factor[0]}};
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        covariance[i][j] += Estimate.product(slopes[i], noise, slopes[j]);
      }
    }
  }
}
