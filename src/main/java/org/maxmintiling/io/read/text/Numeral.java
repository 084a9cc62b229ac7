package org.maxmintiling.io.read.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A number as it is written in one cell, and what its spelling says about the decimal mark. */
final class Numeral {

  /** Stands for no mark. */
  static final char NONE = 0;

  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST = 1100;
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(n -> Math.pow(10, n)).toArray();

  /** Groups of three digits, or the Indian groups of two, and perhaps a fraction. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,' \u2019\u00A0\u202F\u2009])(?:(?:\\d{3}\\2)*|(?:\\d{2},)*)\\d{3})"
              + "(?:(?!\\2)([.,])(\\d+))?");

  /** The value; for a doubtful numeral, with its mark taken as a decimal mark. */
  final double value;

  /** The decimal mark that the spelling shows or implies, or {@link #NONE}. */
  final char mark;

  /** Whether the mark could as well separate thousands, as in 1,234 and 1.234. */
  final boolean doubtful;

  private Numeral(double value, char mark, boolean doubtful) {
    this.value = value;
    this.mark = mark;
    this.doubtful = doubtful;
  }

  /** Returns the numeral in a trimmed cell, or null if the cell holds none. */
  static Numeral parse(String cell, Delimiter delimiter) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    String text = cell.replace('\u2212', '-');
    Numeral plain = plain(text);
    if (plain != null) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return word(text.toLowerCase(Locale.ROOT));
    }
    char separator = grouped.group(2).charAt(0);
    // Between commas, "5 234" is more likely the halves of two numbers with decimal commas.
    if (separator == ' ' && delimiter == Delimiter.COMMA && grouped.group(3) == null) {
      return null;
    }
    String digits = grouped.group(1).replace(grouped.group(2), "");
    if (digits.indexOf(',') >= 0) {
      return null;
    }
    if (grouped.group(3) == null) {
      return new Numeral(Double.parseDouble(digits), other(separator), false);
    }
    double value = Double.parseDouble(digits + '.' + grouped.group(4));
    return new Numeral(value, grouped.group(3).charAt(0), false);
  }

  /** Spreadsheets write errors such as #N/A and #DIV/0! where a value belongs. */
  static boolean startsWithError(String line) {
    return line.matches("(?s)#([A-Z/0]+[!?]|N/A|NV|#+[,;\t]).*");
  }

  /** Returns the point for the comma, the comma for the point, and otherwise none. */
  static char other(char mark) {
    return mark == '.' ? ',' : mark == ',' ? '.' : NONE;
  }

  /** Parses a sign, digits with at most one mark, and an exponent. */
  private static Numeral plain(String text) {
    int start = skipSign(text, 0);
    int markAt = skipDigits(text, start);
    int whole = markAt - start;
    char mark =
        markAt < text.length() && other(text.charAt(markAt)) != NONE ? text.charAt(markAt) : NONE;
    int end = mark == NONE ? markAt : skipDigits(text, markAt + 1);
    int fraction = mark == NONE ? 0 : end - markAt - 1;
    if (whole + fraction == 0 || (mark == ',' && (fraction == 0 || whole == 0))) {
      return null;
    }
    boolean exponent = end < text.length();
    if (exponent) {
      int digits = skipSign(text, end + 1);
      if ("eEdD".indexOf(text.charAt(end)) < 0
          || digits == text.length()
          || skipDigits(text, digits) < text.length()) {
        return null;
      }
    }
    double value =
        !exponent && whole + fraction <= EXACT_DIGITS
            ? shortDecimal(text, fraction)
            : Double.parseDouble(text.replace(',', '.').replace('D', 'e').replace('d', 'e'));
    boolean doubtful =
        !exponent && fraction == 3 && whole >= 1 && whole <= 3 && text.charAt(start) != '0';
    return new Numeral(value, mark, doubtful);
  }

  /** The digits and the power of ten are both exact, so their quotient is rounded correctly. */
  private static double shortDecimal(String text, int decimals) {
    long digits = 0;
    for (int i = 0; i < text.length(); i++) {
      // Signs and marks come before the digits in ASCII.
      if (text.charAt(i) >= '0') {
        digits = 10 * digits + (text.charAt(i) - '0');
      }
    }
    return (double) (text.charAt(0) == '-' ? -digits : digits) / POWERS_OF_TEN[decimals];
  }

  private static Numeral word(String text) {
    String unsigned = text.substring(skipSign(text, 0));
    if (unsigned.equals("nan") || text.equals("na")) {
      return new Numeral(Double.NaN, NONE, false);
    }
    if (unsigned.equals("inf") || unsigned.equals("infinity")) {
      double sign = text.startsWith("-") ? -1 : 1;
      return new Numeral(sign * Double.POSITIVE_INFINITY, NONE, false);
    }
    return null;
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
