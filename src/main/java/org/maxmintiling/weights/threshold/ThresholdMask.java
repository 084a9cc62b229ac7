package org.maxmintiling.weights.threshold;

import java.util.Optional;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/** What a {@link Threshold} leaves of a plane, from the corner of the selection's box. */
public final class ThresholdMask {

  private final LabelMap pieces;
  private final long keptPixels;
  private final long groundPixels;
  private final double level;
  private final int side;
  private final boolean found;
  private final long lonePixels;
  private final int loneX;
  private final int loneY;

  ThresholdMask(KeptRuns runs, double level, int side, boolean found) {
    pieces = runs.asObjects();
    keptPixels = runs.keptPixels();
    groundPixels = runs.pixels() - keptPixels;
    this.level = level;
    this.side = side;
    this.found = found;
    lonePixels = runs.lonePixels;
    loneX = runs.loneX;
    loneY = runs.loneY;
  }

  /** Returns the level, as it was given or found. */
  double level() {
    return level;
  }

  /** Returns the width of the square over which values were smoothed. */
  int smoothing() {
    return side;
  }

  /**
   * Returns the connected pieces, at least one, each to be tiled on its own. A piece has its
   * object's label, or without objects its number from 1.
   */
  public LabelMap pieces() {
    return pieces;
  }

  /** Returns the number of pixels in all pieces. */
  public long keptPixels() {
    return keptPixels;
  }

  /** Returns the number of pixels that the threshold masks, and nothing else did. */
  long groundPixels() {
    return groundPixels;
  }

  /** Returns a sentence on what it did. */
  public String note() {
    if (found && groundPixels == 0) {
      return Key.THRESHOLD.with("auto")
          + " found no dark ground, and kept every pixel. If the values have an offset, give it as "
          + Key.BACKGROUND.mention()
          + ".";
    }
    return (found
            ? Key.THRESHOLD.with("auto") + " chose the level " + Numbers.text(level) + ", which"
            : Key.THRESHOLD.with(level))
        + " left out "
        + groundPixels
        + " of "
        + Numbers.count(groundPixels + keptPixels(), "pixel")
        + " as ground, judged by the "
        + side
        + " x "
        + side
        + " around each, and kept "
        + Numbers.count(pieces.size(), "piece")
        + ".";
  }

  /** Returns a warning if sources of one pixel were left out, given the names of pixels. */
  public Optional<String> warning(Filters.Place place) {
    return lonePixels == 0
        ? Optional.empty()
        : Optional.of(
            Key.THRESHOLD.mention()
                + " judges a pixel by its neighbours, and so left out "
                + Numbers.count(lonePixels, "bright pixel")
                + " on dark ground, first at "
                + place.name(loneX, loneY)
                + ". Mask hot pixels; for sources this small, give a mask in place of the threshold.");
  }
}
