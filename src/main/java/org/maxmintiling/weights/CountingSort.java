package org.maxmintiling.weights;

import java.util.function.IntUnaryOperator;

/** Stable sorting of indices by small whole keys, in time linear in both. */
public final class CountingSort {

  private CountingSort() {}

  /** Returns the indices below {@code count}, ordered by row and within a row by column. */
  public static int[] byRowThenColumn(
      int count, IntUnaryOperator column, int width, IntUnaryOperator row, int height) {
    int[] byColumn = byKey(count, column, width);
    int[] order = byKey(count, i -> row.applyAsInt(byColumn[i]), height);
    for (int i = 0; i < count; i++) {
      order[i] = byColumn[order[i]];
    }
    return order;
  }

  /** Returns the indices below {@code count}, ordered by a key that is below {@code limit}. */
  public static int[] byKey(int count, IntUnaryOperator key, int limit) {
    int[] next = new int[limit + 1];
    for (int i = 0; i < count; i++) {
      next[key.applyAsInt(i) + 1]++;
    }
    for (int k = 0; k < limit; k++) {
      next[k + 1] += next[k];
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[next[key.applyAsInt(i)]++] = i;
    }
    return order;
  }
}
