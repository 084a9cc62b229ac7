package org.maxmintiling.io.read.table;

import java.util.regex.Pattern;
import org.maxmintiling.work.TilingException;

/** Cells as messages show them. */
public final class CellText {

  /** Stands for bytes that are not UTF-8. */
  public static final char UNDECODED = '\uFFFD';

  /** A number as programs write it, with a decimal point and no groups. */
  public static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private static final int SHOWN_CHARACTERS = 40;

  private CellText() {}

  /** Returns a cell in quotes, on one line, and cut short if it is long. */
  public static String show(String cell) {
    String start =
        cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }

  /**
   * Returns the refusal of a cell.
   *
   * @param place its row, such as "Line 3"
   */
  public static TilingException notANumber(
      String cell, String place, String column, String remedy) {
    return new TilingException(
        place
            + ", column "
            + column
            + (cell.isEmpty()
                ? " is empty. "
                : " holds " + show(cell) + ", which is not a number. ")
            + (cell.indexOf(UNDECODED) >= 0 ? "Save the file as UTF-8." : remedy));
  }
}
