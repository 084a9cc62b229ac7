package org.maxmintiling.weights;

import java.util.Arrays;

/** The units of some stacked {@link Slices} added along Z, and capped at W again. */
public final class SlabUnits extends Units {

  private final Units volume;
  private final int front;
  private final int back;

  private SlabUnits(Units volume, int height, int front, int back) {
    super(new View(volume.width(), height, null), volume.scale);
    this.volume = volume;
    this.front = front;
    this.back = back;
    Reader reader = reader();
    long[] row = new long[width()];
    for (int y = 0; y < height; y++) {
      reader.read(y, row);
      rowTotals()[y] = Arrays.stream(row).sum();
    }
  }

  /** Projects the slices from {@code front} up to {@code back}. Sparse units stay sparse. */
  public static Units of(Units volume, int height, int front, int back) {
    return volume.sparse().isPresent()
        ? ofCells(volume.sparse().get(), height, front, back)
        : new SlabUnits(volume, height, front, back);
  }

  private static Units ofCells(SparseUnits volume, int height, int front, int back) {
    SparseWeights cells = volume.cells();
    int first = cells.start(front * height);
    int[] rows = new int[cells.start(back * height) - first];
    for (int row = front * height; row < back * height; row++) {
      Arrays.fill(rows, cells.start(row) - first, cells.start(row + 1) - first, row % height);
    }
    int[] order =
        CountingSort.byRowThenColumn(
            rows.length, i -> cells.column(first + i), cells.width(), i -> rows[i], height);
    SparseWeights.RowListBuilder places =
        new SparseWeights.RowListBuilder(cells.width(), height, rows.length);
    long[] sums = new long[rows.length];
    long[] totals = new long[height];
    int size = 0;
    int last = -1;
    for (int i : order) {
      int x = cells.column(first + i);
      if (last < 0 || rows[i] != rows[last] || x != cells.column(first + last)) {
        places.add(x, rows[i], 1);
        size++;
      }
      long added = Math.min(volume.units(first + i), volume.need() - sums[size - 1]);
      sums[size - 1] += added;
      totals[rows[i]] += added;
      last = i;
    }
    Units plane = new SparseUnits(places.build(), volume.scale, sums);
    System.arraycopy(totals, 0, plane.rowTotals(), 0, height);
    return plane;
  }

  @Override
  public Reader reader() {
    Reader slices = volume.reader();
    long[] more = new long[width()];
    return (y, row) -> {
      Arrays.fill(row, 0, more.length, 0);
      for (int z = front; z < back; z++) {
        slices.read(z * height() + y, more);
        for (int x = 0; x < more.length; x++) {
          row[x] = Math.min(row[x] + more[x], need());
        }
      }
    };
  }
}
