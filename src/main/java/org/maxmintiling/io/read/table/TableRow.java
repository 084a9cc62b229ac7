package org.maxmintiling.io.read.table;

/**
 * The row that a scan has reached, valid until the next one. Columns count from 0 in the order in
 * which they were chosen.
 */
public interface TableRow {

  /** Returns a cell's number, or NaN if it holds none. */
  double number(int column);

  /** Returns a cell as text, which is empty for a null. */
  String text(int column);

  /** Returns whether a cell is empty, null or NaN. */
  boolean isMissing(int column);

  /** Returns where a user finds the row, such as "Line 3" or "Row 2". */
  String place();
}
