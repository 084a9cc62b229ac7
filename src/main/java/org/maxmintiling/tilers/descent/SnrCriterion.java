package org.maxmintiling.tilers.descent;

import java.math.BigDecimal;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Variances;

/** A floor on signal-to-noise: sum(signal) >= T sqrt(sum(variance)), with a variance above 0. */
final class SnrCriterion implements Criterion {

  /** More than the relative error of the few operations in one test. */
  private static final double ROUNDING = 0x1p-48;

  /** Up to this, the square of a whole number is exact. */
  private static final double EXACT_PRODUCT = 0x1p52;

  /** Two, less room for the errors of four sums. */
  private static final double MOST_SPREAD_OF_GAINS = 1.9;

  private final int signal;
  private final int variance;
  private final double ratio;

  /** One over the ratio, or NaN if that has too few digits for the quick tests. */
  private final double inverse;

  /** Takes the numbers of the two planes, and T. */
  SnrCriterion(int signal, int variance, double ratio) {
    this.signal = signal;
    this.variance = variance;
    this.ratio = ratio;
    inverse = Math.abs(Math.getExponent(ratio)) < Float.MAX_EXPONENT ? 1 / ratio : Double.NaN;
  }

  @Override
  public Verdict judge(double[] sums, double[] errors) {
    double sum = sums[signal];
    double least = sums[variance] - errors[variance];
    double most = sums[variance] + errors[variance];
    if (isPlainlyEnough(sum, sums[variance], errors)) {
      return Verdict.PASSES;
    }
    if (most <= 0 || sum + errors[signal] <= 0 || tiles(sums, errors) < 1) {
      return Verdict.FAILS;
    }
    if (least > 0 && (sum - errors[signal]) / Math.sqrt(most) / ratio > 1 + ROUNDING) {
      return Verdict.PASSES;
    }
    boolean exact = errors[signal] == 0 && errors[variance] == 0 && sum == Math.rint(sum);
    return exact && sum * sum < EXACT_PRODUCT && !Double.isNaN(inverse)
        ? breakTie(sum * sum, most)
        : Verdict.TOO_CLOSE;
  }

  /**
   * Compares an exact square with T^2 times an exact variance, where the two nearly cancel. Such
   * ties are common among counts, and need not go back to the pixels.
   */
  private Verdict breakTie(double square, double noise) {
    double high = ratio * ratio;
    double low = Variances.roundingOf(ratio, ratio, high);
    double needed = high * noise;
    double surplus = square - needed - Variances.roundingOf(high, noise, needed) - low * noise;
    if (low != 0 && Math.abs(surplus) < ROUNDING * ROUNDING * square) {
      return Verdict.TOO_CLOSE;
    }
    return surplus >= 0 ? Verdict.PASSES : Verdict.FAILS;
  }

  @Override
  public int skipFailing(double[] slab, double[] errors, int top, int from, int last) {
    int planes = errors.length;
    double sumAbove = slab[top * planes + signal];
    double varianceAbove = slab[top * planes + variance];
    double sumError = errors[signal];
    double varianceError = errors[variance];
    for (int bottom = from; bottom <= last; bottom++) {
      double most = (slab[bottom * planes + signal] - sumAbove + sumError) * inverse;
      double least = slab[bottom * planes + variance] - varianceAbove - varianceError;
      if (!(most * Math.abs(most) * (1 + ROUNDING) + Double.MIN_NORMAL < least)) {
        return bottom;
      }
    }
    return last + 1;
  }

  @Override
  public boolean plainlyPasses(double[] slab, double[] errors, int top, int bottom) {
    int above = top * errors.length;
    int below = bottom * errors.length;
    return isPlainlyEnough(
        slab[below + signal] - slab[above + signal],
        slab[below + variance] - slab[above + variance],
        errors);
  }

  /**
   * Let each cell's signal be from a to b times its variance. Cells that pass then have a signal S
   * of at least T^2 / b. One more, with a variance v, adds at least 2 S a v to the square of S, and
   * T^2 v to what that must reach. So b &lt;= 2a is enough, as it is for photon counts.
   */
  @Override
  public boolean isMonotoneOn(double[] cells, int end, int planes) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int at = 0; at < end; at += planes) {
      if (cells[at + signal] != 0 || cells[at + variance] != 0) {
        double gain = cells[at + signal] / cells[at + variance];
        least = gain < least ? gain : least;
        most = gain > most ? gain : most;
        if (!(least > Double.MIN_NORMAL && most / least < MOST_SPREAD_OF_GAINS)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isPlainlyEnough(double sum, double noise, double[] errors) {
    double least = (sum - errors[signal]) * inverse;
    double needed = (noise + errors[variance]) * (1 + ROUNDING) + Double.MIN_NORMAL;
    return noise > errors[variance] && least * Math.abs(least) > needed;
  }

  @Override
  public boolean holds(ExactSum[] sums, double noiseFactor) {
    BigDecimal sum = sums[signal].exact();
    BigDecimal noise = sums[variance].exact().multiply(new BigDecimal(noiseFactor).pow(2));
    return sum.signum() > 0
        && noise.signum() > 0
        && sum.pow(2).compareTo(new BigDecimal(ratio).pow(2).multiply(noise)) >= 0;
  }

  @Override
  public double tiles(double[] sums, double[] errors) {
    double most = (sums[signal] + errors[signal]) / ratio;
    if (most <= 0 || sums[variance] + errors[variance] <= 0) {
      return 0;
    }
    double least = sums[variance] - errors[variance];
    return least > 0 ? most / least * most * (1 + ROUNDING) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double ceiling() {
    return Double.POSITIVE_INFINITY;
  }
}
