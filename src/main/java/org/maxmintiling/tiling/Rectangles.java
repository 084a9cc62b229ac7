package org.maxmintiling.tiling;

import java.util.Arrays;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** A growing list of rectangles, at 16 bytes each. Right and bottom edges are exclusive. */
public final class Rectangles {

  /** The most rectangles that one list, and so one tiling, can hold. */
  public static final int LIMIT = 1 << 28;

  private static final int CHECKED_LENGTH = 1 << 22;

  private int[] edges = new int[64];
  private int size;

  /** Returns the number of rectangles. */
  public int size() {
    return size;
  }

  /** Appends the rectangle of columns x0 to x1 and rows y0 to y1. */
  public void add(int x0, int y0, int x1, int y1) {
    int at = 4 * size;
    if (at == edges.length) {
      grow();
    }
    edges[at] = x0;
    edges[at + 1] = y0;
    edges[at + 2] = x1;
    edges[at + 3] = y1;
    size++;
  }

  /** Appends all rectangles of another list. */
  public void addAll(Rectangles other) {
    for (int i = 0; i < other.size; i++) {
      add(other.x0(i), other.y0(i), other.x1(i), other.y1(i));
    }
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

  private void grow() {
    if (size == LIMIT) {
      throw new TilingException("A tiling can have at most " + LIMIT + " tiles. Raise W.");
    }
    if (edges.length >= CHECKED_LENGTH) {
      Memory.require(8.0 * edges.length, "Keeping more than " + size + " tiles", "Raise W");
    }
    edges = Arrays.copyOf(edges, 2 * edges.length);
  }
}
