package org.maxmintiling.options;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/**
 * Strict reading of option values. Each error says what is allowed, and starts with {@code named}:
 * the option and its value as the user gave them, which is a {@link Mention} or a flag's own text.
 */
public final class OptionText {

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private OptionText() {}

  /** Returns the one of some choices whose {@code toString} is the text, in any case. */
  public static <E> E choice(String named, String text, Collection<E> choices) {
    for (E choice : choices) {
      if (choice.toString().equalsIgnoreCase(text.trim())) {
        return choice;
      }
    }
    throw invalid(
        named, choices.stream().map(E::toString).collect(Collectors.joining(", ", "one of ", "")));
  }

  /** Returns a finite number written with a decimal point, such as 0.5 or 1e6. */
  public static double number(String named, String text, String allowed) {
    if (!DECIMAL.matcher(text.trim()).matches()) {
      throw invalid(
          named,
          allowed + (text.contains(",") ? ", written without commas, such as 0.5 or 1000" : ""));
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw invalid(named, allowed);
    }
    return value;
  }

  /** Returns a finite number above 0. */
  public static double positive(String named, String text) {
    double value = number(named, text, "a positive number");
    if (value <= 0) {
      throw invalid(named, "a positive number");
    }
    return value;
  }

  /** Returns a whole number from 1. */
  static int count(String named, String text, String allowed) {
    double value = number(named, text, allowed);
    if (value < 1 || value != (int) value) {
      throw invalid(named, allowed);
    }
    return (int) value;
  }

  /** Returns bits written as a whole number, in decimal or after 0x. */
  static long bits(String named, String text) {
    boolean isHex = text.regionMatches(true, 0, "0x", 0, 2);
    if (text.matches(isHex ? "0[xX]\\p{XDigit}{1,15}" : "\\d{1,18}")) {
      return isHex ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
    }
    throw invalid(named, "a whole number from 1, such as 5 or 0x404");
  }

  private static TilingException invalid(String named, String allowed) {
    return new TilingException(named + " cannot be used: it must be " + allowed + ".");
  }
}
