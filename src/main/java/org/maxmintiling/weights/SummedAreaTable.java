package org.maxmintiling.weights;

import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The units of any rectangle in constant time, for 8 bytes a pixel. Entry (x, y) holds the units
 * left of column x and above row y.
 */
public final class SummedAreaTable {

  private static final String REMEDY = "Tile a smaller part or use algorithm=slice-dice";

  private final int stride;
  private final long[] sums;

  /** Sums an image, or refuses one whose table would not fit. */
  public SummedAreaTable(Units units, Work work) {
    int width = units.width();
    int height = units.height();
    long entries = (width + 1L) * (height + 1L);
    String job = "Tiling " + width + " x " + height + " pixels with this algorithm";
    if (entries > Memory.LONGEST_ARRAY) {
      throw new TilingException(job + " passes its limit of 2^31 pixels. " + REMEDY + ".");
    }
    Memory.require(8.0 * entries, job, REMEDY);
    stride = width + 1;
    sums = new long[(int) entries];
    Units.Reader reader = units.reader();
    long[] row = new long[width];
    for (int y = 0; y < height; y++) {
      reader.read(y, row);
      int above = y * stride + 1;
      long sum = 0;
      for (int x = 0; x < width; x++) {
        sum += row[x];
        sums[above + stride + x] = sums[above + x] + sum;
      }
      work.report((y + 1.0) / height);
    }
  }

  /** Returns the units left of column {@code x} and above row {@code y}. */
  public long at(int x, int y) {
    return sums[y * stride + x];
  }

  /** Returns the units in columns x0 to x1 and rows y0 to y1, both ends exclusive. */
  public long sum(int x0, int y0, int x1, int y1) {
    return at(x1, y1) - at(x0, y1) - at(x1, y0) + at(x0, y0);
  }
}
