package org.maxmintiling.io.read.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnNames;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Where a table starts, its delimiter, and the names of its columns. */
final class TableHeader {

  /** TrackMate writes three further lines of names and units, and Origin as many. */
  private static final int MOST_SUBHEADINGS = 3;

  private static final Pattern NO_VALUE = Pattern.compile("(?i)|#.*|n/?a|null|none|[-?]+");

  /** The number of lines above the header, or above the first row if there is no header. */
  final int linesAbove;

  final Delimiter delimiter;

  /** The names, after an empty one if the rows start with names of their own. */
  final List<String> names;

  /** Whether the table has no line of names, so that its columns are named 1, 2, 3 and so on. */
  final boolean numbered;

  /** Whether a spreadsheet that expected another delimiter has put the line into one cell. */
  private final boolean wrapped;

  /** The cells of the first line, which are the names unless the columns are numbered. */
  final List<String> cells;

  /** The further lines of names or units between the header and the first row. */
  private final List<List<String>> subheadings = new ArrayList<>();

  /** Whether the first name is that of numbers, so that it cannot stand over the rows' names. */
  private boolean startsWithCoordinate;

  /** Whether the rows' extra cell is always empty, so that it may be a trailing delimiter. */
  private boolean mayHaveRowNames;

  /** The cells of the first line, with any empty ones at its end. */
  private final int headerLength;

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
    headerLength = split.size();
    // The first row's last cells may be empty where later rows have values.
    cells = numbered ? split : split.subList(0, Delimiter.filled(split));
    names = new ArrayList<>(numbered ? counting(1, cells.size()) : cells);
  }

  /**
   * Learns of further header lines and of row names from the file's first lines, and returns
   * whether a row follows. That tells a header from a title that happens to mention the names.
   *
   * @param coordinates the columns that hold a number in every row
   */
  boolean lookBelow(List<String> lines, List<ColumnChoice> coordinates) {
    for (int i = linesAbove + 1; i < lines.size(); i++) {
      List<String> row = rowOf(lines.get(i));
      if (row.isEmpty()) {
        continue;
      }
      if (row.stream().anyMatch(cell -> Numeral.parse(cell, delimiter) != null)) {
        List<String> below = lines.subList(i, lines.size());
        if (row.size() > headerLength
            && new ColumnNames(names).missing(coordinates).isEmpty()
            && hasRowNames(below)) {
          startsWithCoordinate =
              coordinates.stream().anyMatch(new ColumnNames(cells.subList(0, 1))::has);
          mayHaveRowNames =
              below.stream()
                  .map(this::rowOf)
                  .allMatch(other -> Delimiter.filled(other) <= cells.size());
          if (!mayHaveRowNames) {
            names.add(0, "");
          }
        }
        return fits(row);
      }
      if (subheadings.size() == MOST_SUBHEADINGS || !fits(row) || !describes(row, coordinates)) {
        break;
      }
      subheadings.add(row);
    }
    subheadings.clear();
    return false;
  }

  private List<String> rowOf(String line) {
    List<String> row = line.startsWith("#") ? null : delimiter.split(line);
    return row == null || Delimiter.filled(row) == 0 ? Collections.emptyList() : unwrap(row);
  }

  private boolean describes(List<String> row, List<ColumnChoice> coordinates) {
    ColumnNames columns = new ColumnNames(names);
    return columns.missing(coordinates).isEmpty()
        && Arrays.stream(columns.positionsOf(coordinates, ColumnNames.CHOOSE))
            .noneMatch(at -> NO_VALUE.matcher(row.get(at)).matches());
  }

  /**
   * R's write.table gives row names no header. They are distinct, and are quoted, or words, or
   * count from 1. Without that, the extra cell could as well be the last, or half of a decimal.
   */
  private boolean hasRowNames(List<String> lines) {
    Set<String> seen = new HashSet<>();
    boolean text = true;
    boolean counts = !names.get(0).matches("(?i)|(.*[ _.])?(id|index|row|no|nr|frame)");
    for (String line : lines) {
      List<String> row = rowOf(line);
      if (row.isEmpty() || isRepeatedIn(row)) {
        continue;
      }
      if (row.size() <= names.size()
          || Delimiter.filled(row) > names.size() + 1
          || !seen.add(row.get(0))) {
        return false;
      }
      text &= Delimiter.trim(line).startsWith("\"") || Numeral.parse(row.get(0), delimiter) == null;
      counts &= row.get(0).equals(Integer.toString(seen.size()));
    }
    return text || (counts && seen.size() > 2);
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

  /** Says how the first lines were read, where that could have been otherwise. */
  Remarks remarks() {
    Remarks remarks = new Remarks();
    String line = "Line " + (linesAbove + 1);
    if (numbered && cells.equals(names)) {
      remarks.warn(line + " was read as a point, but it may number the columns. If so, delete it.");
    }
    if (!numbered && countsFromZero()) {
      remarks.warn(
          line
              + " was read as the names of the columns, which so count from 0. If it is a point, write its first value as 0.0.");
    }
    if (names.size() > cells.size()) {
      String text =
          line
              + " names one column fewer than the rows have. As in R and pandas, the first cell of each row was taken as its name.";
      if (startsWithCoordinate) {
        remarks.note(text);
      } else {
        remarks.warn(text + " If it is the last column that has no name, give it one.");
      }
    }
    if (mayHaveRowNames && startsWithCoordinate) {
      remarks.warn(
          "The rows end in an empty cell that has no name, and start with what may be their own names, as from R. If so, the columns are shifted: name the first.");
    }
    if (!subheadings.isEmpty()) {
      remarks.note(
          "The "
              + Numbers.count(subheadings.size(), "line")
              + " with no number under the column names counted as part of the header.");
    }
    return remarks;
  }

  /** Returns whether a row has a cell for each name, and no value beyond them. */
  boolean fits(List<String> row) {
    return row.size() >= names.size() && Delimiter.filled(row) <= names.size();
  }

  /** Returns whether a row is a line of the header, which joined tables repeat. */
  boolean isRepeatedIn(List<String> row) {
    return (!numbered
            && row.get(0).equals(cells.get(0))
            && row.subList(0, Delimiter.filled(row)).equals(cells))
        || subheadings.contains(row);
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
