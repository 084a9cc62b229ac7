package org.maxmintiling.imagej;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Tables as ImageJ's own. */
public final class ResultsTables {

  /** ImageJ doubles its arrays as they grow, and the Results table gets the rows as well. */
  private static final double BYTES_PER_CELL = 40;

  private static final String LABEL = "Label";

  private ResultsTables() {}

  /** Returns a new ImageJ table with a table's rows. */
  public static ResultsTable of(Table table, Progress watcher) {
    List<String> names = table.columns();
    Memory.require(
        BYTES_PER_CELL * (double) table.rows() * names.size(),
        "A table of " + table.rows() + " rows",
        "Raise W, or leave the table out");
    ResultsTable results = new ResultsTable();
    append(table, results, Work.start(watcher, 1));
    return results;
  }

  /** Adds a table's rows to one of ImageJ's, column by name. Cells that a row lacks are NaN. */
  public static void append(Table table, ResultsTable results) {
    append(table, results, Work.unwatched());
  }

  private static void append(Table table, ResultsTable results, Work work) {
    results.setNaNEmptyCells(true);
    // ImageJ puts its own row labels first, which would move the columns that come before ours.
    boolean labelColumn = table.columnsBeforeLabel() > 0;
    List<String> names = new ArrayList<>(table.columns());
    if (labelColumn) {
      names.add(table.columnsBeforeLabel(), LABEL);
    }
    int[] others = columnsBut(names, results);
    names.forEach(results::getFreeColumn);
    int[] columns = table.columns().stream().mapToInt(results::getColumnIndex).toArray();
    int label = results.getColumnIndex(LABEL);
    table.forEachRow(
        values -> {
          work.checkCancelled();
          int row = results.size();
          results.incrementCounter();
          for (int i = 0; i < columns.length; i++) {
            results.setValue(columns[i], row, values[i]);
          }
          for (int other : others) {
            results.setValue(other, row, Double.NaN);
          }
          if (labelColumn) {
            results.setValue(label, row, table.label());
          } else {
            results.addLabel(table.label());
          }
        });
  }

  private static int[] columnsBut(List<String> names, ResultsTable results) {
    Set<String> own = new HashSet<>(names);
    return IntStream.rangeClosed(0, results.getLastColumn())
        .filter(column -> results.columnExists(column))
        .filter(column -> !own.contains(results.getColumnHeading(column)))
        .toArray();
  }
}
