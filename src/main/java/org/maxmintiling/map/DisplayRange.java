package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.maxmintiling.quantity.Totals;
import org.maxmintiling.work.Numbers;

/**
 * The values between which a map's colours run. A few wild bins do not set it, and where the bins
 * differ by no more than their noise it is wide, so that noise does not show as structure.
 */
final class DisplayRange {

  /** The share of the map that may lie beyond each end. */
  private static final double TAIL = 0.02;

  /** Noise alone spreads values over about 4 of their errors. */
  private static final double ERRORS_OF_NOISE = 6;

  /** A flat map is shown within the error of this many counts. */
  private static final double COUNTS = 100;

  private DisplayRange() {}

  /** Returns the least and the greatest value to show; 0 and 1 if no bin has a value. */
  static double[] of(List<MapLayer> layers, int channel, Totals whole) {
    List<double[]> bins = new ArrayList<>();
    for (MapLayer layer : layers) {
      BinValues own = layer.values;
      for (int bin = 0; bin < layer.bins.size(); bin++) {
        if (!Double.isNaN(own.values[channel][bin])) {
          bins.add(
              new double[] {
                own.values[channel][bin], own.errors[channel][bin], own.weights.weight(bin)
              });
        }
      }
    }
    if (bins.isEmpty()) {
      return new double[] {0, 1};
    }
    bins.sort(Comparator.comparingDouble(bin -> bin[0]));
    double low = quantile(bins, TAIL);
    double high = quantile(bins, 1 - TAIL);
    double noise = Numbers.median(bins.stream().mapToDouble(bin -> bin[1]).toArray());
    if (high - low > ERRORS_OF_NOISE * noise || (high > low && Double.isNaN(noise))) {
      return new double[] {low, high};
    }
    double middle = (low + high) / 2;
    double few =
        layers.get(0).values.estimate(whole).error(channel) * Math.sqrt(whole.counts() / COUNTS);
    double reach = Math.max(ERRORS_OF_NOISE * noise / 2, Double.isFinite(few) ? few : 0);
    reach = reach > 0 ? reach : middle == 0 ? 1 : Math.abs(middle) / 10;
    return new double[] {middle - reach, middle + reach};
  }

  /** A bin counts half as one of the bins, which small features need, and half by its light. */
  private static double quantile(List<double[]> sorted, double share) {
    double light = sorted.stream().mapToDouble(bin -> bin[2]).sum();
    double passed = 0;
    for (double[] bin : sorted) {
      passed += (1.0 / sorted.size() + bin[2] / light) / 2;
      if (passed >= share) {
        return bin[0];
      }
    }
    return sorted.get(sorted.size() - 1)[0];
  }
}
