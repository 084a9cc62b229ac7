package org.maxmintiling.tiling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.CountingSort;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * A growing list of rectangles, at 16 bytes each. Right and bottom edges are exclusive.
 *
 * <p>In a volume each also spans a range of slices, and so is a box. The volume's weights are its
 * {@link org.maxmintiling.weights.Slices} stacked as one tall plane, whose rows {@link #forEachRun}
 * gives.
 */
public final class Rectangles {

  /** The most rectangles that one list, and so one tiling, can hold. */
  public static final int LIMIT = 1 << 28;

  private static final int CHECKED_COUNT = 1 << 20;
  private static final int PIXELS_PER_BAND = 1 << 19;
  private static final int MOST_BANDS = 256;

  private int[] edges = new int[64];
  private int size;

  /** The rows of one slice; 0 outside a volume. */
  private final int sliceHeight;

  /** Each box's first slice and the one after its last; null outside a volume. */
  private int[] spans;

  /** Starts an empty list of flat rectangles. */
  public Rectangles() {
    this(0);
  }

  private Rectangles(int sliceHeight) {
    this.sliceHeight = sliceHeight;
    spans = sliceHeight > 0 ? new int[edges.length / 2] : null;
  }

  /** Starts an empty list of boxes, in a volume whose slices have this many rows. */
  public static Rectangles inVolume(int sliceHeight) {
    return new Rectangles(sliceHeight);
  }

  /** Returns a list of the one rectangle that covers an image. */
  public static Rectangles whole(int width, int height) {
    Rectangles whole = new Rectangles();
    whole.add(0, 0, width, height);
    return whole;
  }

  /** Returns a list of the one rectangle, or in a volume the one box, that covers a signal. */
  public static Rectangles whole(Signal signal) {
    if (!signal.isVolume()) {
      return whole(signal.width(), signal.height());
    }
    Rectangles whole = inVolume(signal.sliceHeight());
    whole.add(Box.ofSize(0, 0, signal.width(), signal.sliceHeight()), 0, signal.depth());
    return whole;
  }

  /** Returns a cover of an image by bands of rows, for a parallel pass that needs no tiles. */
  public static Rectangles bands(int width, int height) {
    long count =
        Math.min(Math.min(height, MOST_BANDS), (long) width * height / PIXELS_PER_BAND + 1);
    Rectangles bands = new Rectangles();
    for (long band = 0; band < count; band++) {
      bands.add(0, (int) (height * band / count), width, (int) (height * (band + 1) / count));
    }
    return bands;
  }

  /** Returns rectangle {@code i}. */
  public Box box(int i) {
    return new Box(x0(i), y0(i), x1(i), y1(i));
  }

  /** Returns the rectangles of several lists in one, in their order. */
  public static Rectangles join(Rectangles... lists) {
    long total = Arrays.stream(lists).mapToLong(Rectangles::size).sum();
    Rectangles joined = new Rectangles(lists.length == 0 ? 0 : lists[0].sliceHeight);
    joined.reserve(total);
    for (Rectangles list : lists) {
      joined.addAll(list);
    }
    return joined;
  }

  /** Returns the number of rectangles. */
  public int size() {
    return size;
  }

  /** Appends the rectangle of columns x0 to x1 and rows y0 to y1. */
  public void add(int x0, int y0, int x1, int y1) {
    int at = 4 * size;
    if (at == edges.length) {
      grow(size + 1L);
    }
    edges[at] = x0;
    edges[at + 1] = y0;
    edges[at + 2] = x1;
    edges[at + 3] = y1;
    size++;
  }

  /** Appends a rectangle that, in a volume, spans the slices from z0 up to z1. */
  public void add(Box face, int z0, int z1) {
    add(face.x0, face.y0, face.x1, face.y1);
    if (spans != null) {
      spans[2 * size - 2] = z0;
      spans[2 * size - 1] = z1;
    }
  }

  /** Appends all rectangles of another list. */
  public void addAll(Rectangles other) {
    long total = (long) size + other.size;
    if (4 * total > edges.length) {
      grow(total);
    }
    System.arraycopy(other.edges, 0, edges, 4 * size, 4 * other.size);
    if (spans != null) {
      System.arraycopy(other.spans, 0, spans, 2 * size, 2 * other.size);
    }
    size += other.size;
  }

  /** Drops all but the first {@code count} rectangles. */
  public void truncate(int count) {
    size = Math.min(size, count);
  }

  /** Returns the left edge of rectangle {@code i}. */
  public int x0(int i) {
    return edges[4 * i];
  }

  /** Returns the top edge of rectangle {@code i}. */
  public int y0(int i) {
    return edges[4 * i + 1];
  }

  /** Returns the column after rectangle {@code i}. */
  public int x1(int i) {
    return edges[4 * i + 2];
  }

  /** Returns the row after rectangle {@code i}. */
  public int y1(int i) {
    return edges[4 * i + 3];
  }

  /** Returns the number of columns of rectangle {@code i}. */
  public int width(int i) {
    return x1(i) - x0(i);
  }

  /** Returns the number of rows of rectangle {@code i}. */
  public int height(int i) {
    return y1(i) - y0(i);
  }

  /** Returns whether these are boxes in a volume. */
  public boolean isVolume() {
    return spans != null;
  }

  /** Returns the rows of one slice of the volume; 0 outside one. */
  public int sliceHeight() {
    return sliceHeight;
  }

  /** Returns the first slice of box {@code i}, from 0. */
  public int z0(int i) {
    return spans == null ? 0 : spans[2 * i];
  }

  /** Returns the slice after box {@code i}; 1 outside a volume. */
  public int z1(int i) {
    return spans == null ? 1 : spans[2 * i + 1];
  }

  /** Returns the number of slices of box {@code i}. */
  public int depth(int i) {
    return z1(i) - z0(i);
  }

  /** Gives each row of rectangle {@code i}, in the weights that were tiled. */
  public void forEachRun(int i, PixelRuns.RunAction action) {
    for (int z = z0(i); z < z1(i); z++) {
      for (int y = y0(i); y < y1(i); y++) {
        action.accept(z * sliceHeight + y, x0(i), x1(i));
      }
    }
  }

  /** Returns the number of pixels of rectangle {@code i}, or the voxels of a box. */
  public long area(int i) {
    return (long) width(i) * height(i) * depth(i);
  }

  /** Moves the bottom edge of rectangle {@code i}. */
  public void setY1(int i, int y1) {
    edges[4 * i + 3] = y1;
  }

  /** Returns the indices ordered by slice, top and left, in weights of this size. */
  public int[] readingOrder(int width, int height) {
    return CountingSort.byRowThenColumn(size, this::x0, width, this::firstRow, height);
  }

  /** Returns these rectangles ordered by top, then left; this very list if they already are. */
  public Rectangles inReadingOrder(int width, int height) {
    for (int i = 1; i < size; i++) {
      if (firstRow(i) < firstRow(i - 1) || (firstRow(i) == firstRow(i - 1) && x0(i) < x0(i - 1))) {
        return select(readingOrder(width, height));
      }
    }
    return this;
  }

  /** Returns a new list of the rectangles at these indices. */
  public Rectangles select(int[] indices) {
    Rectangles selected = new Rectangles(sliceHeight);
    selected.reserve(indices.length);
    for (int i : indices) {
      selected.add(box(i), z0(i), z1(i));
    }
    return selected;
  }

  /** Returns the top row of rectangle {@code i} in the weights that were tiled. */
  public int firstRow(int i) {
    return z0(i) * sliceHeight + y0(i);
  }

  private void grow(long needed) {
    reserve(Math.max(needed, Math.min(LIMIT, 2L * size)));
  }

  private void reserve(long count) {
    if (count > LIMIT) {
      throw new TilingException("A tiling can have at most " + LIMIT + " tiles. Raise W.");
    }
    if (count >= CHECKED_COUNT) {
      Memory.require(16.0 * count, "Room for " + count + " tiles", "Raise W");
    }
    edges = Arrays.copyOf(edges, 4 * (int) count);
    spans = spans == null ? null : Arrays.copyOf(spans, 2 * (int) count);
  }

  /** Returns the number of slices that the boxes reach; 1 outside a volume. */
  public int slices() {
    return isVolume() ? IntStream.range(0, size()).map(this::z1).max().orElse(1) : 1;
  }
}
