package org.maxmintiling.io.read.table;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.maxmintiling.work.Work;

/**
 * Chosen columns of a table in a file. No rows are kept, and the file is open only during a scan,
 * so a table may be of any length and be read many times. No refusal names the file.
 */
public interface RowTable {

  /** A scan reports its progress after this many rows. */
  int ROWS_PER_REPORT = 1 << 14;

  /**
   * Shows every row, in the file's order, to a new visitor, and returns that visitor.
   *
   * <p>Only the end of a text file may show that its 1,234 was a thousand. Then the first scan
   * drops its visitor and starts again with another. Later scans ask for one visitor.
   */
  <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work);

  /** Returns whether a chosen column has 32-bit floats, in which 0.7 is 0.699999988. */
  boolean holdsFloats(int column);

  /** Returns whether a missing value was marked on purpose. In text, it may be damage. */
  default boolean marksMissingValues() {
    return true;
  }

  /** Returns what the user should know about how the table is read, as sentences. */
  default List<String> warnings() {
    return Collections.emptyList();
  }
}
