package org.maxmintiling.io.read.text;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.work.TilingException;

/** Where a table starts, its delimiter, and the names of its columns. */
final class TableHeader {

  /** The number of lines above the header, or above the first row if there is no header. */
  final int linesAbove;

  final Delimiter delimiter;
  final List<String> names;

  /** Whether the table has no line of names, so that its columns are named 1, 2, 3 and so on. */
  final boolean numbered;

  /** Whether a spreadsheet that expected another delimiter has put the line into one cell. */
  private final boolean wrapped;

  /** The cells of the first line, which are the names unless the columns are numbered. */
  final List<String> cells;

  /** Takes a line as the names, or as the first row of a table whose columns are numbered. */
  TableHeader(int linesAbove, Delimiter delimiter, String line, boolean numbered) {
    this.linesAbove = linesAbove;
    this.delimiter = delimiter;
    this.numbered = numbered;
    String text = Delimiter.trim(line);
    List<String> split = delimiter.split(line);
    boolean numberSign = delimiter != Delimiter.SPACE && split != null && split.get(0).equals("#");
    if (text.startsWith("#") && !numberSign) {
      // NumPy writes the names as a comment.
      split = delimiter.split(text.substring(1));
    }
    wrapped = split != null && text.startsWith("\"") && Delimiter.filled(split) == 1;
    if (wrapped) {
      split = delimiter.split(split.get(0));
    }
    if (split == null) {
      split = Collections.emptyList();
    }
    // The first row's last cells may be empty where later rows have values.
    cells = numbered ? split : split.subList(0, Delimiter.filled(split));
    names = numbered ? counting(1, cells.size()) : cells;
  }

  private static List<String> counting(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(Integer::toString)
        .collect(Collectors.toList());
  }

  /** Returns the line, from 1, from which rows may come. */
  long firstRowLine() {
    return linesAbove + (numbered ? 1L : 2L);
  }

  /** Returns whether the first line reads 0, 1, 2 and so on, as pandas names columns. */
  boolean countsFromZero() {
    return cells.equals(counting(0, cells.size()));
  }

  /** Returns a warning if the first line could be names as well as a row. */
  List<String> warnings() {
    String line = "Line " + (linesAbove + 1);
    if (numbered && cells.equals(names)) {
      return Collections.singletonList(
          line + " was read as a point, but it may number the columns. If so, delete it.");
    }
    if (!numbered && countsFromZero()) {
      return Collections.singletonList(
          line
              + " was read as the names of the columns, which so count from 0. "
              + "If it is a point, write its first value as 0.0.");
    }
    return Collections.emptyList();
  }

  /** Returns whether a row has a cell for each name, and no value beyond them. */
  boolean fits(List<String> row) {
    return row.size() >= names.size() && Delimiter.filled(row) <= names.size();
  }

  /** Returns whether a row is the header again, as in tables that were joined. */
  boolean isRepeatedIn(List<String> row) {
    return !numbered
        && row.get(0).equals(names.get(0))
        && row.subList(0, Delimiter.filled(row)).equals(names);
  }

  /** Returns a row's cells, split again if it is in one cell like the header. */
  List<String> unwrap(List<String> row) {
    List<String> inner = wrapped && Delimiter.filled(row) == 1 ? delimiter.split(row.get(0)) : null;
    return inner == null ? row : inner;
  }

  /** Returns the refusal of a row that does not fit. */
  TilingException misfit(List<String> row, long line) {
    boolean longer = row.size() > names.size();
    return new TilingException(
        "Line "
            + line
            + " has "
            + (longer ? Delimiter.filled(row) : row.size())
            + (row.size() == 1 ? " cell" : " cells")
            + (numbered ? ", but line " + firstRowLine() + " has " : ", but the header names ")
            + names.size()
            + " columns. "
            + (longer
                ? (numbered ? "Give all rows one length" : "Give every column a name")
                    + ", and put cells that hold the delimiter in quotes."
                : "If the file is cut short, export it again; otherwise correct or delete that line."));
  }
}
