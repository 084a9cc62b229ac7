package org.maxmintiling.map.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Numbers of the form 1, 2 or 5 times a power of ten, for ticks and scale bars. */
final class RoundNumbers {

  private RoundNumbers() {}

  /** Returns the largest round number that is at most a positive limit. */
  static BigDecimal atMost(double limit) {
    BigDecimal exact = BigDecimal.valueOf(limit).round(new MathContext(1, RoundingMode.DOWN));
    int digit = exact.unscaledValue().intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1, exact.scale());
  }

  /** Returns about five evenly spaced round numbers within a range that is not empty. */
  static List<BigDecimal> ticks(double low, double high) {
    BigDecimal step = atMost((high - low) / 3.5);
    BigDecimal tick = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    List<BigDecimal> ticks = new ArrayList<>();
    for (; tick.compareTo(BigDecimal.valueOf(high)) <= 0; tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }

  /** Returns a number with the digits that it has, and an exponent only if it would be long. */
  static String text(BigDecimal number) {
    String plain = number.toPlainString();
    return plain.length() <= 9 || number.signum() == 0
        ? (plain.length() <= 9 ? plain : "0")
        : number.stripTrailingZeros().toString();
  }
}
