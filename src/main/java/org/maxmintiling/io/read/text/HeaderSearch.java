package org.maxmintiling.io.read.text;

import java.util.List;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnNames;
import org.maxmintiling.work.TilingException;

/** Finds where a table starts among the first lines of a file, and with that its delimiter. */
final class HeaderSearch {

  private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,5}");

  private final List<String> lines;
  private final List<ColumnChoice> choices;

  private HeaderSearch(List<String> lines, List<ColumnChoice> choices) {
    this.lines = lines;
    this.choices = choices;
  }

  /**
   * Returns the first line that has all the names, or else the likeliest header. If the first two
   * columns are chosen by number, the table starts at the first line with numbers in both.
   */
  static TableHeader find(List<String> lines, List<ColumnChoice> choices, String remedy) {
    HeaderSearch search = new HeaderSearch(lines, choices);
    TableHeader named = search.likeliestHeader();
    if (named == null) {
      throw new TilingException("The file holds no table. " + remedy);
    }
    TableHeader numbered = search.firstRow();
    if (numbered != null && !search.namesComeFirst(named, numbered)) {
      search.requireNumbered(numbered);
      return numbered;
    }
    if (search.missing(named) > 0 && Margins.words(named.names, named.delimiter) == 0) {
      String row = lines.get(named.linesAbove);
      search.requireNumbered(new TableHeader(named.linesAbove, named.delimiter, row, true));
    }
    return named;
  }

  /** Columns may be named with numbers, so a line with those numbers can be the header. */
  private boolean namesComeFirst(TableHeader named, TableHeader numbered) {
    if (missing(named) > 0 || named.delimiter != numbered.delimiter) {
      return false;
    }
    return named.countsFromZero()
        ? named.linesAbove <= numbered.linesAbove
        : named.linesAbove < numbered.linesAbove && !isComment(named.linesAbove);
  }

  private boolean isComment(int line) {
    return Delimiter.trim(lines.get(line)).startsWith("#");
  }

  private void requireNumbered(TableHeader header) {
    if (missing(header) > 0) {
      throw new ColumnNames(header.names)
          .refusal(
              choices,
              "It has no line of column names, or is read without it. Give all columns by number, "
                  + "from 1 to "
                  + header.names.size()
                  + ", or all by the names in a header.");
    }
  }

  private int missing(TableHeader header) {
    return new ColumnNames(header.names).missing(choices).size();
  }

  private TableHeader likeliestHeader() {
    TableHeader best = null;
    long bestScore = 0;
    long wanted = choices.stream().map(ColumnChoice::name).distinct().count();
    for (int i = 0; i < lines.size(); i++) {
      for (Delimiter delimiter : Delimiter.values()) {
        TableHeader header = new TableHeader(i, delimiter, lines.get(i), false);
        long found = wanted - missing(header);
        boolean fits = header.lookBelow(lines, choices.subList(0, 2));
        if (found == wanted && fits) {
          return header;
        }
        long score =
            4 * found
                + (fits && header.names.size() > 1 ? 2 : 0)
                + Math.min(1, header.names.size());
        if (score > bestScore) {
          best = header;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Returns null unless the first two columns are chosen by number, and a line has both. */
  private TableHeader firstRow() {
    List<ColumnChoice> coordinates = choices.subList(0, 2);
    if (!coordinates.stream().allMatch(c -> COLUMN_NUMBER.matcher(c.name()).matches())) {
      return null;
    }
    for (int i = 0; i < lines.size(); i++) {
      for (Delimiter delimiter : Delimiter.values()) {
        TableHeader header = new TableHeader(i, delimiter, lines.get(i), true);
        if (!isComment(i) && coordinates.stream().allMatch(c -> hasNumberIn(header, c))) {
          return header;
        }
      }
    }
    return null;
  }

  private static boolean hasNumberIn(TableHeader row, ColumnChoice column) {
    int position = Integer.parseInt(column.name()) - 1;
    return position < row.cells.size()
        && Numeral.parse(row.cells.get(position), row.delimiter) != null;
  }
}
