package org.maxmintiling.imagej;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.maxmintiling.weights.Survey;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Proposes a W for a dialog to start from: a round number whose tiles are easy to see. */
public final class FirstWeight {

  private static final double MOST_TILES = 1000;
  private static final double PIXELS_PER_TILE = 100;
  private static final double OCCUPIED_PIXELS_PER_TILE = 16;

  private FirstWeight() {}

  /**
   * Returns a positive W for the weights that the settings choose; their own W is ignored.
   *
   * @throws org.maxmintiling.work.TilingException where tiling would, as for a negative pixel
   */
  public static double of(
      ImagePlus image, Selection selection, ImageSettings settings, Progress progress) {
    Work work = Work.start(progress, settings.tiling().threads());
    PlaneGroup group =
        PlaneGroup.of(image, settings)
            .get(
                settings.planes() == Planes.EACH
                    ? (image.getCurrentSlice() - 1) / image.getNChannels()
                    : 0);
    Weights weights = group.weights(selection, settings, work.part(0, 0.9));
    Survey survey = Survey.of(weights, Double.POSITIVE_INFINITY, work.part(0.9, 1));
    if (survey.positives() == 0) {
      return 1;
    }
    double tiles =
        Math.min(
            (double) weights.width() * weights.height() / PIXELS_PER_TILE,
            (double) survey.positives() / OCCUPIED_PIXELS_PER_TILE);
    double share = survey.total() / Math.max(1, Math.min(tiles, MOST_TILES));
    return BigDecimal.valueOf(share).round(new MathContext(1, RoundingMode.FLOOR)).doubleValue();
  }
}
