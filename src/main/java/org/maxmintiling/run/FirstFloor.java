package org.maxmintiling.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Survey;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * Proposes a floor for a dialog to start from: a round number whose tiles are easy to see, or for a
 * summed decay or spectrum the counts that a fit needs.
 */
public final class FirstFloor {

  private static final double MOST_TILES = 1000;
  private static final double PIXELS_PER_TILE = 100;
  private static final double OCCUPIED_PIXELS_PER_TILE = 16;

  /** Below this, noise alone makes tiles. */
  private static final double LEAST_USEFUL_SNR = 5;

  /** From this many planes, a stack is more likely a decay or a spectrum than separate images. */
  public static final int DEEP = 16;

  /** The counts that the dialogs' help names for a fit. */
  private static final double FOR_A_FIT = 1000;

  private static final double FEWEST_TILES = 10;

  private FirstFloor() {}

  /**
   * Returns a W, or an S/N if that is the settings' floor, for the plane that is shown. The value
   * of the settings' own floor is ignored. It is 1 if there is no weight.
   *
   * @throws TilingException where tiling would, as for a negative pixel
   */
  public static double of(Source source, Settings settings, Progress progress) {
    Work work = Work.start(progress, settings.threads());
    FloorRules rules = new FloorRules(settings, source.observation().companions());
    List<PlaneGroup> groups = PlaneGroup.of(source, rules);
    int shown =
        groups.get(0).grouping.groupOf(source.shape().position(Math.max(1, source.shownIndex())));
    List<Signal> parts = new WeighedPlane(groups.get(shown), rules, work.part(0, 0.9)).signals;

    Work rest = work.part(0.9, 0.9);
    int channels = parts.get(0).channels();
    double[] values = new double[channels];
    double[] variances = new double[channels];
    double tiles = 0;
    for (Signal part : parts) {
      double positives =
          (double) Survey.of(part.values(0), Double.POSITIVE_INFINITY, rest).positives();
      tiles +=
          Math.min(
              (double) part.width() * part.height() / PIXELS_PER_TILE,
              positives / OCCUPIED_PIXELS_PER_TILE);
      SignalSums sums = SignalSums.ofWhole(part, rest);
      for (int channel = 0; channel < channels; channel++) {
        values[channel] += sums.value(channel).value();
        variances[channel] += rules.floor.isSnr() ? sums.variance(channel).value() : 0;
      }
    }
    if (!rules.floor.isSnr() && sumsDeepStack(source.shape(), settings)) {
      double fits = Arrays.stream(values).min().getAsDouble() / FOR_A_FIT;
      double pixels =
          parts.stream().mapToDouble(part -> (double) part.width() * part.height()).sum();
      // With a tile for each pixel, the values are hardly counts that need binning.
      if (fits >= Math.max(FEWEST_TILES, parts.size()) && fits < pixels) {
        return FOR_A_FIT;
      }
    }
    double wanted = Math.max(parts.size(), Math.min(tiles, MOST_TILES));
    double floor =
        IntStream.range(0, channels)
            .mapToDouble(
                c ->
                    rules.floor.isSnr()
                        ? snr(values[c] / Math.sqrt(variances[c]), wanted)
                        : values[c] / wanted)
            .min()
            .getAsDouble();
    return floor > 0 && Double.isFinite(floor)
        ? BigDecimal.valueOf(floor).round(new MathContext(1, RoundingMode.FLOOR)).doubleValue()
        : 1;
  }

  private static boolean sumsDeepStack(StackShape shape, Settings settings) {
    int channels = settings.channels() == Channels.ALL ? shape.channels : 1;
    int groups = new Grouping(settings.planes(), shape).shape().planes();
    int positions = settings.planes() == Planes.CURRENT ? 1 : shape.positions() / groups;
    return settings.weighting() == Weighting.VALUES && channels * positions >= DEEP;
  }

  private static double snr(double ofWhole, double tiles) {
    return Math.max(ofWhole / Math.sqrt(tiles), Math.min(ofWhole, LEAST_USEFUL_SNR));
  }
}
