package org.maxmintiling.measure;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.maxmintiling.work.TilingException;

/** Rows of numbers that are made as they are asked for, for a Results window or a file. */
public interface Table {

  /** Returns the text of the column {@code Label}, which is the same in all rows. */
  String label();

  /** Returns how many of the numeric columns come before {@code Label} in a file. */
  default int columnsBeforeLabel() {
    return 0;
  }

  /** Returns the names of the numeric columns. */
  List<String> columns();

  /** Returns the number of rows. */
  long rows();

  /** Gives each row in turn, as an array that is the receiver's to keep. */
  void forEachRow(Consumer<double[]> action);

  /** Returns the values of a column, or throws {@link TilingException} if there is none. */
  default double[] column(String name) {
    int index = columns().indexOf(name);
    if (index < 0) {
      throw new TilingException(
          "There is no column " + name + ". The columns are " + String.join(", ", columns()) + ".");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    forEachRow(row -> values.add(row[index]));
    return values.build().toArray();
  }
}
