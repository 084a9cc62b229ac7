package org.maxmintiling.weights;

import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** A camera's noise: in counts, a pixel's variance is net / gain + (read noise / gain)^2. */
final class Camera {

  private final double gain;
  private final double readVariance;

  Camera(double gain, double readNoise) {
    this.gain = gain;
    readVariance = Variances.of(Companion.SIGMA, Variances.quotient(readNoise, gain));
    if (!(gain > 0 && Double.isFinite(gain) && readNoise >= 0 && readVariance >= 0)) {
      throw new TilingException(
          Key.GAIN.with(Numbers.text(gain))
              + " with "
              + Key.READNOISE.with(Numbers.text(readNoise))
              + " cannot be used: the gain must be above 0, and the read noise 0 or more.");
    }
  }

  /** Returns whether a pixel with no counts has no noise. */
  boolean isQuietInTheDark() {
    return readVariance == 0;
  }

  /**
   * Returns the variances of net values, rounded up. That of a pixel far below the offset is
   * negative, and must stay so until planes have been summed, or the sum's would be too large.
   */
  Weights variances(Weights net) {
    return Filters.map(
        net,
        value -> 0 - ExactSum.addRoundingDown(-Variances.quotient(value, gain), -readVariance));
  }
}
