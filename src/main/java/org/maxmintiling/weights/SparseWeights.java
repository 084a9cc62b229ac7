package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Optional;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * Weights as the paper's row lists, in O(m + n) memory: entries {@code start(y)} up to {@code
 * start(y + 1)} are the occupied cells of row y, by rising column. An entry takes 8 bytes if floats
 * hold all values exactly, as they do counts, and otherwise 12.
 */
public final class SparseWeights implements Weights {

  private final int width;
  private final int[] starts;
  private final int[] columns;

  /** One of these two holds the values, and the other is null. */
  private final float[] floats;

  private final double[] doubles;

  private SparseWeights(int width, int[] starts, int[] columns, float[] floats, double[] doubles) {
    this.width = width;
    this.starts = starts;
    this.columns = columns;
    this.floats = floats;
    this.doubles = doubles;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return starts.length - 1;
  }

  @Override
  public Optional<SparseWeights> sparse() {
    return Optional.of(this);
  }

  /** Returns the number of occupied cells. */
  public int size() {
    return starts[height()];
  }

  /** Returns the first entry of row y; for y = height, the number of entries. */
  public int start(int y) {
    return starts[y];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the first entry of row y at column x or beyond, or else the end of the row. */
  public int firstEntry(int x, int y) {
    int found = Arrays.binarySearch(columns, starts[y], starts[y + 1], x);
    return found < 0 ? ~found : found;
  }

  /** Returns an entry's weight. */
  public double value(int entry) {
    return floats != null ? floats[entry] : doubles[entry];
  }

  /** Starts another plane on the same cells. */
  public ValueBuilder withNewValues() {
    return new ValueBuilder(width, starts, columns);
  }

  /** Returns the entries as one dense row, for work that does not care where they are. */
  Weights entries() {
    return floats != null
        ? ArrayWeights.of(floats, size(), 1)
        : ArrayWeights.of(doubles, size(), 1);
  }

  @Override
  public Reader reader() {
    return reader(0);
  }

  /** Returns a dense view, in which the cells that are not occupied are masked. */
  public Weights maskedWhereEmpty() {
    return new View(width, height(), () -> reader(Double.NaN));
  }

  private Reader reader(double empty) {
    return (x, y, length, out) -> {
      Arrays.fill(out, 0, length, empty);
      for (int i = firstEntry(x, y); i < starts[y + 1] && columns[i] - x < length; i++) {
        out[columns[i] - x] = value(i);
      }
    };
  }

  private static void reserve(long cells, int bytesEach) {
    String grid = "A grid of " + cells + " occupied cells";
    String remedy = "Use larger cells or fewer points";
    if (cells > Memory.LONGEST_ARRAY) {
      throw new TilingException(grid + " is more than an array can hold. " + remedy + ".");
    }
    Memory.require((double) cells * bytesEach, grid, remedy);
  }

  /** Takes the occupied cells in reading order. */
  public static final class RowListBuilder {
    private final int[] starts;
    private final int[] columns;
    private final ValueBuilder values;
    private int size;

    /** Makes room for at most this many cells. */
    public RowListBuilder(int width, int height, long mostCells) {
      reserve(mostCells, Integer.BYTES);
      starts = new int[height + 1];
      columns = new int[(int) mostCells];
      values = new ValueBuilder(width, starts, columns);
    }

    /** Adds a cell that lies to the right of the last one, or in a later row. */
    public void add(int x, int y, double value) {
      columns[size++] = x;
      starts[y + 1]++;
      values.add(value);
    }

    /** Returns the weights. It may be called once. */
    public SparseWeights build() {
      for (int y = 1; y < starts.length; y++) {
        starts[y] += starts[y - 1];
      }
      return values.build();
    }
  }

  /** Takes a value for each entry in turn, as floats until one needs a double. */
  public static final class ValueBuilder {
    private final int width;
    private final int[] starts;
    private final int[] columns;
    private float[] floats;
    private double[] doubles;
    private int size;

    private ValueBuilder(int width, int[] starts, int[] columns) {
      this.width = width;
      this.starts = starts;
      this.columns = columns;
      reserve(columns.length, Float.BYTES);
      floats = new float[columns.length];
    }

    /** Adds the next entry's value. */
    public void add(double value) {
      if (floats != null && Double.compare((float) value, value) != 0) {
        reserve(columns.length, Double.BYTES);
        doubles = new double[columns.length];
        Arrays.setAll(doubles, i -> floats[i]);
        floats = null;
      }
      if (floats != null) {
        floats[size++] = (float) value;
      } else {
        doubles[size++] = value;
      }
    }

    /** Returns the weights, once each entry has its value. */
    public SparseWeights build() {
      return new SparseWeights(width, starts, columns, floats, doubles);
    }
  }
}
