package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * The pixels whose variance is far above the usual one with no signal to match, such as a cosmic
 * ray's or a dead spaxel's. Each must go into some tile, which then needs much of the image.
 */
final class NoisyPixels {

  /** How many times the median variance is far above it. */
  private static final double FAR = 100;

  private static final int SAMPLED_ROWS = 64;

  private final List<Signal> masked = new ArrayList<>();
  private long count;
  private double worstRatio;
  private String worst = "";

  /** Finds them in the parts of a plane, whose signals have variances. */
  NoisyPixels(WeighedPlane plane, Floor floor, Work work) {
    Signal whole = plane.weights().signal();
    double[] medians = new double[whole.channels()];
    Arrays.setAll(medians, channel -> median(whole.variance(channel)));
    for (int part = 0; part < plane.parts(); part++) {
      Signal signal = plane.signals.get(part);
      for (int channel = 0; channel < medians.length; channel++) {
        double usual = medians[channel];
        Weights ratios =
            Filters.combine(
                signal.values(channel),
                signal.variance(channel),
                (value, variance) ->
                    variance > FAR * usual && value < floor.level() * Math.sqrt(variance)
                        ? variance / usual
                        : 0);
        survey(ratios, plane.pixelNames(part, plane.planes.pixelNames()), work);
        Weights mask = Filters.map(ratios, ratio -> ratio > 0 ? Double.NaN : 0);
        signal = signal.map(values -> Filters.maskLike(values, mask));
      }
      masked.add(signal);
    }
  }

  /** Returns the median of the positive values in some rows, or NaN if they have none. */
  private static double median(Weights variance) {
    DoubleStream.Builder sample = DoubleStream.builder();
    Weights.Reader reader = variance.reader();
    double[] row = new double[variance.width()];
    for (int y = 0; y < variance.height(); y += 1 + variance.height() / SAMPLED_ROWS) {
      reader.read(0, y, row.length, row);
      Arrays.stream(row).filter(value -> value > 0).forEach(sample);
    }
    double[] values = sample.build().toArray();
    return values.length == 0 ? Double.NaN : Numbers.median(values);
  }

  private void survey(Weights ratios, Filters.Place place, Work work) {
    Weights.Reader reader = ratios.reader();
    double[] row = new double[ratios.width()];
    for (int y = 0; y < ratios.height(); y++) {
      work.checkCancelled();
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length; x++) {
        count += row[x] > 0 ? 1 : 0;
        if (row[x] > worstRatio) {
          worstRatio = row[x];
          worst = place.name(x, y);
        }
      }
    }
  }

  /** Returns how many there are. */
  long count() {
    return count;
  }

  /** Returns the parts with them masked. */
  List<Signal> masked() {
    return masked;
  }

  /** Returns the subject of a sentence, with its verb: these pixels cost something. */
  String cost() {
    String variance = ", with " + Numbers.rounded(worstRatio) + " times the usual variance, ";
    return count == 1
        ? "The pixel at " + worst + variance + "costs"
        : count + " very noisy pixels, the worst at " + worst + variance + "cost";
  }
}
