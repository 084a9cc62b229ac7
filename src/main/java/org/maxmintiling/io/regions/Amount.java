package org.maxmintiling.io.regions;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of a region file, with the unit that its spelling gives it. */
final class Amount {

  /** What the spelling says. */
  enum Unit {
    /** Nothing: the unit is that of the coordinate system. */
    PLAIN,
    IMAGE,
    PHYSICAL,
    DEGREES,
    /** Three numbers with colons: hours for a right ascension, and otherwise degrees. */
    SEXAGESIMAL
  }

  /** No sky or detector reaches this far, and squares of it are still finite. */
  static final double LARGEST = 1e100;

  private static final Pattern DECIMAL =
      Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d++)?)(''|[\"'drpi]?)");
  private static final Pattern THREE_PARTS =
      Pattern.compile("([+-]?)(\\d{1,3})([:hd])([0-5]?\\d)[:m]([0-6]?\\d(?:\\.\\d*+)?)s?");
  private static final int LONGEST = 400;

  final double value;
  final Unit unit;

  Amount(double value, Unit unit) {
    this.value = value;
    this.unit = unit;
  }

  /** Reads such as 12.5, 3", 0.2d, 10:00:01.5 or -5d30m00s. */
  static Optional<Amount> parse(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text = typed.toLowerCase(Locale.ROOT);
    Matcher decimal = DECIMAL.matcher(text);
    if (decimal.matches()) {
      double value = Double.parseDouble(decimal.group(1));
      return Math.abs(value) <= LARGEST
          ? Optional.of(withSuffix(value, decimal.group(2)))
          : Optional.empty();
    }
    Matcher parts = THREE_PARTS.matcher(text);
    if (!parts.matches() || Double.parseDouble(parts.group(5)) > 60) {
      return Optional.empty();
    }
    double size =
        Double.parseDouble(parts.group(2))
            + Double.parseDouble(parts.group(4)) / 60
            + Double.parseDouble(parts.group(5)) / 3600;
    double value = parts.group(1).equals("-") ? -size : size;
    String mark = parts.group(3);
    return Optional.of(
        new Amount(
            mark.equals("h") ? 15 * value : value,
            mark.equals(":") ? Unit.SEXAGESIMAL : Unit.DEGREES));
  }

  private static Amount withSuffix(double value, String suffix) {
    switch (suffix) {
      case "":
        return new Amount(value, Unit.PLAIN);
      case "i":
        return new Amount(value, Unit.IMAGE);
      case "p":
        return new Amount(value, Unit.PHYSICAL);
      case "d":
        return new Amount(value, Unit.DEGREES);
      case "r":
        return new Amount(Math.toDegrees(value), Unit.DEGREES);
      case "'":
        return new Amount(value / 60, Unit.DEGREES);
      default:
        return new Amount(value / 3600, Unit.DEGREES);
    }
  }

  boolean isAngle() {
    return unit == Unit.DEGREES || unit == Unit.SEXAGESIMAL;
  }
}
