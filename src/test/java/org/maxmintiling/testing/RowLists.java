package org.maxmintiling.testing;

import java.util.Map;
import java.util.TreeMap;
import org.maxmintiling.weights.SparseWeights;

/** Sparse weights for tests. */
public final class RowLists {

  private RowLists() {}

  /** Collects points in any order, adding up those that share a cell. */
  public static SparseWeights of(int width, int height, int[] xs, int[] ys, double[] weights) {
    Map<Long, Double> cells = new TreeMap<>();
    for (int i = 0; i < xs.length; i++) {
      cells.merge((long) ys[i] * width + xs[i], weights[i], Double::sum);
    }
    var builder = new SparseWeights.RowListBuilder(width, height, cells.size());
    cells.forEach((cell, sum) -> builder.add((int) (cell % width), (int) (cell / width), sum));
    return builder.build();
  }
}
