package org.maxmintiling.benchmark;

import java.util.Arrays;
import org.maxmintiling.tiling.Rectangles;

/** The simple tilers that ours are measured against, on one thread and with their own table. */
final class Baselines {

  private final int width;
  private final int height;
  private final long minWeight;
  private final long[] sums;
  private final Rectangles tiles = new Rectangles();

  /** Builds the summed-area table of 16-bit pixels, each capped at W. */
  Baselines(short[] pixels, int width, long minWeight) {
    this.width = width;
    this.height = pixels.length / width;
    this.minWeight = minWeight;
    sums = new long[(width + 1) * (height + 1)];
    for (int y = 0; y < height; y++) {
      long row = 0;
      for (int x = 0; x < width; x++) {
        row += Math.min(pixels[y * width + x] & 0xffff, minWeight);
        sums[(y + 1) * (width + 1) + x + 1] = sums[y * (width + 1) + x + 1] + row;
      }
    }
  }

  private long sum(int x0, int y0, int x1, int y1) {
    int top = y0 * (width + 1);
    int bottom = y1 * (width + 1);
    return sums[bottom + x1] - sums[bottom + x0] - sums[top + x1] + sums[top + x0];
  }

  /** Cuts the longer side at the weighted median, else the shorter, while both parts reach W. */
  Rectangles medianSplit() {
    halve(0, 0, width, height);
    return tiles;
  }

  private void halve(int x0, int y0, int x1, int y1) {
    boolean wide = x1 - x0 >= y1 - y0;
    if (!halve(x0, y0, x1, y1, wide) && !halve(x0, y0, x1, y1, !wide)) {
      tiles.add(x0, y0, x1, y1);
    }
  }

  private boolean halve(int x0, int y0, int x1, int y1, boolean vertical) {
    long total = sum(x0, y0, x1, y1);
    if (total < 2 * minWeight) {
      return false;
    }
    int low = vertical ? x0 : y0;
    int high = vertical ? x1 : y1;
    long belowHalf = 0;
    long fromHalf = total;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      long first = vertical ? sum(x0, y0, middle, y1) : sum(x0, y0, x1, middle);
      if (2 * first < total) {
        low = middle;
        belowHalf = first;
      } else {
        high = middle;
        fromHalf = first;
      }
    }
    if (Math.max(belowHalf, total - fromHalf) < minWeight) {
      return false;
    }
    int cut = belowHalf >= total - fromHalf ? low : high;
    halve(x0, y0, vertical ? cut : x1, vertical ? y1 : cut);
    halve(vertical ? cut : x0, vertical ? y0 : cut, x1, y1);
    return true;
  }

  /** Cuts into four equal parts while all four reach W. */
  Rectangles quadtree() {
    quarter(0, 0, width, height);
    return tiles;
  }

  private void quarter(int x0, int y0, int x1, int y1) {
    int x = (x0 + x1) / 2;
    int y = (y0 + y1) / 2;
    int[][] parts = {{x0, y0, x, y}, {x, y0, x1, y}, {x0, y, x, y1}, {x, y, x1, y1}};
    if (Arrays.stream(parts).allMatch(p -> sum(p[0], p[1], p[2], p[3]) >= minWeight)) {
      Arrays.stream(parts).forEach(p -> quarter(p[0], p[1], p[2], p[3]));
    } else {
      tiles.add(x0, y0, x1, y1);
    }
  }

  /** Returns the count of {@code bsp} from the same program and layout, in plain loops. */
  int scalarBsp(int maxAspect) {
    short[][][] best = new short[width + 1][height + 1][];
    for (int h = 1; h <= height; h++) {
      for (int w = 1; w <= width; w++) {
        int across = width - w + 1;
        short[] counts = new short[across * (height - h + 1)];
        boolean shapely = w <= maxAspect * h && h <= maxAspect * w;
        for (int i = 0; i < counts.length; i++) {
          int x = i % across;
          int y = i / across;
          counts[i] = shapely && sum(x, y, x + w, y + h) >= minWeight ? 1 : Short.MIN_VALUE;
        }
        for (int left = 1; left < w; left++) {
          for (int y = 0; y <= height - h; y++) {
            int first = y * (width - left + 1);
            int second = y * (across + left) + left;
            improve(counts, y * across, across, best[left][h], first, best[w - left][h], second);
          }
        }
        for (int upper = 1; upper < h; upper++) {
          improve(counts, 0, counts.length, best[w][upper], 0, best[w][h - upper], upper * across);
        }
        best[w][h] = counts;
      }
    }
    return best[width][height][0];
  }

  private static void improve(
      short[] best, int at, int length, short[] a, int i, short[] b, int j) {
    for (int k = 0; k < length; k++) {
      int sum = a[i + k] + b[j + k];
      if (sum > 0 && sum > best[at + k]) {
        best[at + k] = (short) sum;
      }
    }
  }
}
