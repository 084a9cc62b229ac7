package org.maxmintiling.run;

import java.util.List;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.weights.threshold.Threshold;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Work;

/**
 * Warns where empty ground, or a few very noisy pixels, cost most of the tiles. Every pixel must go
 * into some tile, and these bring noise or a negative sum but no signal.
 *
 * <p>A rough estimate raises the suspicion. A quick run without the suspects then settles it: its
 * tiles exist, so there is no false alarm.
 */
final class LossReview {

  /** Most tiles are lost if there could be this many times as many, and a few more. */
  private static final int FACTOR = 2;

  private static final int FEW = 3;

  /** The estimate adds up what squares of this side are worth, where they stand clear of noise. */
  private static final int BLOCK = 4;

  private static final double CLEAR_SNR = 3;

  /** Noisy pixels are few up to this share of all. */
  private static final double FEW_PIXELS = 0.02;

  /** A grid of points with more cells than this is not gone through. */
  private static final double LARGEST_SPARSE = 1 << 24;

  /** The share of a tiler's least amount of work that a quick run gets. */
  private static final double QUICK = 0.05;

  private final WeighedPlane plane;
  private final Parts parts;
  private final PlaneResult result;
  private final Work work;

  private LossReview(WeighedPlane plane, Parts parts, PlaneResult result, Work work) {
    this.plane = plane;
    this.parts = parts;
    this.result = result;
    this.work = work;
  }

  /** Adds to a result's warnings. */
  static void of(WeighedPlane plane, Parts parts, PlaneResult result, Work work) {
    Signal first = parts.signal(0);
    boolean canLose = first.hasVariance() || first.isSigned();
    boolean tooLarge = first.values(0).sparse().isPresent() && parts.area() > LARGEST_SPARSE;
    if (canLose && !tooLarge) {
      new LossReview(plane, parts, result, work).review();
    }
  }

  private void review() {
    long tiles = result.count();
    if (!isLoss(tiles, (double) result.upperBound())) {
      return;
    }
    double estimate = plane.signals.stream().mapToDouble(this::estimate).sum();
    if (isLoss(tiles, estimate) && result.settings.algorithm() == Algorithm.GUIDED) {
      // It stops early by design, so it is the floor's own limit that tells.
      tiles = Math.max(tiles, parts.floor.isSnr() ? count(plane.signals) : Long.MAX_VALUE);
    }
    if (isLoss(tiles, estimate) && !blameNoisyPixels(tiles) && !result.settings.hasThreshold()) {
      blameGround(tiles);
    }
  }

  private static boolean isLoss(long tiles, double possible) {
    return possible >= FACTOR * (double) tiles + FEW;
  }

  private boolean blameNoisyPixels(long tiles) {
    if (!parts.floor.isSnr()) {
      return false;
    }
    NoisyPixels noisy = new NoisyPixels(plane, result.asked, work);
    if (noisy.count() == 0 || (double) noisy.count() > Math.max(1, FEW_PIXELS * parts.area())) {
      return false;
    }
    String them = noisy.count() == 1 ? "it" : "them";
    return blame(
        noisy.cost(),
        tiles,
        count(noisy.masked()),
        "Leave "
            + them
            + " out with a mask, with "
            + Key.FLAGS.mention()
            + ", or with a noise of NaN.");
  }

  private void blameGround(long tiles) {
    try {
      blame(
          "The empty sky or ground uses up the signal, and costs",
          tiles,
          count(plane.above(Threshold.auto(), work)),
          "Leave it out with " + Key.THRESHOLD.with("auto") + ", or with a mask.");
    } catch (TooLightException e) {
      // Nothing stands clear of the noise, so no ground can be told from it.
    }
  }

  private boolean blame(String culprit, long tiles, long possible, String remedy) {
    if (isLoss(tiles, (double) possible)) {
      result.remarks.warn(
          culprit
              + " most of the tiles: the floor allows "
              + tiles
              + ", where there could be at least "
              + possible
              + ". "
              + remedy);
    }
    return isLoss(tiles, (double) possible);
  }

  private long count(List<Signal> signals) {
    Settings quick = result.settings.withAlgorithm(Algorithm.SHARP).withEffort(Effort.FAST);
    return new Attempt(parts.with(signals), quick, result.asked.level()).count(QUICK, work);
  }

  /** Returns roughly how many tiles the clear signal of a part is worth, in its weakest channel. */
  private double estimate(Signal signal) {
    return IntStream.range(0, signal.channels())
        .mapToDouble(channel -> estimate(signal, channel))
        .min()
        .getAsDouble();
  }

  private double estimate(Signal signal, int channel) {
    Weights.Reader values = signal.values(channel).reader();
    Weights.Reader variances = signal.hasVariance() ? signal.variance(channel).reader() : null;
    double[] row = new double[signal.width()];
    double tiles = 0;
    for (int top = 0; top < signal.height(); top += BLOCK) {
      work.checkCancelled();
      int rows = Math.min(BLOCK, signal.height() - top);
      double[] sums = blockSums(values, top, rows, row);
      double[] noise =
          variances == null ? new double[sums.length] : blockSums(variances, top, rows, row);
      for (int block = 0; block < sums.length; block++) {
        if (sums[block] > CLEAR_SNR * Math.sqrt(noise[block])) {
          double share = result.asked.shareOf(sums[block], noise[block]);
          tiles += Math.min(BLOCK * BLOCK, share);
        }
      }
    }
    return tiles;
  }

  private static double[] blockSums(Weights.Reader reader, int top, int rows, double[] row) {
    double[] sums = new double[(row.length - 1) / BLOCK + 1];
    for (int y = top; y < top + rows; y++) {
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length; x++) {
        sums[x / BLOCK] += Double.isNaN(row[x]) ? 0 : row[x];
      }
    }
    return sums;
  }
}
