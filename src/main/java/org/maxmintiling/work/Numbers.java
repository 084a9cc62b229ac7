package org.maxmintiling.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Numbers as reports give them, the same in every locale. */
public final class Numbers {

  private Numbers() {}

  /** Returns text that reads back as exactly this number: "12", "0.25", "1.0E-30" or "NaN". */
  public static String text(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    boolean readsBetterPlain = size >= 1e-7 && size < 1e15 && text.indexOf('E') >= 0;
    return readsBetterPlain ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Returns a pixel's value as text. One that a float can hold is best known by its short form. */
  public static String pixelText(double value) {
    return text(value == (float) value ? Double.parseDouble(Float.toString((float) value)) : value);
  }

  /**
   * Returns a figure for a sentence: all of a whole number's digits, and of others at least four.
   */
  public static String rounded(double value) {
    return Math.abs(value) >= 1000 || !Double.isFinite(value)
        ? text(Math.rint(value))
        : text(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  /** Sorts values and returns their median; of an even number, the mean of the middle two. */
  public static double median(double[] values) {
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  /** Returns a count with its noun: "1 tile", "2 tiles". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
