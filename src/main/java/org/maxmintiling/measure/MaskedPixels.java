package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Weights;

/** Where a plane is masked, as runs along its rows: 8 bytes a run and 4 a row, not the image. */
final class MaskedPixels {

  static final MaskedPixels NONE = new MaskedPixels(null, null, 0);

  /** Where each row's edges start; null if nothing is masked. */
  private final int[] starts;

  /** The first column of each masked run and the column after it, in turn. */
  private final int[] edges;

  private final long count;

  private MaskedPixels(int[] starts, int[] edges, long count) {
    this.starts = starts;
    this.edges = edges;
    this.count = count;
  }

  /** Finds the masked pixels of values, unless their sums show that no bin has any. */
  static MaskedPixels of(Weights values, Bins bins, WeighedTiles sums) {
    long inBins = 0;
    for (int bin = 0; bin < bins.size(); bin++) {
      inBins += bins.area(bin) - sums.pixels(bin);
    }
    if (inBins == 0) {
      return NONE;
    }
    Weights.Reader reader = values.reader();
    double[] row = new double[values.width()];
    int[] starts = new int[values.height() + 1];
    IntStream.Builder edges = IntStream.builder();
    int size = 0;
    for (int y = 0; y < values.height(); y++) {
      reader.read(0, y, row.length, row);
      boolean inRun = false;
      for (int x = 0; x <= row.length; x++) {
        if (inRun != (x < row.length && Double.isNaN(row[x]))) {
          inRun = !inRun;
          edges.add(x);
          size++;
        }
      }
      starts[y + 1] = size;
    }
    return new MaskedPixels(starts, edges.build().toArray(), inBins);
  }

  /** Returns how many lie in the bins that they were found for. */
  long count() {
    return count;
  }

  /** Returns those of some rows, which then count from 0. */
  MaskedPixels rows(int top, int height) {
    return starts == null
        ? this
        : new MaskedPixels(Arrays.copyOfRange(starts, top, top + height + 1), edges, count);
  }

  /** Returns whether another plane is masked at the same pixels. */
  boolean sameAs(MaskedPixels other) {
    return Arrays.equals(starts, other.starts) && Arrays.equals(edges, other.edges);
  }

  /** Gives each masked run. */
  void forEachRun(PixelRuns.RunAction action) {
    for (int y = 0; starts != null && y < starts.length - 1; y++) {
      for (int edge = starts[y]; edge < starts[y + 1]; edge += 2) {
        action.accept(y, edges[edge], edges[edge + 1]);
      }
    }
  }

  /** Returns an action that passes on only the unmasked parts of each run. */
  PixelRuns.RunAction skipping(PixelRuns.RunAction action) {
    if (starts == null) {
      return action;
    }
    return (y, x0, x1) -> {
      int found = Arrays.binarySearch(edges, starts[y], starts[y + 1], x0);
      // Edges come in pairs, so an odd number of them up to x0 means that it is masked.
      int next = found < 0 ? ~found : found + 1;
      for (int from = x0; from < x1; next++) {
        int to = next < starts[y + 1] ? Math.min(x1, edges[next]) : x1;
        if (next % 2 == 0) {
          action.accept(y, from, to);
        }
        from = to;
      }
    };
  }
}
