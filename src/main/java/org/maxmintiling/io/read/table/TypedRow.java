package org.maxmintiling.io.read.table;

import java.util.Arrays;
import java.util.function.Consumer;
import org.maxmintiling.work.Work;

/** The row of a binary format, whose reader fills the cells and then shows it. */
public final class TypedRow implements TableRow {

  private final TypedCell[] cells;
  private final long rows;
  private long number;

  /** Starts before the first of this many rows. */
  public TypedRow(int columns, long rows) {
    this.rows = rows;
    cells = new TypedCell[columns];
    Arrays.setAll(cells, column -> new TypedCell());
  }

  /** Returns the cell to fill for a chosen column. */
  public TypedCell cell(int column) {
    return cells[column];
  }

  /** Shows the cells as the next row, and reports progress now and then. */
  public void showTo(Consumer<TableRow> visitor, Work work) {
    number++;
    visitor.accept(this);
    if (number % RowTable.ROWS_PER_REPORT == 0) {
      work.report((double) number / (double) rows);
    }
  }

  @Override
  public double number(int column) {
    return cells[column].number();
  }

  @Override
  public String text(int column) {
    return cells[column].text();
  }

  @Override
  public boolean isMissing(int column) {
    return cells[column].isMissing();
  }

  @Override
  public String place() {
    return "Row " + number;
  }
}
