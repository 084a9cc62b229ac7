package org.maxmintiling.weights;

import java.util.Optional;

/**
 * A window on unsigned 16-bit pixels, the usual form of photon counts. They are whole, never
 * negative and never masked, so they skip every check and are summed without floating point.
 */
public final class Counts implements Weights {

  /** The largest count. */
  static final int MAX = 0xffff;

  private final short[] pixels;
  private final int offset;
  private final int stride;
  private final int width;
  private final int height;

  Counts(short[] pixels, int offset, int stride, int width, int height) {
    this.pixels = pixels;
    this.offset = offset;
    this.stride = stride;
    this.width = width;
    this.height = height;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Optional<Counts> counts() {
    return Optional.of(this);
  }

  @Override
  public Reader reader() {
    return (x, y, length, out) -> {
      int from = index(x, y);
      for (int i = 0; i < length; i++) {
        out[i] = pixels[from + i] & MAX;
      }
    };
  }

  /** Returns the sum of columns x0 to x1 and rows y0 to y1, both ends exclusive. */
  public long sum(int x0, int y0, int x1, int y1) {
    long sum = 0;
    for (int y = y0; y < y1; y++) {
      int to = index(x1, y);
      for (int i = index(x0, y); i < to; i++) {
        sum += pixels[i] & MAX;
      }
    }
    return sum;
  }

  /** Writes NaN where a run of these counts is not 0. */
  void blank(int x, int y, int length, double[] out) {
    int from = index(x, y);
    for (int i = 0; i < length; i++) {
      out[i] = pixels[from + i] == 0 ? out[i] : Double.NaN;
    }
  }

  /** Copies a run of a row to a place in an array. */
  void copy(int x, int y, int length, short[] out, int at) {
    System.arraycopy(pixels, index(x, y), out, at, length);
  }

  Counts crop(int x, int y, int newWidth, int newHeight) {
    return new Counts(pixels, index(x, y), stride, newWidth, newHeight);
  }

  /** Reads a row as {@link Units.Reader} does, with one unit a count. */
  void readCapped(int y, long need, long[] row) {
    int cap = (int) Math.min(need, MAX);
    int from = index(0, y);
    for (int x = 0; x < width; x++) {
      row[x] = Math.min(pixels[from + x] & MAX, cap);
    }
  }

  /** Returns the sum of what {@link #readCapped} reads. */
  long cappedSum(int y, long need) {
    int cap = (int) Math.min(need, MAX);
    int to = index(width, y);
    long sum = 0;
    for (int i = index(0, y); i < to; i++) {
      sum += Math.min(pixels[i] & MAX, cap);
    }
    return sum;
  }

  private int index(int x, int y) {
    return offset + y * stride + x;
  }
}
