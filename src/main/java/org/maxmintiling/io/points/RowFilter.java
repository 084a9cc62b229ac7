package org.maxmintiling.io.points;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnChoice.Use;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.work.TilingException;

/**
 * A condition that a row must meet, such as {@code qv>=20} or {@code gene!=Blank*}.
 *
 * <p>Numbers, also as 0x10 and 0b101, are compared as numbers, and all else as text, in which *
 * stands for any characters. A value in quotes is text. A missing number is neither less than nor
 * equal to any other.
 */
public final class RowFilter {

  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(\"[^\"]+\"|[^<>=!]*[^<>=!\\s])\\s*(<=|>=|!=|==?|<|>)(?![<>=])\\s*(.*?)\\s*",
          Pattern.DOTALL);
  private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,16}");
  private static final Pattern BINARY = Pattern.compile("0[bB][01]{1,64}");

  /** An identifier of this many digits may share its double with its neighbours. */
  private static final Pattern LONG_INTEGER = Pattern.compile("-?[1-9]\\d{15,}");

  private static final Pattern SECOND_CONDITION =
      Pattern.compile("(?i).*(&|\\||,| and | or ).*[<>=].*");

  private final String column;
  private final String operator;
  private final String written;
  private final String value;

  /** The value, with bits turned into a decimal number. */
  private final String decimal;

  /** The value as a number, or NaN if it is text. */
  private final double number;

  /** A pattern of bits as the signed column that it fills would hold it, or NaN. */
  private final double signed;

  private RowFilter(String column, String operator, String written) {
    this.column = column;
    this.operator = operator.equals("==") ? "=" : operator;
    this.written = written;
    value = unquoted(written);
    int radix =
        HEXADECIMAL.matcher(written).matches() ? 16 : BINARY.matcher(written).matches() ? 2 : 0;
    long bits = radix == 0 ? 0 : Long.parseUnsignedLong(written.substring(2), radix);
    decimal = radix == 0 ? value : Long.toUnsignedString(bits);
    boolean numeric =
        (radix > 0 || CellText.NUMBER.matcher(written).matches())
            && (orders() || !LONG_INTEGER.matcher(decimal).matches());
    number = numeric ? Double.parseDouble(decimal) : Double.NaN;
    signed =
        bits >> (Short.SIZE - 1) == 1
            ? (short) bits
            : bits >> (Integer.SIZE - 1) == 1 ? (double) (int) bits : Double.NaN;
  }

  /** Reads {@code COLUMN OP VALUE} of {@code --where}, or refuses it. */
  public static RowFilter parse(String condition) {
    return parse(
        condition,
        "--where '" + condition + "'",
        "give each condition its own --where. A row must meet them all");
  }

  /**
   * Reads a condition, or refuses it.
   *
   * @param given how a message names it
   * @param several says how to give more than one
   */
  static RowFilter parse(String condition, String given, String several) {
    Matcher form = FORM.matcher(condition);
    if (!form.matches() || form.group(3).isEmpty()) {
      throw refusal(
          given,
          "it must be a column, one of = != < <= > >=, and a value, all in quotes as in 'qv>=20'");
    }
    RowFilter filter = new RowFilter(form.group(1), form.group(2), form.group(3));
    if (filter.value.equals(filter.written) && SECOND_CONDITION.matcher(filter.value).matches()) {
      throw refusal(given, several);
    }
    if (filter.orders() && Double.isNaN(filter.number)) {
      throw refusal(
          given,
          filter.operator + " must be followed by a number such as 0.5, in the column's own unit");
    }
    return filter;
  }

  private static TilingException refusal(String given, String reason) {
    return new TilingException(given + " cannot be used: " + reason + ".");
  }

  /** Returns whether the value is a bare word, which no number can equal. */
  boolean comparesWord() {
    return value.equals(written)
        && !CellText.NUMBER.matcher(decimal).matches()
        && !value.matches("(?is).*\\*.*|true|false|nan?|[+-]?inf.*");
  }

  private static String unquoted(String text) {
    return text.matches("(?s)\".*\"|'.*'") ? text.substring(1, text.length() - 1) : text;
  }

  private boolean orders() {
    return operator.startsWith("<") || operator.startsWith(">");
  }

  /** Returns the column that is tested. */
  ColumnChoice choice() {
    Use use = orders() ? Use.NUMBERS : Double.isNaN(number) ? Use.TEXT : Use.EITHER;
    return new ColumnChoice(unquoted(column), use);
  }

  /**
   * Returns the test of rows.
   *
   * @param at the place of {@link #choice} among the columns chosen
   * @param floats whether the column has 32 bits, so that the value must be rounded likewise
   */
  Predicate<TableRow> test(int at, boolean floats) {
    double limit = floats ? (float) number : number;
    if (orders()) {
      boolean less = operator.startsWith("<");
      boolean orEqual = operator.endsWith("=");
      return row -> {
        double cell = row.number(at);
        if (Double.isNaN(cell) && !row.isMissing(at)) {
          throw CellText.notANumber(
              row.text(at),
              row.place(),
              CellText.show(unquoted(column)),
              "Correct it, or compare text with = or !=.");
        }
        return (less ? cell < limit : cell > limit) || (orEqual && cell == limit);
      };
    }
    Predicate<String> matches = textTest();
    Predicate<TableRow> equal =
        row ->
            (Double.isNaN(limit) || Double.isNaN(row.number(at)))
                ? matches.test(row.text(at))
                : row.number(at) == limit || row.number(at) == signed;
    return operator.equals("=") ? equal : equal.negate();
  }

  private Predicate<String> textTest() {
    if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
      // Python, R and Parquet each spell these their own way.
      return value::equalsIgnoreCase;
    }
    String[] parts = value.split("\\*", -1);
    return parts.length == 1
        ? text -> text.equals(value) || text.equals(decimal)
        : text -> hasInOrder(text, parts);
  }

  /** Returns whether text starts and ends with the outer parts, and has the others in between. */
  private static boolean hasInOrder(String text, String[] parts) {
    if (!text.startsWith(parts[0])) {
      return false;
    }
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      at = text.indexOf(parts[i], at);
      if (at < 0) {
        return false;
      }
      at += parts[i].length();
    }
    String last = parts[parts.length - 1];
    return text.length() - at >= last.length() && text.endsWith(last);
  }

  /** Returns the condition without needless spaces. */
  @Override
  public String toString() {
    return column + operator + written;
  }
}
