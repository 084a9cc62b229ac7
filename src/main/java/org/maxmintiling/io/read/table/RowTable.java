package org.maxmintiling.io.read.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.run.Remarks;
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

  /** Returns what the user should know about how the table is read. */
  default Remarks remarks() {
    return new Remarks();
  }

  /** Returns the unit of a chosen column, which is empty if the file gives none. */
  default String unit(int column) {
    return "";
  }

  /** Returns where the file says that the bins of a chosen column start, or else 0. */
  default double binStart(int column) {
    return 0;
  }

  /** Returns where a grid of square cells over the first two columns lies, given its corner. */
  default Geometry geometry(double left, double top, double cell) {
    return Geometry.ofCells(left, top, cell);
  }

  /** Returns where the values of the first two columns lie on the sky, if the file says so. */
  default Optional<Sky> sky() {
    return Optional.empty();
  }
}
