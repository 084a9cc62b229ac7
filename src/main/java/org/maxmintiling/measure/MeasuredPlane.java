package org.maxmintiling.measure;

import java.util.function.IntToDoubleFunction;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.work.Work;

/** What was measured in the bins of one plane, or of one volume. */
public final class MeasuredPlane {

  /** The stack index; of a volume, that of its first slice. */
  final int index;

  final Bins bins;
  MaskedPixels masked;

  /** The sum of all planes of its tiling; null where they are masked alike. */
  MeasuredPlane usual;

  private final WeighedTiles sums;
  private final WeighedTiles exposures;
  private IntToDoubleFunction sum;
  private IntToDoubleFunction noise;
  private IntToDoubleFunction area;

  MeasuredPlane(int index, Bins bins, NetPlane plane, double correlation, Work work) {
    this.index = index;
    this.bins = bins;
    sums = bins.sum(plane.values(), work);
    exposures = plane.exposure().map(exposure -> bins.sum(exposure, work)).orElse(null);
    masked = MaskedPixels.of(plane.values(), bins, sums);
    WeighedTiles variances = plane.variance().map(all -> bins.sum(all, work)).orElse(null);
    sum = sums::weight;
    noise =
        bin -> Math.sqrt(variances.weight(bin)) * Floor.noiseFactor(correlation, sums.pixels(bin));
    area = this::pixels;
  }

  /**
   * Returns the exact sum of a bin's unmasked pixels, unless gaps were filled. It is NaN if the bin
   * has pixels in other planes, but none in this.
   */
  public double sum(int bin) {
    return isMissing(bin) ? Double.NaN : sum.applyAsDouble(bin);
  }

  double noise(int bin) {
    return isMissing(bin) ? Double.NaN : noise.applyAsDouble(bin);
  }

  boolean isMissing(int bin) {
    return usual != null && sums.pixels(bin) == 0 && usual.pixels(bin) > 0;
  }

  /** Returns the number of a bin's unmasked pixels. */
  double pixels(int bin) {
    return (double) sums.pixels(bin);
  }

  /** Returns the number of pixels that a bin's sum stands for. */
  double area(int bin) {
    return area.applyAsDouble(bin);
  }

  double rate(int bin) {
    return sums.weight(bin) / exposures.weight(bin);
  }

  /** Scales each bin's sum and noise, so that they stand for all its usual pixels. */
  void scale(double[] factors) {
    IntToDoubleFunction plainNoise = noise;
    fill(
        bin -> sums.weight(bin) * factors[bin],
        bin -> plainNoise.applyAsDouble(bin) * factors[bin]);
  }

  /** Puts in sums and noises that stand for all a bin's usual pixels. */
  void fill(IntToDoubleFunction newSum, IntToDoubleFunction newNoise) {
    sum = newSum;
    noise = newNoise;
    area = usual.area;
    masked = usual.masked;
  }
}
