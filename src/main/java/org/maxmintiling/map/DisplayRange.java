package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.quantity.Totals;

/**
 * The values between which a map's colours run. Neither a few wild bins nor faint ground set it,
 * and where the bins differ by no more than their noise it is wide, so that noise does not show as
 * structure.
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

  /** The usual brightness is that of the bins which have this share of the light under them. */
  private static final double FAINT_LIGHT = 1.0 / 3;

  private DisplayRange() {}

  /** Returns the least and the greatest value to show; 0 and 1 if no bin has a value. */
  static double[] of(List<MapLayer> layers, int channel, Totals whole) {
    List<Entry> bins =
        layers.stream()
            .flatMap(
                layer ->
                    IntStream.range(0, layer.bins.size())
                        .mapToObj(bin -> new Entry(layer.values, channel, bin)))
            .filter(bin -> !Double.isNaN(bin.value))
            .sorted(Comparator.comparingDouble(bin -> bin.value))
            .collect(Collectors.toList());
    if (bins.isEmpty()) {
      return new double[] {0, 1};
    }
    double[] shares = shares(bins);
    Entry low = bins.get(quantile(shares, TAIL));
    Entry high = bins.get(quantile(shares, 1 - TAIL));
    double span = high.value - low.value;
    if (span > 0
        && (bins.size() >= FEW_BINS || span > CHANCE * Math.hypot(low.error, high.error))) {
      return new double[] {low.value, high.value};
    }
    double middle = low.value + span / 2;
    double few =
        layers.get(0).values.estimate(whole).error(channel) * Math.sqrt(whole.counts() / COUNTS);
    double reach = Math.max(span / 2, Double.isFinite(few) ? few : 0);
    reach = reach > 0 ? reach : middle == 0 ? 1 : Math.abs(middle) / 10;
    return new double[] {middle - reach, middle + reach};
  }

  /**
   * A bin counts half by its light, and half as one of the bins, which small features need. One
   * that is fainter than where the light usually is counts for less.
   */
  private static double[] shares(List<Entry> bins) {
    double light = bins.stream().mapToDouble(bin -> bin.weight).sum();
    List<Entry> faintFirst = new ArrayList<>(bins);
    faintFirst.sort(Comparator.comparingDouble(bin -> bin.brightness));
    double[] weights = faintFirst.stream().mapToDouble(bin -> bin.weight).toArray();
    double usual = faintFirst.get(quantile(weights, FAINT_LIGHT)).brightness;
    return bins.stream()
        .mapToDouble(
            bin ->
                (bin.weight / light + 1.0 / bins.size())
                    * Math.pow(Math.min(1, bin.brightness / usual), 2))
        .toArray();
  }

  private static int quantile(double[] shares, double fraction) {
    double left = fraction * Arrays.stream(shares).sum();
    int index = 0;
    while (index < shares.length - 1 && left > shares[index]) {
      left -= shares[index++];
    }
    return index;
  }

  /** One bin. */
  private static final class Entry {
    final double value;
    final double error;
    final double weight;
    final double brightness;

    Entry(BinValues bins, int channel, int bin) {
      value = bins.values[channel][bin];
      error = bins.errors[channel][bin];
      weight = bins.weights.weight(bin);
      brightness = weight / (double) bins.weights.pixels(bin);
    }
  }
}
