package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.maxmintiling.quantity.Totals;

/**
 * The values between which a map's colours run. A few wild bins do not set it, and where the bins
 * differ by no more than their noise it is wide, so that noise does not show as structure.
 */
final class DisplayRange {

  /** The share of the map that may lie beyond each end. */
  private static final double TAIL = 0.02;

  /** Fewer bins than this do not show how far noise spreads the values. */
  private static final int FEW_BINS = 20;

  /** Borders that were chosen on the noise part values by up to about this many errors. */
  private static final double CHANCE = 6;

  /** A flat map is shown within the error of this many counts. */
  private static final double COUNTS = 100;

  private DisplayRange() {}

  /** Returns the least and the greatest value to show; 0 and 1 if no bin has a value. */
  static double[] of(List<MapLayer> layers, int channel, Totals whole) {
    // The value, error, weight and weight a pixel of each.
    List<double[]> bins = new ArrayList<>();
    for (MapLayer layer : layers) {
      BinValues own = layer.values;
      for (int bin = 0; bin < layer.bins.size(); bin++) {
        if (!Double.isNaN(own.values[channel][bin])) {
          bins.add(
              new double[] {
                own.values[channel][bin],
                own.errors[channel][bin],
                own.weights.weight(bin),
                own.weights.weight(bin) / (double) own.weights.pixels(bin)
              });
        }
      }
    }
    if (bins.isEmpty()) {
      return new double[] {0, 1};
    }
    bins.sort(Comparator.comparingDouble(bin -> bin[0]));
    double[] lowest = quantile(bins, TAIL);
    double[] highest = quantile(bins, 1 - TAIL);
    double low = lowest[0];
    double high = highest[0];
    boolean chance =
        bins.size() < FEW_BINS && high - low < CHANCE * Math.hypot(lowest[1], highest[1]);
    if (high > low && !chance) {
      return new double[] {low, high};
    }
    double middle = (low + high) / 2;
    double few =
        layers.get(0).values.estimate(whole).error(channel) * Math.sqrt(whole.counts() / COUNTS);
    double reach = Math.max((high - low) / 2, Double.isFinite(few) ? few : 0);
    reach = reach > 0 ? reach : middle == 0 ? 1 : Math.abs(middle) / 10;
    return new double[] {middle - reach, middle + reach};
  }

  /**
   * A bin counts half by its light, and half as one of the bins, which small features need. For the
   * second half, one that is fainter than the usual light counts for less.
   */
  private static double[] quantile(List<double[]> sorted, double share) {
    double light = sorted.stream().mapToDouble(bin -> bin[2]).sum();
    double usual = sorted.stream().mapToDouble(bin -> bin[2] / light * bin[3]).sum();
    double seen = sorted.stream().mapToDouble(bin -> Math.min(usual, bin[3])).sum();
    double passed = 0;
    for (double[] bin : sorted) {
      passed += (bin[2] / light + Math.min(usual, bin[3]) / seen) / 2;
      if (passed >= share) {
        return bin;
      }
    }
    return sorted.get(sorted.size() - 1);
  }
}
