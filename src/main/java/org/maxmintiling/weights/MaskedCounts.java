package org.maxmintiling.weights;

import java.util.Optional;

/**
 * A copy of a small plane of 16-bit counts with masked pixels, such as one object of many. Its sums
 * are those of plain {@link Counts}, so the passes over it need not mask or check each pixel anew.
 */
public final class MaskedCounts implements Weights {

  static final int MOST_PIXELS = 1 << 16;

  /** The counts, with 0 where masked. */
  public final Counts values;

  /** 1 where masked, and 0 elsewhere. */
  public final Counts mask;

  MaskedCounts(short[] values, short[] mask, int width, int height) {
    this.values = new Counts(values, 0, width, width, height);
    this.mask = new Counts(mask, 0, width, width, height);
  }

  /** Returns such a copy of a plane if it can have one and gains by it, and else the plane. */
  public static Weights ifPossible(Weights plane) {
    return plane.maskedCounts().<Weights>map(both -> both).orElseGet(() -> read(plane));
  }

  private static Weights read(Weights plane) {
    int width = plane.width();
    int height = plane.height();
    if ((long) width * height > MOST_PIXELS
        || plane.counts().isPresent()
        || plane.sparse().isPresent()) {
      return plane;
    }
    short[] values = new short[width * height];
    short[] mask = new short[values.length];
    Reader reader = plane.reader();
    double[] row = new double[width];
    for (int y = 0; y < height; y++) {
      reader.read(0, y, width, row);
      for (int x = 0; x < width; x++) {
        int count = (int) row[x] & Counts.MAX;
        if (count == row[x]) {
          values[y * width + x] = (short) count;
        } else if (Double.isNaN(row[x])) {
          mask[y * width + x] = 1;
        } else {
          return plane;
        }
      }
    }
    return new MaskedCounts(values, mask, width, height);
  }

  @Override
  public int width() {
    return values.width();
  }

  @Override
  public int height() {
    return values.height();
  }

  @Override
  public Optional<MaskedCounts> maskedCounts() {
    return Optional.of(this);
  }

  @Override
  public Reader reader() {
    Reader counts = values.reader();
    return (x, y, length, out) -> {
      counts.read(x, y, length, out);
      mask.blank(x, y, length, out);
    };
  }
}
