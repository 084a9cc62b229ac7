package org.maxmintiling.imagej;

import java.util.Collection;
import java.util.EnumSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmintiling.work.TilingException;

/** Strict reading of option values. Each error names the key, the value and what is allowed. */
public final class OptionText {

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private OptionText() {}

  /** Returns the constant whose {@code toString} is the text, in any case. */
  public static <E extends Enum<E>> E choice(String key, String text, Class<E> choices) {
    return choice(key, text, EnumSet.allOf(choices));
  }

  /** Returns the one of some choices whose {@code toString} is the text, in any case. */
  public static <E> E choice(String key, String text, Collection<E> choices) {
    for (E choice : choices) {
      if (choice.toString().equalsIgnoreCase(text.trim())) {
        return choice;
      }
    }
    throw invalid(
        key,
        text,
        choices.stream().map(E::toString).collect(Collectors.joining(", ", "one of ", "")));
  }

  /** Returns a finite number written with a decimal point, such as 0.5 or 1e6. */
  public static double number(String key, String text, String allowed) {
    if (!DECIMAL.matcher(text.trim()).matches()) {
      throw invalid(key, text, allowed + (text.contains(",") ? ", written without commas" : ""));
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw invalid(key, text, allowed);
    }
    return value;
  }

  /** Returns a whole number from 1. */
  static int count(String key, String text, String allowed) {
    double value = number(key, text, allowed);
    if (value < 1 || value != (int) value) {
      throw invalid(key, text, allowed);
    }
    return (int) value;
  }

  private static TilingException invalid(String key, String text, String allowed) {
    return new TilingException(key + "=" + text + " cannot be used: it must be " + allowed + ".");
  }
}
