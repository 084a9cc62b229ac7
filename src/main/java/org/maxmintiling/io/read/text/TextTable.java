package org.maxmintiling.io.read.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnNames;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * A table in delimited text. The first two columns chosen hold numbers, by which rows are told from
 * comments and totals. Columns that are not chosen may hold anything.
 */
public final class TextTable implements RowTable {

  private final Path path;
  private final List<ColumnChoice> choices = new ArrayList<>();
  private final boolean tiles;
  private final TableHeader header;
  private final int[] positions;
  private final DecimalMarks marks;

  private TextTable(
      InputFile file,
      List<ColumnChoice> needed,
      List<ColumnChoice> optional,
      boolean tiles,
      String remedy)
      throws IOException {
    this.tiles = tiles;
    path = file.path();
    try (Lines lines = Lines.ofTable(file, formats(), share -> {})) {
      header = HeaderSearch.find(lines.preview(), needed, remedy);
    }
    ColumnNames names = new ColumnNames(header.names);
    choices.addAll(needed);
    optional.stream().filter(names::has).forEach(choices::add);
    positions = names.positionsOf(choices, remedy);
    marks = new DecimalMarks(header.delimiter, tiles, positions.length);
  }

  /** Opens a table of measurements, whose columns a user has named or numbered. */
  public static TextTable ofPoints(InputFile file, List<ColumnChoice> choices) throws IOException {
    return new TextTable(file, choices, Collections.emptyList(), false, ColumnNames.CHOOSE);
  }

  /**
   * Opens a tile table, whose numbers are whole and whose labels may start with #.
   *
   * @param optional columns that are chosen, after those needed, if the table has them
   */
  public static TextTable ofTiles(
      InputFile file, List<ColumnChoice> needed, List<ColumnChoice> optional) throws IOException {
    return new TextTable(
        file, needed, optional, true, "Use a table of tiles that MAX-MIN Tiling wrote.");
  }

  /** Returns what to bring in place of a file that is not text. */
  private String formats() {
    return tiles
        ? "Save the table as CSV."
        : "Save the table as CSV or Parquet, or for an image, leave out --points.";
  }

  /** Returns the columns that a scan shows. */
  public List<ColumnChoice> chosen() {
    return Collections.unmodifiableList(choices);
  }

  @Override
  public <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work) {
    while (true) {
      V visitor = visitors.get();
      Footer footer = InputFile.read(path, file -> new Pass(visitor).read(file, work));
      if (marks.settle()) {
        footer.check();
        return visitor;
      }
    }
  }

  @Override
  public boolean holdsFloats(int column) {
    return false;
  }

  @Override
  public boolean marksMissingValues() {
    return false;
  }

  @Override
  public Remarks remarks() {
    return header.remarks();
  }

  /** Returns how many of the first two columns hold a number, if the line has a row's cells. */
  private long numbersIn(String line) {
    List<String> cells = header.delimiter.split(line);
    if (cells == null || !header.fits(cells)) {
      return 0;
    }
    return IntStream.of(positions[0], positions[1])
        .filter(i -> Numeral.parse(cells.get(i), header.delimiter) != null)
        .count();
  }

  private void refuseRowAboveHeader(String line, long number) {
    // With no header to mark the start, a line such as #DIV/0!,5 may be the first row.
    if (number > header.linesAbove || line.startsWith(header.numbered ? "# " : "#")) {
      return;
    }
    if (header.numbered && numbersIn(line) > 0) {
      throw new TilingException(
          "Line "
              + number
              + " has the cells of a row, but is no whole point. "
              + "Correct it, or start it with # and a space to skip it.");
    }
    if (numbersIn(line) == 2) {
      throw new TilingException(
          "Line "
              + number
              + " looks like a row, but the column names come later, in line "
              + (header.linesAbove + 1)
              + ". Move them to the top.");
    }
  }

  private void refuseRowInFooter(String line, long number) {
    if (numbersIn(line) == 2) {
      throw new TilingException(
          "Line "
              + number
              + " looks like a row, but a zero byte has ended the table before it. If tables "
              + "were joined, delete the lines between them; otherwise export the file again.");
    }
  }

  private boolean isComment(String line, long number) {
    boolean row = numbersIn(line) > 0;
    if (row && !tiles) {
      throw new TilingException(
          "Line "
              + number
              + " starts with # but has the cells of a row, so it may be a comment or a point. "
              + "Delete the line, or the #.");
    }
    return !row && !Numeral.startsWithError(line);
  }

  /** One reading of the file, and the row that it has reached. */
  private final class Pass implements TableRow {
    private final Consumer<TableRow> visitor;
    private final Footer footer = new Footer();
    private final double[] numbers = new double[positions.length];
    private List<String> cells;
    private long lineNumber;

    Pass(Consumer<TableRow> visitor) {
      this.visitor = visitor;
    }

    Footer read(InputFile file, Work work) throws IOException {
      try (Lines lines = Lines.ofTable(file, formats(), work::report)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          lineNumber = lines.number();
          if (lineNumber < header.firstRowLine()) {
            refuseRowAboveHeader(line, lineNumber);
          } else if (!line.startsWith("#") || !isComment(line, lineNumber)) {
            take(header.unwrap(header.delimiter.split(line, lines)));
          }
        }
        lines.enterFooter();
        for (String line = lines.next(); line != null; line = lines.next()) {
          refuseRowInFooter(line, lines.number());
        }
      }
      if (cells == null) {
        throw new TilingException(
            "The table has no rows below its column names. Export it again with its data.");
      }
      return footer;
    }

    private void take(List<String> split) {
      if (Delimiter.filled(split) == 0 || header.isRepeatedIn(split)) {
        return;
      }
      if (!header.fits(split)) {
        throw header.misfit(split, lineNumber);
      }
      cells = split;
      for (int i = 0; i < positions.length; i++) {
        Numeral numeral =
            choices.get(i).use() == ColumnChoice.Use.TEXT
                ? null
                : Numeral.parse(text(i), header.delimiter);
        numbers[i] = numeral == null ? Double.NaN : marks.valueOf(i, numeral, text(i), lineNumber);
      }
      footer.see(cells, lineNumber, numbers[0], numbers[1]);
      visitor.accept(this);
    }

    @Override
    public double number(int column) {
      return numbers[column];
    }

    @Override
    public String text(int column) {
      return cells.get(positions[column]);
    }

    @Override
    public boolean isMissing(int column) {
      Numeral numeral = Numeral.parse(text(column), header.delimiter);
      return numeral == null ? text(column).isEmpty() : Double.isNaN(numeral.value);
    }

    @Override
    public String place() {
      return "Line " + lineNumber;
    }
  }
}
