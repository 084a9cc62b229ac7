package org.maxmintiling.imagej;

import ij.measure.ResultsTable;
import java.util.List;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Memory;

/** Tables as ImageJ's own. */
public final class ResultsTables {

  /** ImageJ doubles its arrays as they grow. */
  private static final double BYTES_PER_CELL = 24;

  private ResultsTables() {}

  /** Returns a new ImageJ table with a table's rows. */
  public static ResultsTable of(Table table) {
    List<String> names = table.columns();
    Memory.require(
        BYTES_PER_CELL * (double) table.rows() * names.size(),
        "A table of " + table.rows() + " rows",
        "Raise W");
    ResultsTable results = new ResultsTable();
    results.setNaNEmptyCells(true);
    int[] columns = names.stream().mapToInt(results::getFreeColumn).toArray();
    table.forEachRow(
        row -> {
          results.incrementCounter();
          results.addLabel(table.label());
          for (int i = 0; i < columns.length; i++) {
            results.setValue(columns[i], results.size() - 1, row[i]);
          }
        });
    return results;
  }
}
