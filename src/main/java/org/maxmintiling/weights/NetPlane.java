package org.maxmintiling.weights;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One plane, or one sum of planes, with its background off and its negative values still in it.
 * Where it has variances or exposures, they are masked at the same pixels as its values.
 */
public final class NetPlane {

  private final Weights values;
  private final Weights variance;
  private final Weights exposure;

  /** The variances before {@link #perPlane}. */
  final Weights trueVariance;

  /** The variance and the exposure may each be null. */
  NetPlane(Weights values, Weights variance, Weights exposure) {
    this(values, variance, exposure, variance);
  }

  private NetPlane(Weights values, Weights variance, Weights exposure, Weights trueVariance) {
    this.trueVariance = trueVariance;
    this.values = values;
    this.variance = variance;
    this.exposure = exposure;
  }

  /** Returns planes that are masked alike. The variance and the exposure may each be null. */
  public static NetPlane of(Weights values, Weights variance, Weights exposure) {
    return new NetPlane(values, variance, exposure);
  }

  /**
   * Returns this sum of some planes with its variances multiplied by their number, so that its
   * signal-to-noise is that of one plane.
   */
  public NetPlane perPlane(int planes) {
    if (planes == 1 || variance == null) {
      return this;
    }
    Weights scaled = Filters.map(variance, one -> Variances.product(one, planes));
    return new NetPlane(values, scaled, exposure, trueVariance);
  }

  NetPlane withVariance(UnaryOperator<Weights> change) {
    return new NetPlane(values, variance().map(change).orElse(null), exposure);
  }

  /** Returns the values, which are finite. */
  public Weights values() {
    return values;
  }

  /** Returns the variances. */
  public Optional<Weights> variance() {
    return Optional.ofNullable(variance);
  }

  /** Returns the exposures, which are above 0. */
  public Optional<Weights> exposure() {
    return Optional.ofNullable(exposure);
  }
}
