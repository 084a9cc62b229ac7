package org.maxmintiling.io.read.text;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.work.TilingException;

/**
 * Tells the titles, column names and row numbers around a text image from its pixels.
 *
 * <p>They are dropped only where the file marks them, as V1 V2 V3 or an empty corner cell do.
 */
final class Margins {

  private final Delimiter delimiter;
  private List<String> heading = Collections.emptyList();
  private long headingLine;
  private boolean namedColumns;
  private boolean numberedRows;
  private boolean plainCorner;
  private long rows;
  private long firstRowNumber;

  Margins(Delimiter delimiter) {
    this.delimiter = delimiter;
  }

  /** Returns how many cells hold something other than a number. */
  static long words(List<String> cells, Delimiter delimiter) {
    return cells.stream().filter(c -> !c.isEmpty() && Numeral.parse(c, delimiter) == null).count();
  }

  static boolean isMostlyNumbers(List<String> cells, Delimiter delimiter) {
    return 2 * words(cells, delimiter) < cells.stream().filter(c -> !c.isEmpty()).count();
  }

  /** Looks at each line in turn until it returns false for the first row of pixels. */
  boolean isAboveTheGrid(List<String> cells, long line) {
    boolean numberedHeading = cells.get(0).isEmpty() && counts(cells.subList(1, cells.size()));
    boolean title =
        !isMostlyNumbers(cells, delimiter)
            || (delimiter == Delimiter.SPACE && cells.size() < 8 && isWord(cells.get(0)));
    if (title || (numberedHeading && !namedColumns)) {
      // A spreadsheet that expected another delimiter has put all names into one cell.
      List<String> inner =
          cells.size() == 1 && delimiter != Delimiter.SPACE ? delimiter.split(cells.get(0)) : null;
      heading = inner == null || inner.isEmpty() ? cells : inner;
      headingLine = line;
      namedColumns = numberedHeading;
      return true;
    }
    int width = cells.size();
    boolean corner = heading.size() == width && heading.get(0).isEmpty();
    List<String> names = corner ? heading.subList(1, width) : heading;
    namedColumns = counts(names) && (heading.size() == width || heading.size() == width - 1);
    numberedRows = namedColumns && names.size() == width - 1;
    if (!namedColumns && (heading.size() == width || namesAllButTheRowNumber(width))) {
      throw new TilingException(
          "Line "
              + headingLine
              + " starts with "
              + CellText.show(heading.get(corner ? 1 : 0))
              + " and may name the columns of a table. For a table of points, use --points; "
              + "for an image, correct that line, or start it with # to skip it.");
    }
    plainCorner = cells.get(0).equals("0") || cells.get(0).equals("1");
    return false;
  }

  private boolean isWord(String cell) {
    return Numeral.parse(cell, delimiter) == null && Character.isLetter((cell + " ").charAt(0));
  }

  private boolean namesAllButTheRowNumber(int width) {
    return width > 2 && heading.size() == width - 1 && delimiter != Delimiter.SPACE;
  }

  /** Returns whether names run like 0 1 2, V1 V2 V3 or X0 X1 X2. */
  private static boolean counts(List<String> names) {
    if (names.size() < 2) {
      return false;
    }
    String first = names.get(0);
    if (!first.endsWith("0") && !first.endsWith("1")) {
      return false;
    }
    String prefix = first.substring(0, first.length() - 1);
    int start = first.endsWith("0") ? 0 : 1;
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(prefix + (start + i))) {
        return false;
      }
    }
    return prefix.isEmpty() || Character.isLetter(prefix.charAt(0));
  }

  /** Returns how many columns on the left are not pixels. */
  int columns() {
    return numberedRows ? 1 : 0;
  }

  /** Checks the number of a row, if rows have one, and returns the cells to skip. */
  int skipRowName(List<String> cells, long line) {
    if (numberedRows) {
      if (rows == 0) {
        firstRowNumber = cells.get(0).equals("0") ? 0 : 1;
      }
      if (!cells.get(0).equals(Long.toString(firstRowNumber + rows++))) {
        throw new TilingException(
            "Line "
                + headingLine
                + " has no name for the first column, but line "
                + line
                + " does not start with its row number. Save the pixels without row or column names.");
      }
    }
    return columns();
  }

  /** Refuses a first row or column that counts from 0 or 1, unless the next one counts too. */
  void refuseUnmarkedIndex(Doubles pixels, int width, int height) {
    if (!plainCorner || numberedRows || width < 2 || height < 2) {
      return;
    }
    // 1 2 3 is too common in small examples to be taken for an index.
    int shortest = pixels.get(0) == 0 ? 3 : 4;
    boolean row =
        !namedColumns
            && width >= shortest
            && rises(pixels, 0, 1, width)
            && !rises(pixels, width, 1, width);
    boolean column =
        height >= shortest && rises(pixels, 0, width, height) && !rises(pixels, 1, width, height);
    if (row || column) {
      throw new TilingException(
          "The first "
              + (row ? "row" : "column")
              + " counts up by one, so it may be an index and not pixels. Delete it "
              + "(in pandas, save with header=False and index=False), or if it is pixels, "
              + "write the first value as "
              + (int) pixels.get(0)
              + ".0.");
    }
  }

  private static boolean rises(Doubles pixels, int start, int step, int count) {
    for (int i = 1; i < count; i++) {
      if (pixels.get(start + i * step) != pixels.get(start) + i) {
        return false;
      }
    }
    return true;
  }
}
