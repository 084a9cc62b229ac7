package org.maxmintiling.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.maxmintiling.work.Work;

/** The tile of each row of a point table, as CSV. Rows and tiles count from 1; tile 0 is none. */
final class AssignmentsFile {

  private AssignmentsFile() {}

  /** Reads the points again, and writes a line for each row as it comes. */
  static void write(Results results, OutputStream out, Work work) throws IOException {
    AtomicLong row = new AtomicLong();
    Csv.write(
        out,
        csv -> {
          csv.writeRow("Row", "Tile");
          results.input.points.assignRows(
              results.firstBins,
              tile -> csv.writeRow(Long.toString(row.incrementAndGet()), Integer.toString(tile)),
              work);
        });
  }
}
