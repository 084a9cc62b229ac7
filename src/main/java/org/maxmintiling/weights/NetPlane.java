package org.maxmintiling.weights;

import java.util.Optional;

/**
 * One plane, or one sum of planes, with its background off and its negative values still in it.
 * Where it has variances or exposures, they are masked at the same pixels as its values.
 */
public final class NetPlane {

  private final Weights values;
  private final Weights variance;
  private final Weights exposure;

  /** The variance and the exposure may each be null. */
  NetPlane(Weights values, Weights variance, Weights exposure) {
    this.values = values;
    this.variance = variance;
    this.exposure = exposure;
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
