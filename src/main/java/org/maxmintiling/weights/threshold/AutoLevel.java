package org.maxmintiling.weights.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.maxmintiling.work.Work;

/**
 * Finds the level between an image's ground and its objects, if it has both.
 *
 * <p>With noise, the level is three times the ground's smoothed noise. For plain counts it is
 * Otsu's, on the roots of the smoothed values, whose noise is even. A bright core would draw that
 * up into the objects, so the darker side is split again for as long as it has a ground of its own.
 *
 * <p>Any level cuts even light in two. But a pixel's own value plays no part in which side it falls
 * on, so then the two sides have the same mean. A ground is believed only if it is truly darker.
 */
final class AutoLevel implements NeighbourMeans.Visitor {

  private static final double LEVEL_IN_DEVIATIONS = 3;

  /** The deviations by which two means must differ, and by which a whole image must pass 0. */
  private static final double APART = 4;

  private static final double WHOLE_IS_CLEAR = 5;

  /** A ground has less than this share of the objects' mean, or with noise, of the level. */
  private static final double GROUND_SHARE = 0.5;

  /** The same for a slope, or a further split: both may be no more than uneven light. */
  private static final double DARK_GROUND_SHARE = 0.25;

  /** An even slope has a quarter of its pixels in the top half of what lies above its mean. */
  private static final double PLATEAU_RIM = 0.2;

  private static final int DIGITS = 3;

  private final NetRows scene;

  /** The pixels' own values, by their smoothed ones. */
  private final LogHistogram pixels = new LogHistogram();

  /** The noise of the smoothed values that are not clear of it. */
  private final LogHistogram groundNoise = new LogHistogram();

  private double total;
  private double totalVariance;
  private double count;
  private double lowest;
  private boolean hasNegatives;
  private double highestClear = Double.NEGATIVE_INFINITY;

  /** NaN if there is no ground. */
  private double level = Double.NaN;

  private AutoLevel(NetRows scene) {
    this.scene = scene;
  }

  static AutoLevel of(NeighbourMeans means, Work work) {
    AutoLevel found = means.scan(() -> new AutoLevel(means.scene), AutoLevel::plus, work);
    found.level = means.scene.hasNoise() ? found.aboveNoise(means.side()) : found.betweenCounts();
    return found;
  }

  @Override
  public void visit(NeighbourMeans.Row row) {
    boolean noisy = scene.hasNoise();
    for (int x = 0; x < row.own.length; x++) {
      double own = row.own[x];
      if (!Double.isNaN(own)) {
        pixels.add(row.smooth[x], own);
        count++;
        total += own;
        totalVariance += noisy ? row.ownVariance[x] : own * own;
        hasNegatives |= own < 0;
        lowest = row.smooth[x] < lowest ? row.smooth[x] : lowest;
        if (noisy && row.isClear(x)) {
          highestClear = Math.max(highestClear, row.smooth[x]);
        } else if (noisy) {
          groundNoise.add(row.noise[x], row.noise[x] * row.noise[x]);
        }
      }
    }
  }

  private AutoLevel plus(AutoLevel other) {
    pixels.plus(other.pixels);
    groundNoise.plus(other.groundNoise);
    total += other.total;
    totalVariance += other.totalVariance;
    count += other.count;
    lowest = Math.min(lowest, other.lowest);
    hasNegatives |= other.hasNegatives;
    highestClear = Math.max(highestClear, other.highestClear);
    return this;
  }

  boolean hasGround() {
    return !Double.isNaN(level);
  }

  /** Returns whether there are objects, or else light all over that is more than noise. */
  boolean hasSignal() {
    if (hasGround()) {
      return true;
    }
    double noise =
        Math.sqrt(totalVariance) * scene.noiseFactor.applyAsDouble((long) Math.max(1, count));
    return highestClear > 0
        || total > (scene.hasNoise() || hasNegatives ? WHOLE_IS_CLEAR * noise : 0);
  }

  /** Returns the level, in few digits. With no ground, it is one that no pixel is under. */
  double level() {
    return hasGround() ? level : rounded(lowest);
  }

  private double aboveNoise(int side) {
    if (highestClear <= 0 || groundNoise.count(0, LogHistogram.BINS) == 0) {
      return Double.NaN;
    }
    double noise = groundNoise.quantile(0.5);
    // Where most squares hold no count, the median is 0.
    noise = noise > 0 ? noise : Math.sqrt(groundNoise.mean(0, LogHistogram.BINS));
    if (noise == 0) {
      return betweenCounts();
    }
    // Signal may be clear only in a part of the image that is far quieter than the rest.
    double found = rounded(Math.min(LEVEL_IN_DEVIATIONS * noise, highestClear * GROUND_SHARE));
    int split = LogHistogram.binOf(found);
    double error = noise * side / Math.sqrt(pixels.count(0, split));
    double ground = pixels.mean(0, split);
    boolean darker = pixels.mean(split, LogHistogram.BINS) - ground > APART * error;
    return darker && ground < GROUND_SHARE * found ? found : Double.NaN;
  }

  private double betweenCounts() {
    int end = LogHistogram.BINS;
    double found = Double.NaN;
    for (int split = otsu(end); split > 0; split = otsu(end)) {
      double ground = pixels.mean(0, split);
      double objects = pixels.mean(split, end);
      double error =
          Math.sqrt(
              pixels.variance(0, end)
                  * (1 / pixels.count(0, split) + 1 / pixels.count(split, end)));
      double share =
          end == LogHistogram.BINS && isPlateau(ground, split) ? GROUND_SHARE : DARK_GROUND_SHARE;
      if (!(objects > 0 && ground < share * objects && objects - ground > APART * error)) {
        break;
      }
      found = rounded(LogHistogram.start(split));
      end = split;
    }
    return found;
  }

  /** Returns whether the pixels under a split gather about their mean, and thin out towards it. */
  private boolean isPlateau(double mean, int split) {
    int rim = Math.min(split, LogHistogram.binOf((mean + LogHistogram.start(split)) / 2));
    return pixels.count(rim, split) < PLATEAU_RIM * pixels.count(0, split);
  }

  /** Returns the first bin of the upper class among the bins before an end; 0 if there is none. */
  private int otsu(int end) {
    double all = pixels.count(0, end);
    double allRoots = 0;
    for (int bin = 0; bin < end; bin++) {
      allRoots += roots(bin);
    }
    double below = 0;
    double rootsBelow = 0;
    double widest = 0;
    int best = 0;
    int previous = 0;
    for (int bin = 0; bin < end; bin++) {
      if (pixels.counts[bin] > 0) {
        double gap = (allRoots - rootsBelow) / (all - below) - rootsBelow / below;
        double spread = below * (all - below) * gap * gap;
        if (spread > widest) {
          widest = spread;
          double middle = (LogHistogram.start(previous + 1) + LogHistogram.start(bin)) / 2;
          best = LogHistogram.binOf(middle);
        }
        below += pixels.counts[bin];
        rootsBelow += roots(bin);
        previous = bin;
      }
    }
    return best;
  }

  private double roots(int bin) {
    return pixels.counts[bin] == 0 ? 0 : pixels.counts[bin] * Math.sqrt(LogHistogram.start(bin));
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(DIGITS, RoundingMode.FLOOR))
        .doubleValue();
  }
}
