package org.maxmintiling.io.read.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.maxmintiling.work.TilingException;

/** The line that names a table's columns. Finding it also finds the delimiter. */
final class TableHeader {

  private static final int SHOWN_NAMES = 40;

  /** The number of lines above the header. */
  final int linesAbove;

  final Delimiter delimiter;
  final List<String> names;

  /** Whether a spreadsheet that expected another delimiter has put the line into one cell. */
  private final boolean wrapped;

  private TableHeader(int linesAbove, Delimiter delimiter, String line) {
    this.linesAbove = linesAbove;
    this.delimiter = delimiter;
    String text = Delimiter.trim(line);
    List<String> cells = delimiter.split(line);
    boolean numberSign = delimiter != Delimiter.SPACE && cells != null && cells.get(0).equals("#");
    if (text.startsWith("#") && !numberSign) {
      // NumPy writes the names as a comment.
      cells = delimiter.split(text.substring(1));
    }
    wrapped = cells != null && text.startsWith("\"") && Delimiter.filled(cells) == 1;
    if (wrapped) {
      cells = delimiter.split(cells.get(0));
    }
    names = cells == null ? Collections.emptyList() : cells.subList(0, Delimiter.filled(cells));
  }

  /** Returns the first of these lines that has all the names, or refuses with the names found. */
  static TableHeader find(List<String> lines, List<String> wanted, String remedy) {
    TableHeader best = null;
    long bestScore = 0;
    for (int i = 0; i < lines.size(); i++) {
      for (Delimiter delimiter : Delimiter.values()) {
        TableHeader header = new TableHeader(i, delimiter, lines.get(i));
        int found = wanted.size() - header.missing(wanted).size();
        boolean fits = header.fitsRowsBelow(lines);
        if (found == wanted.size() && fits) {
          return header;
        }
        long score =
            4L * found
                + (fits && header.names.size() > 1 ? 2 : 0)
                + Math.min(1, header.names.size());
        if (score > bestScore) {
          best = header;
          bestScore = score;
        }
      }
    }
    if (best == null) {
      throw new TilingException("The file holds no table. " + remedy);
    }
    if (best.missing(wanted).isEmpty()) {
      return best;
    }
    throw best.refusal(wanted, remedy);
  }

  /** Tells the header from a title or comment that happens to mention the names. */
  private boolean fitsRowsBelow(List<String> lines) {
    for (int i = linesAbove + 1; i < lines.size(); i++) {
      List<String> cells = lines.get(i).startsWith("#") ? null : delimiter.split(lines.get(i));
      if (cells != null && Delimiter.filled(cells) > 0) {
        List<String> row = unwrap(cells);
        return fits(row) && row.stream().anyMatch(cell -> Numeral.parse(cell, delimiter) != null);
      }
    }
    return false;
  }

  /** Returns whether a row has a cell for each name, and no value beyond them. */
  boolean fits(List<String> cells) {
    return cells.size() >= names.size() && Delimiter.filled(cells) <= names.size();
  }

  /** Returns a row's cells, split again if it is in one cell like the header. */
  List<String> unwrap(List<String> cells) {
    List<String> inner =
        wrapped && Delimiter.filled(cells) == 1 ? delimiter.split(cells.get(0)) : null;
    return inner == null ? cells : inner;
  }

  private List<String> missing(List<String> wanted) {
    return wanted.stream().filter(name -> matches(name).isEmpty()).collect(Collectors.toList());
  }

  /** Returns the position of a column that the header has. */
  int indexOf(String name) {
    List<Integer> matches = matches(name);
    if (matches.size() > 1) {
      throw new TilingException(
          "The table has "
              + matches.size()
              + " columns named "
              + Numbers.show(name)
              + ". Rename all but one.");
    }
    return matches.get(0);
  }

  /**
   * Returns the columns of exactly this name, or else those that differ only in case or spacing.
   */
  private List<Integer> matches(String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    String folded = fold(name);
    for (int i = 0; i < names.size() && name.indexOf(Lines.UNDECODED) < 0; i++) {
      if (names.get(i).equals(name)) {
        exact.add(i);
      } else if (fold(names.get(i)).equals(folded)) {
        loose.add(i);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  private static String fold(String name) {
    return Normalizer.normalize(Delimiter.trim(name), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }

  private TilingException refusal(List<String> wanted, String remedy) {
    String found = list(names, ", ");
    boolean numeric = names.stream().allMatch(name -> Numeral.parse(name, delimiter) != null);
    String rest;
    if (numeric) {
      rest = "It has no line of column names. Add one above the numbers.";
    } else if (String.join("", wanted).indexOf(Lines.UNDECODED) >= 0) {
      rest = "The name was garbled on its way in. Use a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    } else if (found.indexOf(Lines.UNDECODED) >= 0) {
      rest = "Its columns are " + found + ", in an unknown code page. Save the file as UTF-8.";
    } else {
      rest = "Its columns are " + found + ". " + remedy;
    }
    return new TilingException(
        "The table has no column " + list(missing(wanted), " or ") + ". " + rest);
  }

  private static String list(List<String> names, String separator) {
    return names.stream()
            .limit(SHOWN_NAMES)
            .map(Numbers::show)
            .collect(Collectors.joining(separator))
        + (names.size() > SHOWN_NAMES ? " and " + (names.size() - SHOWN_NAMES) + " more" : "");
  }
}
