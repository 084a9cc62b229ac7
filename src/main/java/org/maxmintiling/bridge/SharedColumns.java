package org.maxmintiling.bridge;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.read.table.TypedRow;
import org.maxmintiling.work.Work;

/** NumPy arrays of one dimension and one length, as the columns of a point table. */
final class SharedColumns implements RowTable {

  private static final int BLOCK = 1024;

  private final SharedArray[] columns;

  SharedColumns(Map<String, SharedArray> arrays, List<ColumnChoice> chosen) {
    columns = chosen.stream().map(choice -> arrays.get(choice.name())).toArray(SharedArray[]::new);
  }

  @Override
  public <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work) {
    V visitor = visitors.get();
    long rows = columns[0].shape()[0];
    TypedRow row = new TypedRow(columns.length, rows);
    double[][] block = new double[columns.length][BLOCK];
    for (long start = 0; start < rows; start += BLOCK) {
      int length = (int) Math.min(BLOCK, rows - start);
      for (int column = 0; column < columns.length; column++) {
        columns[column].read(new long[] {start}, 0, length, block[column]);
      }
      for (int i = 0; i < length; i++) {
        for (int column = 0; column < columns.length; column++) {
          row.cell(column).setDouble(block[column][i]);
        }
        row.showTo(visitor, work);
      }
    }
    return visitor;
  }

  @Override
  public boolean holdsFloats(int column) {
    return columns[column].holdsFloats();
  }
}
