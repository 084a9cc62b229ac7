package org.maxmintiling.imagej;

import ij.measure.ResultsTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.maxmintiling.work.Memory;

/** Rows of numbers that are made as they are asked for, for a Results window or a file. */
public interface Table {

  /** Returns the text of a first column {@code Label}, the same in all rows, if there is one. */
  Optional<String> label();

  /** Returns the names of the numeric columns. */
  List<String> columns();

  /** Returns the number of rows. */
  long rows();

  /** Gives each row in turn. */
  void forEachRow(Consumer<double[]> action);

  /** Returns a new ImageJ table with these rows. */
  default ResultsTable toResultsTable() {
    List<String> names = columns();
    // ImageJ doubles its arrays as they grow.
    Memory.require(24.0 * rows() * names.size(), "A table of " + rows() + " rows", "Raise W");
    ResultsTable results = new ResultsTable();
    results.setNaNEmptyCells(true);
    int[] columns = names.stream().mapToInt(results::getFreeColumn).toArray();
    forEachRow(
        row -> {
          results.incrementCounter();
          label().ifPresent(results::addLabel);
          for (int i = 0; i < columns.length; i++) {
            results.setValue(columns[i], results.size() - 1, row[i]);
          }
        });
    return results;
  }
}
