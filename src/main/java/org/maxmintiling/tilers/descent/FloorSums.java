package org.maxmintiling.tilers.descent;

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

  /** More than the relative error of a factor on the noise, whose count may be rounded. */
  private static final double COUNTING = 0x1p-40;

  /** Sums of whole numbers below this are exact. */
  private static final double EXACT_LIMIT = 0x1p52;

  /** The steps that find a number of tiles whose size gives the noise that gives that number. */
  private static final int ROUNDS = 3;

  private final Criterion floor;
  private final int channels;
  private final int planes;

  /** Null unless the noise is correlated. */
  private final SharedNoise shared;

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
    channels = goal.channels;
    planes = goal.planes;
    shared = goal.joinable ? null : new SharedNoise(goal.noiseCorrelation, goal.masked.open());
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
      double[] totals = values.cells;
      for (int i = 0; i < batch.size; i++) {
        totals[cells[i] * planes + plane] += pixels[i] < ceiling ? pixels[i] : ceiling;
      }
      double fractions = 0;
      for (int i = 0; whole[plane] && i < batch.size; i++) {
        double value = pixels[i] < ceiling ? pixels[i] : ceiling;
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

  /** Returns true if a rectangle of these cells that passes still does when it grows. */
  boolean isMonotone(long all) {
    int end = Span.cells(all) * planes;
    if (shared != null || !floor.isMonotoneOn(values.cells, end, planes)) {
      return false;
    }
    for (int at = 0; at < end; at += planes) {
      for (int plane = 0; plane < planes; plane++) {
        if (relativeErrors[plane] * magnitudes.cells[at + plane] > values.cells[at + plane] / 100) {
          return false;
        }
      }
    }
    return true;
  }

  /** Counts the pixels of the cells, if the floor depends on them. */
  void countPixels(Box extent, LatticeAxis columns, LatticeAxis rows) {
    if (shared != null) {
      shared.count(extent, columns, rows);
    }
  }

  /** Returns about how many tiles a rectangle would fill; below 1 only if it fails. */
  double tiles(long span) {
    values.lookUp(span, sums);
    double independent = floor.tiles(sums, tableErrors);
    double tiles = independent;
    for (int round = 0; shared != null && round < ROUNDS && tiles >= 1; round++) {
      double factor = shared.factor(span, tiles);
      tiles = Math.max(1, independent / (factor * factor));
    }
    return tiles;
  }

  /** Returns what can be told about a rectangle without its pixels. */
  Criterion.Verdict judge(long span) {
    values.lookUp(span, sums);
    Criterion.Verdict verdict = judgeSums(span, tableErrors);
    if (verdict != Criterion.Verdict.TOO_CLOSE) {
      return verdict;
    }
    values.addUp(span, sums);
    magnitudes.addUp(span, errors);
    for (int plane = 0; plane < planes; plane++) {
      errors[plane] *= relativeErrors[plane];
    }
    return judgeSums(span, errors);
  }

  private Criterion.Verdict judgeSums(long span, double[] sumErrors) {
    double factor = shared == null ? 1 : shared.factor(span, 1);
    if (factor == 1) {
      return floor.judge(sums, sumErrors);
    }
    System.arraycopy(sumErrors, 0, errors, 0, planes);
    for (int variance = channels; variance < planes; variance++) {
      sums[variance] *= factor * factor;
      errors[variance] = errors[variance] * factor * factor + COUNTING * Math.abs(sums[variance]);
    }
    return floor.judge(sums, errors);
  }

  /** Turns to the rectangles between two vertical lines. */
  void enterSlab(int left, int right) {
    slab = values.slab(left, right, slab);
  }

  boolean plainlyPassesInSlab(int top, int bottom) {
    return floor.plainlyPasses(slab, tableErrors, top, bottom);
  }

  boolean plainlyFailsInSlab(int top, int bottom) {
    return floor.skipFailing(slab, tableErrors, top, bottom, bottom) > bottom;
  }

  /** Returns the first line down to which a rectangle of the slab may pass, or last + 1. */
  int skipFailingInSlab(int top, int last) {
    return floor.skipFailing(slab, tableErrors, top, top + 1, last);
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
    return floor.holds(exact, shared == null ? 1 : shared.exactFactor(extent));
  }
}
