package org.maxmintiling.io.read.text;

import java.util.Arrays;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.work.TilingException;

/**
 * Sees the numbers of one file, and decides from all of them what 1,234 and 1.234 mean.
 *
 * <p>A file has one decimal mark. A cell such as 0,5 or 1,234.5 proves which. Doubtful cells count
 * as decimals until {@link #settle} has seen the whole file; if that was wrong, the file is read
 * again. So no value has to be kept.
 */
final class DecimalMarks {

  private final Delimiter delimiter;
  private final boolean whole;
  private final Series[] series;
  private char mark = Numeral.NONE;
  private String proof;
  private boolean settled;

  /**
   * Prepares for a file.
   *
   * @param whole whether its numbers are known to have no fractions
   * @param seriesCount how many series of cells share a format: columns, or all of an image
   */
  DecimalMarks(Delimiter delimiter, boolean whole, int seriesCount) {
    this.delimiter = delimiter;
    this.whole = whole;
    series = new Series[seriesCount];
    Arrays.setAll(series, i -> new Series());
  }

  /** Returns the value of a cell in a series, by what is known so far. */
  double valueOf(int inSeries, Numeral numeral, String cell, long line) {
    Series one = series[inSeries];
    if (!settled) {
      one.see(numeral, cell, line);
    }
    return numeral.doubtful && one.thousands[which(numeral)]
        ? Math.rint(numeral.value * 1000)
        : numeral.value;
  }

  private static int which(Numeral doubtful) {
    return doubtful.mark == '.' ? 0 : 1;
  }

  /**
   * Decides the doubtful cells at the end of the file, or refuses it if nothing decides them.
   *
   * @return false if some values were given wrongly, so that the file must be read once more
   */
  boolean settle() {
    if (settled) {
      return true;
    }
    settled = true;
    for (Series one : series) {
      if (whole && mark == Numeral.NONE) {
        mark = one.impliedMark();
      }
    }
    boolean right = true;
    for (Series one : series) {
      for (int which = 0; which < 2; which++) {
        one.thousands[which] = one.firstDoubt[which] != null && one.separatesThousands(which);
        right &= !one.thousands[which];
      }
    }
    return right;
  }

  private void prove(char shown, String cell, long line) {
    if (mark == Numeral.NONE) {
      mark = shown;
      proof = cite(cell, line);
    } else if (mark != shown) {
      throw new TilingException(
          "The file mixes decimal points and decimal commas: "
              + proof
              + " and "
              + cite(cell, line)
              + ". Write all numbers one way, without thousands separators.");
    }
  }

  private static String cite(String cell, long line) {
    return CellText.show(cell) + " in line " + line;
  }

  /** What the cells of one format have shown. Index 0 stands for the point and 1 for the comma. */
  private final class Series {
    final boolean[] thousands = new boolean[2];
    final String[] firstDoubt = new String[2];
    private final boolean[] doubtHasFraction = new boolean[2];
    private boolean hasSmallInteger;
    private boolean hasUngroupedThousand;

    void see(Numeral numeral, String cell, long line) {
      if (numeral.doubtful) {
        int which = which(numeral);
        doubtHasFraction[which] |= numeral.value != Math.rint(numeral.value);
        if (firstDoubt[which] == null) {
          firstDoubt[which] = cite(cell, line);
        }
      } else if (numeral.mark != Numeral.NONE) {
        prove(numeral.mark, cell, line);
      } else if (Math.abs(numeral.value) < 1000) {
        hasSmallInteger = true;
      } else if (!hasUngroupedThousand && cell.length() <= 6 && !Double.isNaN(numeral.value)) {
        hasUngroupedThousand = cell.chars().allMatch(c -> c == '-' || Character.isDigit(c));
      }
    }

    /** Among whole numbers 1.234 has thousands, and so has 12.000 if it stands beside a bare 12. */
    char impliedMark() {
      for (int which = 0; which < 2 && !hasUngroupedThousand; which++) {
        if (firstDoubt[which] != null && (hasSmallInteger || doubtHasFraction[which])) {
          return which == 0 ? ',' : '.';
        }
      }
      return Numeral.NONE;
    }

    boolean separatesThousands(int which) {
      char symbol = which == 0 ? '.' : ',';
      boolean bothMarks = firstDoubt[1 - which] != null;
      if (mark != Numeral.NONE) {
        return mark != symbol;
      }
      boolean pointIsUsual =
          symbol == '.'
              && delimiter != Delimiter.SEMICOLON
              && (delimiter != Delimiter.TAB || !hasSmallInteger);
      if (!bothMarks && (pointIsUsual || hasUngroupedThousand)) {
        return false;
      }
      throw new TilingException(
          firstDoubt[which]
              + " is ambiguous: its "
              + (symbol == '.' ? "point" : "comma")
              + " may mark decimals or thousands. Save the file without thousands separators, "
              + "or if they are decimals, add a 0 to the end of that number.");
    }
  }
}
