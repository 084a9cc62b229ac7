package org.maxmintiling.tilers.slicedice;

import java.util.Arrays;
import org.maxmintiling.weights.CountingSort;
import org.maxmintiling.weights.SparseUnits;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/** Finds the slices from the top down and hands each to a dicer. The light remainder is left. */
final class Slicing {

  private Slicing() {}

  /** Streams an image once, holding two rows. */
  static void dense(Units units, Dicer dicer, Work work) {
    int width = units.width();
    int[] columns = new int[width];
    Arrays.setAll(columns, x -> x);
    long[] sums = new long[width];
    long[] later = new long[width];
    Units.Reader reader = units.reader();
    int top = 0;
    long weight = 0;
    for (int y = 0; y < units.height(); y++) {
      long[] row = y == top ? sums : later;
      weight += reader.read(y, row);
      if (y > top) {
        for (int x = 0; x < width; x++) {
          sums[x] += later[x];
        }
      }
      if (weight >= units.need()) {
        dicer.dice(new Slice(top, y + 1, width, columns, sums, row));
        top = y + 1;
        weight = 0;
      }
      work.report((y + 1.0) / units.height());
    }
  }

  /** Works on row lists in O(m + n): one counting sort orders every slice's entries by column. */
  static void sparse(SparseUnits units, Dicer dicer, Work work) {
    SparseWeights cells = units.cells();
    int[] sliceOf = new int[cells.size()];
    int[] edges = new int[cells.height() + 1];
    int slices = 0;
    long weight = 0;
    for (int y = 0; y < cells.height(); y++) {
      for (int i = cells.start(y); i < cells.start(y + 1); i++) {
        sliceOf[i] = slices;
        weight += units.units(i);
      }
      if (weight >= units.need()) {
        edges[++slices] = y + 1;
        weight = 0;
      }
    }
    int[] order =
        CountingSort.byRowThenColumn(
            sliceOf.length, cells::column, cells.width(), i -> sliceOf[i], slices + 1);
    for (int s = 0; s < slices; s++) {
      dicer.dice(gather(units, order, edges[s], edges[s + 1]));
      work.report((s + 1.0) / slices);
    }
  }

  private static Slice gather(SparseUnits units, int[] order, int top, int bottom) {
    SparseWeights cells = units.cells();
    int entries = cells.start(bottom) - cells.start(top);
    int[] columns = new int[entries];
    long[] sums = new long[entries];
    long[] lastRow = new long[entries];
    int size = 0;
    for (int at = cells.start(top); at < cells.start(bottom); at++) {
      int entry = order[at];
      if (size == 0 || columns[size - 1] != cells.column(entry)) {
        columns[size++] = cells.column(entry);
      }
      sums[size - 1] += units.units(entry);
      if (entry >= cells.start(bottom - 1)) {
        lastRow[size - 1] = units.units(entry);
      }
    }
    return new Slice(top, bottom, size, columns, sums, lastRow);
  }
}
