package org.maxmintiling.bridge;

import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** A table's numbers in one array, column after column. */
public final class PythonTable {

  private final String[] names;
  private final double[] values;

  PythonTable(Table table) {
    names = table.columns().toArray(new String[0]);
    values = allocate((double) table.rows() * names.length);
    int rows = (int) table.rows();
    int[] next = {0};
    table.forEachRow(
        row -> {
          for (int column = 0; column < row.length; column++) {
            values[column * rows + next[0]] = row[column];
          }
          next[0]++;
        });
  }

  static double[] allocate(double numbers) {
    if (numbers > Memory.LONGEST_ARRAY) {
      throw new TilingException("The table has over 2^31 numbers. Use fewer tiles or planes.");
    }
    Memory.require(numbers * Double.BYTES, "The table", "Use fewer tiles or planes");
    return new double[(int) numbers];
  }

  /** Returns the names of the columns. */
  public String[] names() {
    return names;
  }

  /** Returns the numbers, not a copy. */
  public double[] values() {
    return values;
  }
}
