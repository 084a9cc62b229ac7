package org.maxmintiling.weights;

import java.util.Arrays;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The units of any rectangle in constant time, for 8 bytes a pixel. Entry (x, y) holds the units
 * left of column x and above row y.
 *
 * <p>An empty row shares the entries of the row before it, and so does an empty column of a sparse
 * image. A stray point far from the others thus costs only 4 bytes for each row and column between.
 */
public final class SummedAreaTable {

  private static final String REMEDY =
      "Tile a smaller part or use " + Key.ALGORITHM.with("slice-dice");

  // The index of entry (x, y) is columnOffsets[x] + rowOffsets[y].
  private final int[] columnOffsets;
  private final int[] rowOffsets;
  private final long[] sums;

  /** Sums an image, or refuses one whose table would not fit. */
  public SummedAreaTable(Units units, Work work) {
    int width = units.width();
    int height = units.height();
    String job = "Tiling " + width + " x " + height + " pixels with this algorithm";
    Memory.require(4.0 * width + 4.0 * height, job, REMEDY);
    columnOffsets = columnOffsets(units);
    int stride = columnOffsets[width] + 1;
    long[] rowTotals = units.rowTotals();
    long entries = stride;
    for (long total : rowTotals) {
      entries += total > 0 ? stride : 0;
    }
    if (entries > Memory.LONGEST_ARRAY) {
      throw new TilingException(job + " passes its limit of 2^31 pixels. " + REMEDY + ".");
    }
    Memory.require(8.0 * entries, job, REMEDY);
    sums = new long[(int) entries];
    rowOffsets = new int[height + 1];
    Units.Reader reader =
        units.sparse().isPresent() ? closedUp(units.sparse().get()) : units.reader();
    long[] row = new long[stride - 1];
    for (int y = 0; y < height; y++) {
      rowOffsets[y + 1] = rowOffsets[y];
      if (rowTotals[y] > 0) {
        rowOffsets[y + 1] += stride;
        reader.read(y, row);
        addRow(row, rowOffsets[y] + 1, stride);
        work.report((y + 1.0) / height);
      }
    }
  }

  /** Returns the units left of column {@code x} and above row {@code y}. */
  public long at(int x, int y) {
    return sums[rowOffsets[y] + columnOffsets[x]];
  }

  /** Returns the units in columns x0 to x1 and rows y0 to y1, both ends exclusive. */
  public long sum(int x0, int y0, int x1, int y1) {
    int left = columnOffsets[x0];
    int right = columnOffsets[x1];
    int top = rowOffsets[y0];
    int bottom = rowOffsets[y1];
    return sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left];
  }

  /** Returns the running sums of a rectangle along x, which is axis 0, or along y. */
  public Profile profile(int axis, int x0, int y0, int x1, int y1) {
    return axis == 0
        ? new Profile(sums, columnOffsets, x0, x1, rowOffsets[y0], rowOffsets[y1])
        : new Profile(sums, rowOffsets, y0, y1, columnOffsets[x0], columnOffsets[x1]);
  }

  /** Returns, for each column edge, the number of columns before it that may hold weight. */
  private static int[] columnOffsets(Units units) {
    int[] offsets = new int[units.width() + 1];
    if (units.sparse().isPresent()) {
      SparseWeights cells = units.sparse().get().cells();
      for (int entry = 0; entry < cells.size(); entry++) {
        offsets[cells.column(entry) + 1] = 1;
      }
    } else {
      Arrays.fill(offsets, 1, offsets.length, 1);
    }
    for (int x = 1; x < offsets.length; x++) {
      offsets[x] += offsets[x - 1];
    }
    return offsets;
  }

  /** Returns a reader that leaves out the empty columns. */
  private Units.Reader closedUp(SparseUnits units) {
    SparseWeights cells = units.cells();
    return (y, row) -> {
      Arrays.fill(row, 0);
      for (int entry = cells.start(y); entry < cells.start(y + 1); entry++) {
        row[columnOffsets[cells.column(entry)]] = units.units(entry);
      }
    };
  }

  private void addRow(long[] row, int above, int stride) {
    long sum = 0;
    for (int x = 0; x < row.length; x++) {
      sum += row[x];
      sums[above + stride + x] = sums[above + x] + sum;
    }
  }

  /** The units of a rectangle before each cut across one axis, at two reads of the table each. */
  public static final class Profile {
    private final long[] sums;
    private final int[] offsets;
    private final int end;
    private final int nearSide;
    private final int farSide;
    private final long beforeStart;

    private Profile(long[] sums, int[] offsets, int start, int end, int nearSide, int farSide) {
      this.sums = sums;
      this.offsets = offsets;
      this.end = end;
      this.nearSide = nearSide;
      this.farSide = farSide;
      beforeStart = sums[offsets[start] + farSide] - sums[offsets[start] + nearSide];
    }

    /** Returns the units between the rectangle's start and a cut. */
    public long before(int cut) {
      int at = offsets[cut];
      return sums[at + farSide] - sums[at + nearSide] - beforeStart;
    }

    /**
     * Returns the first cut, from {@code from} on, with at least these units before it, or the end
     * of the rectangle if there is none. Near cuts are found soonest.
     */
    public int reach(int from, long units) {
      int low = Math.min(from, end);
      int high = low;
      for (long step = 1; high < end && before(high) < units; step *= 2) {
        low = high + 1;
        high = (int) Math.min(end, high + step);
      }
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (before(middle) < units) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
