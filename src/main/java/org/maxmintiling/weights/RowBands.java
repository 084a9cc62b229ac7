package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.maxmintiling.work.Work;

/** A parallel pass over an image in bands of rows, whose borders do not depend on the threads. */
public final class RowBands {

  private static final int PIXELS_PER_BAND = 1 << 19;
  private static final int FEWEST_ROWS = 8;

  private RowBands() {}

  /** Scans every band, and merges the results from the top down. */
  public static <T> T scan(
      int width, int height, Scan<T> scan, BinaryOperator<T> merge, Work work) {
    int rows = Math.max(FEWEST_ROWS, PIXELS_PER_BAND / Math.max(1, width));
    int count = (height - 1) / rows + 1;
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    work.forEach(
        count,
        band -> {
          int top = band * rows;
          results.set(band, scan.rows(top, top + Math.min(rows, height - top)));
        });
    T result = results.get(0);
    for (int band = 1; band < count; band++) {
      result = merge.apply(result, results.get(band));
    }
    return result;
  }

  /** Summarises a band. */
  @FunctionalInterface
  public interface Scan<T> {
    /** Returns the summary of the rows from the top up to, but not including, the bottom. */
    T rows(int top, int bottom);
  }
}
