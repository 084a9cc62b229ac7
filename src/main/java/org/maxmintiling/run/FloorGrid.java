package org.maxmintiling.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Survey;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * The floors that are worth trying for a number of tiles, between a lowest and a highest: whole
 * numbers for a sum of whole weights, multiples of the one value of such a binary image, and
 * numbers of five digits otherwise.
 */
final class FloorGrid {

  private static final int DIGITS = 5;
  private static final MathContext ROUND_DOWN = new MathContext(DIGITS, RoundingMode.FLOOR);

  /** Signed sums and S/Ns have no least value, so they are tried down to this share of a guess. */
  private static final double LOWEST_SHARE = 1e-4;

  /** Keeps a quotient that is exact on paper from being rounded down past a whole number. */
  private static final double ROUNDING = 1 + 1e-12;

  /** Below this, a lower floor gives no more tiles. */
  final double lowest;

  /** Above this, too few tiles are possible. */
  final double highest;

  /** The highest floor that any part reaches as a whole, if its pixels are independent. */
  final double ofBestPart;

  /** The floor at which the number of tiles would use up all the signal. */
  final double even;

  /** The number of tiles falls about as this power of the floor rises. */
  final double power;

  /** Whether all pixels are equal. */
  final boolean isUniform;

  /** The distance between floors, or 0 for numbers of five digits. */
  private final double step;

  /**
   * Reads the parts.
   *
   * @throws TooLightException if no floor can give the number of tiles that the settings ask for
   */
  FloorGrid(Parts parts, Settings settings, Work work) {
    int wanted = settings.tiles().getAsInt();
    boolean plain = Capability.neededFor(parts.signal(0)).isEmpty();
    List<List<Survey>> surveys =
        parts.map((part, share) -> survey(parts.signal(part), share), work);
    // Each tile needs a positive pixel in each channel.
    long positives =
        surveys.stream()
            .mapToLong(part -> part.stream().mapToLong(Survey::positives).min().getAsLong())
            .sum();
    if (positives < wanted) {
      throw TooLightException.tooMany(
          wanted, "only " + Numbers.count(positives, "pixel") + " with weight", "");
    }
    power = parts.floor.power();
    List<Double> levels =
        parts.map(
            (part, share) ->
                plain && surveys.get(part).get(0).hasExactTotal()
                    ? surveys.get(part).get(0).total()
                    : parts.floor.uncorrelated().highestLevel(parts.whole(part, share)),
            work);
    ofBestPart = levels.stream().mapToDouble(level -> level).max().getAsDouble();
    if (ofBestPart <= 0) {
      throw TooLightException.noSignal(parts, work);
    }
    double bestParts =
        levels.stream()
            .mapToDouble(level -> StrictMath.pow(Math.max(0, level) / ofBestPart, power))
            .sum();
    double each = bestParts / settings.algorithm().floor(wanted) * ROUNDING;
    even = ofBestPart * Math.min(1, parts.floor.isSnr() ? Math.sqrt(each) : each);
    // Tiles can have more S/N between them than the whole has, but never more weight.
    highest = parts.floor.isSnr() ? ofBestPart : even;
    List<Survey> lit =
        surveys.stream()
            .flatMap(List::stream)
            .filter(survey -> survey.positives() > 0)
            .collect(Collectors.toList());
    double least = lit.stream().mapToDouble(Survey::least).min().getAsDouble();
    boolean isBinary =
        lit.stream().allMatch(survey -> survey.isBinary() && survey.least() == least);
    isUniform = isBinary && (double) positives == parts.area();
    if (parts.floor.isSnr() || parts.signal(0).isSigned()) {
      step = 0;
      lowest = Math.max(Double.MIN_VALUE, roundDown(LOWEST_SHARE * even));
    } else {
      boolean relaxed = settings.algorithm().floor(least) < least;
      step = !lit.stream().allMatch(Survey::isWhole) ? 0 : isBinary && !relaxed ? least : 1;
      lowest = least;
    }
  }

  private static List<Survey> survey(Signal signal, Work work) {
    return IntStream.range(0, signal.channels())
        .mapToObj(channel -> Survey.of(signal.values(channel), Double.POSITIVE_INFINITY, work))
        .collect(Collectors.toList());
  }

  /** Returns the largest floor worth trying that is not above a value. */
  double roundDown(double value) {
    return step > 0
        ? step * Math.floor(value / step)
        : BigDecimal.valueOf(value).round(ROUND_DOWN).doubleValue();
  }

  /** Returns the next larger floor that is worth trying. */
  double above(double floor) {
    BigDecimal digits = BigDecimal.valueOf(floor).round(ROUND_DOWN);
    BigDecimal lastDigit =
        BigDecimal.ONE.scaleByPowerOfTen(digits.precision() - digits.scale() - DIGITS);
    return Math.max(
        step > 0 ? floor + step : digits.add(lastDigit).doubleValue(), Math.nextUp(floor));
  }
}
