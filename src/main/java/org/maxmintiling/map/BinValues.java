package org.maxmintiling.map;

import java.util.IdentityHashMap;
import java.util.List;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.PixelSums;
import org.maxmintiling.quantity.Totals;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** A quantity's value and error in each bin of one tiling, from the bins' raw sums. */
final class BinValues {

  final Estimator estimator;
  final PixelSums sums;

  /** They know which pixels the quantity masks. */
  final Bins bins;

  /** Each bin's net weight and unmasked pixels. */
  final WeighedTiles weights;

  /** By channel, then bin. */
  final double[][] values;

  final double[][] errors;

  /** Of all bins together. */
  final Totals total;

  private final double correlation;

  BinValues(Estimator estimator, PixelSums sums, Bins bins, double correlation, Work work) {
    this.estimator = estimator;
    this.sums = sums;
    this.correlation = correlation;
    IdentityHashMap<Weights, WeighedTiles> known = new IdentityHashMap<>();
    List<Weights> planes = sums.planes();
    WeighedTiles[] totals = new WeighedTiles[planes.size()];
    for (int i = 0; i < totals.length; i++) {
      Work share = work.part(i / (double) totals.length, (i + 1.0) / totals.length);
      totals[i] = known.computeIfAbsent(planes.get(i), plane -> bins.sum(plane, share));
    }
    weights = totals[0];
    this.bins = bins.maskedLike(sums.weight(), weights);
    values = new double[estimator.channels().size()][bins.size()];
    errors = new double[values.length][bins.size()];
    Totals all = sums.totals(new double[totals.length], 0);
    for (int bin = 0; bin < bins.size(); bin++) {
      double[] own = new double[totals.length];
      for (int i = 0; i < own.length && weights.pixels(bin) > 0; i++) {
        own[i] = totals[i].weight(bin);
      }
      Totals ofBin = sums.totals(own, weights.pixels(bin));
      Estimate estimate = estimate(ofBin);
      for (int channel = 0; channel < values.length; channel++) {
        values[channel][bin] = estimate.value(channel);
        errors[channel][bin] = estimate.error(channel);
      }
      all = all.plus(ofBin);
    }
    total = all;
  }

  /** Returns the quantity in any pixels. */
  Estimate estimate(Totals totals) {
    return new Estimate(estimator, totals, pixels -> Floor.noiseFactor(correlation, pixels));
  }
}
