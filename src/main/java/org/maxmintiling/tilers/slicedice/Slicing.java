package org.maxmintiling.tilers.slicedice;

import java.util.Arrays;
import org.maxmintiling.weights.CountingSort;
import org.maxmintiling.weights.SparseUnits;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/** The slices of an image from the top down, found from its row totals, and their content. */
final class Slicing {

  /** A slice this many times as heavy as W has three tiles or more, so it is never diced again. */
  private static final int NEVER_PAIRED = 6;

  private static final int PIXELS_PER_GROUP = 1 << 20;

  private final Units units;

  /**
   * Slice s has the rows from edges[s] up to edges[s + 1]. The light remainder follows the last.
   */
  private final int[] edges;

  private final int count;

  /** Group g has the slices from groups[g] up to groups[g + 1], and can be diced on its own. */
  private final int[] groups;

  Slicing(Units units) {
    this.units = units;
    long[] totals = units.rowTotals();
    edges = new int[totals.length + 1];
    int[] starts = new int[totals.length + 1];
    int slices = 0;
    int group = 0;
    long weight = 0;
    for (int y = 0; y < totals.length; y++) {
      weight += totals[y];
      if (weight >= units.need()) {
        long pixels = (long) (edges[slices] - edges[starts[group]]) * units.width();
        if (pixels >= PIXELS_PER_GROUP && weight / NEVER_PAIRED >= units.need()) {
          starts[++group] = slices;
        }
        edges[++slices] = y + 1;
        weight = 0;
      }
    }
    starts[++group] = slices;
    count = slices;
    groups = Arrays.copyOf(starts, group + 1);
  }

  int groupCount() {
    return groups.length - 1;
  }

  /** Streams one group of a dense image, holding two rows. */
  void diceDense(int group, Dicer dicer, Work work) {
    int width = units.width();
    int[] columns = new int[width];
    Arrays.setAll(columns, x -> x);
    long[] sums = new long[width];
    long[] later = new long[width];
    Units.Reader reader = units.reader();
    for (int s = groups[group]; s < groups[group + 1]; s++) {
      reader.read(edges[s], sums);
      for (int y = edges[s] + 1; y < edges[s + 1]; y++) {
        reader.read(y, later);
        for (int x = 0; x < width; x++) {
          sums[x] += later[x];
        }
        work.checkCancelled();
      }
      long[] lastRow = edges[s + 1] - edges[s] == 1 ? sums : later;
      dicer.dice(new Slice(edges[s], edges[s + 1], width, columns, sums, lastRow));
      work.checkCancelled();
    }
  }

  /**
   * Dices all of row lists in O(m + n): one counting sort orders each slice's entries by column.
   */
  void diceSparse(SparseUnits sparse, Dicer dicer, Work work) {
    SparseWeights cells = sparse.cells();
    int[] sliceOf = new int[cells.start(edges[count])];
    for (int s = 0; s < count; s++) {
      Arrays.fill(sliceOf, cells.start(edges[s]), cells.start(edges[s + 1]), s);
    }
    int[] order =
        CountingSort.byRowThenColumn(
            sliceOf.length, cells::column, cells.width(), i -> sliceOf[i], count);
    for (int s = 0; s < count; s++) {
      dicer.dice(gather(sparse, order, edges[s], edges[s + 1]));
      work.report((s + 1.0) / count);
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
