package org.maxmintiling.tiling;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/**
 * What every bin must reach in every channel: a sum W, or a signal-to-noise ratio T. It holds the
 * test, the words and the columns of both. Immutable.
 *
 * <p>A bin of N pixels with sum S and summed variance V has the noise f sqrt(V), where f is {@link
 * #noiseFactor}. It reaches T if S &gt; 0, V &gt; 0 and S^2 &gt;= T^2 f^2 V, in exact arithmetic.
 */
public final class Floor {

  /** An S/N worked out in doubles is off by far less than this share of itself. */
  private static final double DOUBT = 1e-12;

  private final boolean isSnr;
  private final double level;
  private final double correlation;

  private Floor(boolean isSnr, double level, double correlation) {
    this.isSnr = isSnr;
    this.level = level;
    this.correlation = correlation;
  }

  /** Returns a floor on sums. */
  public static Floor ofSum(double minWeight) {
    return new Floor(false, minWeight, 0);
  }

  /**
   * Returns the floor that settings ask for. For a number of tiles its level is NaN, to be set by
   * {@link #at}, and it is an S/N if the noise is given.
   */
  public static Floor of(Settings settings, boolean hasNoise) {
    return new Floor(
        settings.snr().isPresent() || (settings.tiles().isPresent() && hasNoise),
        settings.snr().orElse(settings.minWeight().orElse(Double.NaN)),
        settings.correlation());
  }

  /** Returns the same kind of floor at another level. */
  public Floor at(double newLevel) {
    return new Floor(isSnr, newLevel, correlation);
  }

  /** Returns what a tiler holds of this floor: all of it, or for the relaxed ones W/3 or W/4. */
  public Floor heldBy(Algorithm algorithm) {
    return at(algorithm.floor(level));
  }

  /** Returns this floor for independent pixels. Whatever has a tiling reaches that as a whole. */
  public Floor uncorrelated() {
    return new Floor(isSnr, level, 0);
  }

  /** Returns W or T. */
  public double level() {
    return level;
  }

  /** Returns whether this is a floor on signal-to-noise. */
  public boolean isSnr() {
    return isSnr;
  }

  /** Returns the correlation that the test takes into account: none for a floor on sums. */
  public double correlation() {
    return isSnr ? correlation : 0;
  }

  /** Returns the power of the level that the number of tiles falls with. */
  public int power() {
    return isSnr ? 2 : 1;
  }

  /** Returns what the noise of a bin with this many unmasked pixels is multiplied by. */
  public double noiseFactor(long pixels) {
    return noiseFactor(correlation, pixels);
  }

  /** Returns 1 + correlation log10(pixels), the same on every machine. */
  public static double noiseFactor(double correlation, long pixels) {
    return correlation == 0 || pixels < 2 ? 1 : 1 + correlation * StrictMath.log10((double) pixels);
  }

  /** Returns the part of a signal that the test looks at. */
  public Signal tested(Signal signal) {
    if (isSnr && !signal.hasVariance()) {
      throw new IllegalArgumentException("A floor on S/N needs variances.");
    }
    return isSnr ? signal : signal.withoutVariance();
  }

  /** Returns whether every channel of a bin reaches this floor. */
  public boolean isReachedBy(SignalSums bin) {
    for (int channel = 0; channel < bin.channels(); channel++) {
      if (!(isSnr ? reachesSnr(bin, channel) : bin.value(channel).reaches(level))) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesSnr(SignalSums bin, int channel) {
    ExactSum value = bin.value(channel);
    ExactSum variance = bin.variance(channel);
    if (value.value() <= 0 || variance.value() <= 0) {
      return false;
    }
    double factor = noiseFactor(bin.pixels());
    double snr = value.value() / Math.sqrt(variance.value()) / factor;
    if (Math.abs(snr - level) > DOUBT * level + Double.MIN_NORMAL && Double.isFinite(snr)) {
      return snr > level;
    }
    BigDecimal needed = new BigDecimal(level).multiply(new BigDecimal(factor)).pow(2);
    return value.exact().pow(2).compareTo(needed.multiply(variance.exact())) >= 0;
  }

  /** Returns the channel of a bin that reaches the lowest level. */
  public int weakestChannel(SignalSums bin) {
    int weakest = 0;
    for (int channel = 1; channel < bin.channels(); channel++) {
      weakest = levelOf(bin, channel) < levelOf(bin, weakest) ? channel : weakest;
    }
    return weakest;
  }

  /** Returns the highest level that a bin reaches, to the last digit or so; at most 0 if none. */
  public double highestLevel(SignalSums bin) {
    double highest = levelOf(bin, weakestChannel(bin));
    while (highest > 0 && !at(highest).isReachedBy(bin)) {
      highest = Math.nextDown(highest);
    }
    return highest;
  }

  private double levelOf(SignalSums bin, int channel) {
    double value = bin.value(channel).value();
    if (!isSnr) {
      return value;
    }
    double noise = Math.sqrt(bin.variance(channel).value()) * noiseFactor(bin.pixels());
    return noise > 0 ? Math.max(-Double.MAX_VALUE, Math.min(value / noise, Double.MAX_VALUE)) : 0;
  }

  /**
   * Returns a positive pixel's share of a bin, such that the shares in any bin that reaches this
   * floor add up to 1 or more. For an S/N that follows from the Cauchy-Schwarz inequality.
   */
  public double shareOf(double value, double variance) {
    double ratio = isSnr ? value / Math.sqrt(variance) / level : value / level;
    return isSnr ? ratio * ratio : ratio;
  }

  /** Returns the columns {@code Noise} and {@code SNR} of bins, with a suffix on their names. */
  public Map<String, IntToDoubleFunction> noiseColumns(
      String suffix, WeighedTiles sums, IntToDoubleFunction variance) {
    IntToDoubleFunction noise =
        bin -> Math.sqrt(variance.applyAsDouble(bin)) * noiseFactor(sums.pixels(bin));
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    columns.put("Noise" + suffix, noise);
    columns.put("SNR" + suffix, bin -> sums.weight(bin) / noise.applyAsDouble(bin));
    return columns;
  }

  /** Returns "W" or "S/N". */
  public String symbol() {
    return isSnr ? "S/N" : "W";
  }

  /** Returns what a user changes to move this floor, for a message. */
  public String option() {
    return isSnr ? Key.SNR.mention() : "W";
  }

  /** Returns this floor as its user gave it, for a message. */
  public String mention() {
    return isSnr ? Key.SNR.with(level) : toString();
  }

  /** Returns what a tile that reaches this floor does, such as "has an S/N of at least 5". */
  public String promise() {
    return (isSnr ? "has an S/N of at least " : "weighs at least ") + Numbers.text(level);
  }

  /** Returns what a tile that misses this floor does, such as "weighs less than 5". */
  public String shortfall() {
    return (isSnr ? "has an S/N under " : "weighs less than ") + Numbers.text(level);
  }

  /** Returns "W = 100" or "S/N = 5". */
  @Override
  public String toString() {
    return symbol() + " = " + Numbers.text(level);
  }
}
