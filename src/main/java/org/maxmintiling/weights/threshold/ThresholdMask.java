package org.maxmintiling.weights.threshold;

import java.util.stream.IntStream;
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

  ThresholdMask(KeptRuns runs, double level, int side, boolean found) {
    pieces = runs.asObjects();
    keptPixels = runs.keptPixels();
    groundPixels = runs.pixels() - keptPixels;
    this.level = level;
    this.side = side;
    this.found = found;
  }

  /** Returns the level, as it was given or found. */
  public double level() {
    return level;
  }

  /** Returns the width of the square over which values were smoothed. */
  public int smoothing() {
    return side;
  }

  /**
   * Returns the connected pieces, at least one, each to be tiled on its own. A piece has its
   * object's label, or without objects its number from 1.
   */
  public LabelMap pieces() {
    return pieces;
  }

  /** Returns whether a pixel is in a piece. */
  public boolean keeps(int x, int y) {
    return IntStream.range(0, pieces.size()).anyMatch(i -> pieces.pixels().contains(i, x, y));
  }

  /** Returns the number of pixels in all pieces. */
  public long keptPixels() {
    return keptPixels;
  }

  /** Returns the number of pixels that the threshold masks, and nothing else did. */
  public long groundPixels() {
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
}
