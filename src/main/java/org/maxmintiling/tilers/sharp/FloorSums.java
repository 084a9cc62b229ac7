package org.maxmintiling.tilers.sharp;

import java.util.Arrays;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.ExactSum;

/**
 * Decides the floor for rectangles of a lattice, exactly, in up to three steps. A summed table
 * answers nearly all, within an error that follows from the whole box. Next the cells are added up,
 * which a hot pixel elsewhere cannot spoil. What is still too close goes back to the pixels.
 */
final class FloorSums {

  /** Eight times the relative error of an addition: a table's sum has four corners. */
  private static final double ROUNDING = 0x1p-50;

  /** Sums of whole numbers below this are exact. */
  private static final double EXACT_LIMIT = 0x1p52;

  private final Criterion floor;
  private final int planes;
  private final CellTable values;

  /** The sums of absolute values, which bound the errors. */
  private final CellTable magnitudes;

  private final boolean[] whole;
  private final double[] relativeErrors;
  private final double[] tableErrors;
  private final double[] sums;
  private final double[] errors;
  private double[] slab = new double[0];

  FloorSums(Goal goal) {
    floor = goal.floor;
    planes = goal.planes;
    values = new CellTable(planes);
    magnitudes = goal.signed ? new CellTable(planes) : values;
    whole = new boolean[planes];
    relativeErrors = new double[planes];
    tableErrors = new double[planes];
    sums = new double[planes];
    errors = new double[planes];
  }

  void reset(int columns, int rows) {
    values.reset(columns, rows);
    if (magnitudes != values) {
      magnitudes.reset(columns, rows);
    }
    Arrays.fill(whole, true);
  }

  /** Adds each pixel of a batch to its cell. */
  void add(PixelBatch batch, int[] cells) {
    double ceiling = floor.ceiling();
    for (int plane = 0; plane < planes; plane++) {
      double[] pixels = batch.values[plane];
      double fractions = 0;
      for (int i = 0; i < batch.size; i++) {
        double value = pixels[i] < ceiling ? pixels[i] : ceiling;
        values.cells[cells[i] * planes + plane] += value;
        fractions += Math.abs(value - Math.rint(value));
      }
      whole[plane] &= fractions == 0;
      if (magnitudes != values) {
        for (int i = 0; i < batch.size; i++) {
          magnitudes.cells[cells[i] * planes + plane] += Math.abs(pixels[i]);
        }
      }
    }
  }

  /** Builds the table, after the last of so many pixels. */
  void finish(long all, double pixels) {
    values.accumulate();
    magnitudes.addUp(all, sums);
    for (int plane = 0; plane < planes; plane++) {
      boolean exact = whole[plane] && sums[plane] < EXACT_LIMIT;
      relativeErrors[plane] = exact ? 0 : ROUNDING * (pixels + 1);
      tableErrors[plane] = relativeErrors[plane] * sums[plane];
    }
  }

  /** Returns about how many tiles a rectangle would fill; below 1 only if it fails. */
  double tiles(long span) {
    values.lookUp(span, sums);
    return floor.tiles(sums, tableErrors);
  }

  /** Returns what can be told about a rectangle without its pixels. */
  Criterion.Verdict judge(long span) {
    values.lookUp(span, sums);
    Criterion.Verdict verdict = floor.judge(sums, tableErrors);
    if (verdict != Criterion.Verdict.TOO_CLOSE) {
      return verdict;
    }
    values.addUp(span, sums);
    magnitudes.addUp(span, errors);
    for (int plane = 0; plane < planes; plane++) {
      errors[plane] *= relativeErrors[plane];
    }
    return floor.judge(sums, errors);
  }

  /** Turns to the rectangles between two vertical lines. */
  void enterSlab(int left, int right, int rows) {
    if (slab.length < (rows + 1) * planes) {
      slab = new double[(rows + 1) * planes];
    }
    for (int plane = 0; plane < planes; plane++) {
      for (int row = 0; row <= rows; row++) {
        slab[row * planes + plane] =
            values.corners[values.corner(right, row) + plane]
                - values.corners[values.corner(left, row) + plane];
      }
    }
  }

  /** Returns what the summed table tells about a rectangle of the slab. */
  Criterion.Verdict judgeInSlab(int top, int bottom) {
    sums[0] = slab[bottom * planes] - slab[top * planes];
    for (int plane = 1; plane < planes; plane++) {
      sums[plane] = slab[bottom * planes + plane] - slab[top * planes + plane];
    }
    return floor.judge(sums, tableErrors);
  }

  /** Decides a rectangle on its pixels. */
  boolean holds(Box extent, PixelFeed.Cursor cursor) {
    ExactSum[] exact = new ExactSum[planes];
    Arrays.setAll(exact, plane -> new ExactSum());
    double ceiling = floor.ceiling();
    cursor.scan(
        extent,
        batch -> {
          for (int plane = 0; plane < planes; plane++) {
            for (int i = 0; i < batch.size; i++) {
              exact[plane].add(Math.min(batch.values[plane][i], ceiling));
            }
          }
        });
    return floor.holds(exact);
  }
}
