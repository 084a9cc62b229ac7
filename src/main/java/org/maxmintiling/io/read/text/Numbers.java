package org.maxmintiling.io.read.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.maxmintiling.work.TilingException;

/**
 * Collects the numbers of one file, and decides from all of them what 1,234 and 1.234 mean.
 *
 * <p>A file has one decimal mark. A cell such as 0,5 or 1,234.5 proves which. Doubtful cells are
 * held as decimals until {@link #settle} has seen the whole file.
 */
final class Numbers {

  private static final int SHOWN_CHARACTERS = 40;

  private final Delimiter delimiter;
  private final boolean whole;
  private final List<Series> series = new ArrayList<>();
  private char mark = Numeral.NONE;
  private String proof;

  /** Prepares for a file; {@code whole} says that its numbers are known to have no fractions. */
  Numbers(Delimiter delimiter, boolean whole) {
    this.delimiter = delimiter;
    this.whole = whole;
  }

  /** Returns a cell as a message shows it. */
  static String show(String cell) {
    String start =
        cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Returns the refusal of a cell in the named column. */
  static TilingException notANumber(String cell, long line, String column, String remedy) {
    return new TilingException(
        "Line "
            + line
            + ", column "
            + column
            + (cell.isEmpty()
                ? " is empty. "
                : " holds " + show(cell) + ", which is not a number. ")
            + (cell.indexOf(Lines.UNDECODED) >= 0 ? "Save the file as UTF-8." : remedy));
  }

  /** Starts a series of cells that share a format: a column, or all of an image. */
  Series newSeries() {
    Series created = new Series();
    series.add(created);
    return created;
  }

  /** Gives every doubtful cell its value, or refuses the file if nothing decides it. */
  void settle() {
    for (Series one : series) {
      if (whole && mark == Numeral.NONE) {
        mark = one.impliedMark();
      }
    }
    for (Series one : series) {
      one.settle(0);
      one.settle(1);
    }
  }

  private void prove(char shown, String cell, long line) {
    if (mark == Numeral.NONE) {
      mark = shown;
      proof = show(cell) + " in line " + line;
    } else if (mark != shown) {
      throw new TilingException(
          "The file mixes decimal points and decimal commas: "
              + proof
              + " and "
              + show(cell)
              + " in line "
              + line
              + ". Write all numbers one way, without thousands separators.");
    }
  }

  /** The values of cells that share a format. Index 0 stands for the point and 1 for the comma. */
  final class Series {
    final Doubles values = new Doubles();

    private final BitSet[] doubtful = {new BitSet(), new BitSet()};
    private final String[] firstDoubt = new String[2];
    private boolean hasSmallInteger;
    private boolean hasUngroupedThousand;

    void add(Numeral numeral, String cell, long line) {
      if (numeral.doubtful) {
        int which = numeral.mark == '.' ? 0 : 1;
        doubtful[which].set(values.size());
        if (firstDoubt[which] == null) {
          firstDoubt[which] = show(cell) + " in line " + line;
        }
      } else if (numeral.mark != Numeral.NONE) {
        prove(numeral.mark, cell, line);
      } else if (Math.abs(numeral.value) < 1000) {
        hasSmallInteger = true;
      } else if (cell.length() <= 6 && !Double.isNaN(numeral.value)) {
        hasUngroupedThousand |= cell.chars().allMatch(c -> c == '-' || Character.isDigit(c));
      }
      values.add(numeral.value);
    }

    /** Among whole numbers 1.234 has thousands, and so has 12.000 if it stands beside a bare 12. */
    private char impliedMark() {
      for (int which = 0; which < 2 && !hasUngroupedThousand; which++) {
        if (doubtful[which].stream().anyMatch(i -> hasSmallInteger || values.get(i) % 1 != 0)) {
          return which == 0 ? ',' : '.';
        }
      }
      return Numeral.NONE;
    }

    private void settle(int which) {
      BitSet cells = doubtful[which];
      if (!cells.isEmpty() && separatesThousands(which)) {
        cells.stream().forEach(i -> values.set(i, Math.rint(values.get(i) * 1000)));
      }
    }

    private boolean separatesThousands(int which) {
      char symbol = which == 0 ? '.' : ',';
      boolean bothMarks = !doubtful[1 - which].isEmpty();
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
