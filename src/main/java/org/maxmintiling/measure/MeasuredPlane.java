package org.maxmintiling.measure;

import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.work.Work;

/** What was measured in the bins of one plane. */
public final class MeasuredPlane {

  final int index;
  final Bins bins;
  final Stencil stencil;
  private final WeighedTiles sums;
  private final WeighedTiles variances;
  private final WeighedTiles exposures;

  MeasuredPlane(int index, Bins bins, NetPlane plane, Work work) {
    this.index = index;
    this.bins = bins;
    sums = bins.sum(plane.values(), work);
    variances = plane.variance().map(variance -> bins.sum(variance, work)).orElse(null);
    exposures = plane.exposure().map(exposure -> bins.sum(exposure, work)).orElse(null);
    stencil = new Stencil(plane.values(), bins, sums);
  }

  /** Returns the exact sum of a bin's unmasked pixels. */
  public double sum(int bin) {
    return sums.weight(bin);
  }

  double pixels(int bin) {
    return (double) sums.pixels(bin);
  }

  double noise(int bin) {
    return Math.sqrt(variances.weight(bin));
  }

  double rate(int bin) {
    return sum(bin) / exposures.weight(bin);
  }
}
