package org.maxmintiling.io.read.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.work.TilingException;

/** Chosen columns of a table, as finite numbers. The other columns may hold anything. */
public final class Columns {

  private static final String CORRECT = "Correct or delete that line.";

  private final TableHeader header;
  private final boolean tiles;
  private final int[] positions;
  private final Numbers numbers;
  private final List<Numbers.Series> series = new ArrayList<>();
  private final Doubles lineNumbers = new Doubles();
  private final Footer footer = new Footer();

  private Columns(TableHeader header, List<String> names, boolean tiles) {
    this.header = header;
    this.tiles = tiles;
    positions = names.stream().mapToInt(header::indexOf).toArray();
    numbers = new Numbers(header.delimiter, tiles);
    for (int i = 0; i < positions.length; i++) {
      series.add(numbers.newSeries());
    }
  }

  /** Reads columns of measurements, which a user has named. */
  public static Columns ofPoints(Path path, List<String> names) {
    return InputFile.read(path, file -> read(file, names, false, "Choose from these."));
  }

  /** Reads columns of a tile table, whose numbers are whole and whose labels may start with #. */
  public static Columns ofTiles(Path path, List<String> names) {
    String remedy = "Use a table of tiles that MAX-MIN Tiling wrote.";
    return InputFile.read(path, file -> read(file, names, true, remedy));
  }

  private static Columns read(InputFile file, List<String> names, boolean tiles, String remedy)
      throws IOException {
    try (Lines lines = new Lines(file, "Save the table as CSV.")) {
      Columns columns = new Columns(TableHeader.find(lines.preview(), names, remedy), names, tiles);
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (lines.number() > columns.header.linesAbove + 1) {
          columns.take(line, lines);
        } else {
          columns.refuseRowAboveHeader(line, lines.number());
        }
      }
      if (columns.size() == 0) {
        throw new TilingException(
            "The table has no rows below its column names. Export it again with its data.");
      }
      columns.numbers.settle();
      columns.footer.check(columns);
      return columns;
    }
  }

  private void take(String line, Lines lines) throws IOException {
    long number = lines.number();
    if (line.startsWith("#") && isComment(line, number)) {
      return;
    }
    List<String> cells = header.unwrap(header.delimiter.split(line, lines));
    int filled = Delimiter.filled(cells);
    // Tables that were joined repeat their header.
    if (filled == 0 || cells.subList(0, filled).equals(header.names)) {
      return;
    }
    if (!header.fits(cells)) {
      throw misfit(cells, number);
    }
    for (int i = 0; i < positions.length; i++) {
      String cell = cells.get(positions[i]);
      Numeral numeral = Numeral.parse(cell, header.delimiter);
      if (numeral == null || !Double.isFinite(numeral.value)) {
        throw Numbers.notANumber(
            cell, number, Numbers.show(header.names.get(positions[i])), CORRECT);
      }
      series.get(i).add(numeral, cell, number);
    }
    lineNumbers.add((double) number);
    footer.see(cells);
  }

  /** Returns how many of the chosen columns hold a number, if the line has the cells of a row. */
  private long numbersIn(String line) {
    List<String> cells = header.delimiter.split(line);
    if (cells == null || !header.fits(cells)) {
      return 0;
    }
    return Arrays.stream(positions)
        .filter(i -> Numeral.parse(cells.get(i), header.delimiter) != null)
        .count();
  }

  private void refuseRowAboveHeader(String line, long number) {
    if (number <= header.linesAbove
        && !line.startsWith("#")
        && numbersIn(line) == positions.length) {
      throw new TilingException(
          "Line "
              + number
              + " looks like a row, but the column names come later, in line "
              + (header.linesAbove + 1)
              + ". Move them to the top.");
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
    return !row;
  }

  private TilingException misfit(List<String> cells, long number) {
    boolean longer = cells.size() > header.names.size();
    return new TilingException(
        "Line "
            + number
            + " has "
            + (longer ? Delimiter.filled(cells) : cells.size())
            + (cells.size() == 1 ? " cell" : " cells")
            + ", but the header names "
            + header.names.size()
            + " columns. "
            + (longer
                ? "Give every column a name, and put cells that hold the delimiter in quotes."
                : "If the file is cut short, export it again; otherwise correct or delete that line."));
  }

  /** Returns the number of rows. */
  public int size() {
    return lineNumbers.size();
  }

  /** Returns a value; columns count from 0 in the order in which they were asked for. */
  public double value(int column, int row) {
    return series.get(column).values.get(row);
  }

  /** Returns the line of the file, from 1, on which a row starts. */
  public long line(int row) {
    return (long) lineNumbers.get(row);
  }
}
