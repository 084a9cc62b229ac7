package org.maxmintiling.io.points;

import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Refuses a grid that is too fine, and names a round cell size that would do. */
public final class GridLimit {

  /** The part of the heap that a tiler may plan on; the cells and the tiles need the rest. */
  private static final double HEAP_SHARE = 0.7;

  private GridLimit() {}

  /** Refuses a side of more cells than any grid can have. */
  static void requireSides(GridAxis columns, GridAxis rows) {
    if (Math.max(columns.cells(), rows.cells()) > GridAxis.MOST_CELLS) {
      throw new TilingException(
          tooFine(columns, rows, "a side can have at most " + GridAxis.MOST_CELLS, (w, h) -> true)
              + ", or leave out far points with --where.");
    }
  }

  /** Refuses a grid that a tiler cannot take even if it skips the empty rows and columns. */
  public static void requireRoom(PointCells cells, Algorithm algorithm) {
    Tiler tiler = Tilers.of(algorithm);
    SparseWeights sums = cells.sums();
    double room = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
    double bytes = tiler.sparseBytes(sums.width(), sums.height(), sums.size());
    if (bytes <= room || tiler.bytes(occupiedColumns(sums), occupiedRows(sums)) <= room) {
      return;
    }
    String need =
        Double.isInfinite(bytes)
            ? "that is more than " + algorithm + " takes"
            : algorithm + " would need " + Memory.describe(bytes) + " of memory";
    throw new TilingException(
        tooFine(cells.columns(), cells.rows(), need, (w, h) -> tiler.bytes(w, h) <= room)
            + sparseTilers(sums, room)
            + ".");
  }

  private static int occupiedColumns(SparseWeights sums) {
    BitSet columns = new BitSet();
    IntStream.range(0, sums.size()).map(sums::column).forEach(columns::set);
    return columns.cardinality();
  }

  private static int occupiedRows(SparseWeights sums) {
    return (int)
        IntStream.range(0, sums.height()).filter(y -> sums.start(y) < sums.start(y + 1)).count();
  }

  /** Returns a clause for each tiler that takes the grid as it is. */
  private static String sparseTilers(SparseWeights sums, double room) {
    StringBuilder others = new StringBuilder();
    for (Algorithm other : Algorithm.values()) {
      if (Tilers.of(other).sparseBytes(sums.width(), sums.height(), sums.size()) <= room) {
        others.append(others.length() == 0 ? ", or keep it with " : " or ");
        others.append(Key.ALGORITHM.with(other));
      }
    }
    return others.toString();
  }

  private static String tooFine(
      GridAxis columns, GridAxis rows, String reason, BiPredicate<Integer, Integer> fits) {
    return "The grid would have "
        + Numbers.text(columns.cells())
        + " x "
        + Numbers.text(rows.cells())
        + " cells, and "
        + reason
        + ". Use --cell "
        + Numbers.text(smallestRoundCell(columns, rows, fits))
        + " or more";
  }

  private static double smallestRoundCell(
      GridAxis columns, GridAxis rows, BiPredicate<Integer, Integer> fits) {
    for (int exponent = (int) Math.floor(Math.log10(columns.cellSize())); ; exponent++) {
      for (int digit = 1; digit < 10; digit++) {
        double size = Double.parseDouble(digit + "e" + exponent);
        if (Double.isInfinite(size)) {
          return Double.MAX_VALUE;
        }
        if (size > columns.cellSize()) {
          double width = columns.cellsOfSize(size);
          double height = rows.cellsOfSize(size);
          if (Math.max(width, height) <= GridAxis.MOST_CELLS
              && fits.test((int) width, (int) height)) {
            return size;
          }
        }
      }
    }
  }
}
