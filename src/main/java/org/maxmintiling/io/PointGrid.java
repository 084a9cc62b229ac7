package org.maxmintiling.io;

import ij.measure.Calibration;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.maxmintiling.io.read.PointTable;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * A point table on a grid of square cells, which stays sparse. Cell borders lie at whole multiples
 * of the cell size, and the grid spans the cells from the first point to the last.
 */
public final class PointGrid {

  /** ImageJ's ROI files keep larger coordinates as floats, which are exact up to here. */
  private static final int LONGEST_SIDE = 1 << 24;

  /** Cell numbers up to here are exact as doubles. */
  private static final double FARTHEST_CELL = 0x1p52;

  /** The part of the heap that a tiler may plan on; the points and the tiles need the rest. */
  private static final double HEAP_SHARE = 0.7;

  private final PointTable points;
  private final double cell;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;

  /** Lays a grid over points, or refuses one that the algorithm cannot take. */
  public PointGrid(PointTable points, double cell, Algorithm algorithm) {

    this.points = points;
    this.cell = cell;
    xs = IntStream.range(0, points.size()).mapToDouble(points::x).summaryStatistics();
    ys = IntStream.range(0, points.size()).mapToDouble(points::y).summaryStatistics();
    if (!fits(cell, algorithm)) {
      throw tooFine(algorithm);
    }
  }

  /** Returns the scale that gives a table's calibrated columns in the points' own units. */
  public Calibration calibration() {
    Calibration calibration = new Calibration();
    calibration.pixelWidth = cell;
    calibration.pixelHeight = cell;
    calibration.xOrigin = 0 - Math.floor(xs.getMin() / cell);
    calibration.yOrigin = 0 - Math.floor(ys.getMin() / cell);
    calibration.setUnit("unit");
    return calibration;
  }

  /** Returns each cell's sum. */
  public SparseWeights weights() {
    Calibration scale = calibration();
    int[] columns = new int[points.size()];
    int[] rows = new int[points.size()];
    double[] weights = new double[points.size()];
    for (int i = 0; i < weights.length; i++) {
      columns[i] = (int) (Math.floor(points.x(i) / cell) + scale.xOrigin);
      rows[i] = (int) (Math.floor(points.y(i) / cell) + scale.yOrigin);
      weights[i] = points.weight(i);
    }
    return SparseWeights.of((int) span(xs, cell), (int) span(ys, cell), columns, rows, weights);
  }

  private static double span(DoubleSummaryStatistics range, double size) {
    double first = Math.floor(range.getMin() / size);
    double last = Math.floor(range.getMax() / size);
    return Math.max(-first, last) < FARTHEST_CELL ? last - first + 1 : Double.POSITIVE_INFINITY;
  }

  private boolean fits(double size, Algorithm algorithm) {
    double width = span(xs, size);
    double height = span(ys, size);
    return Math.max(width, height) <= LONGEST_SIDE
        && Tilers.of(algorithm).bytes((int) width, (int) height)
            <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  private TilingException tooFine(Algorithm algorithm) {
    double width = span(xs, cell);
    double height = span(ys, cell);
    String need = "a side can have at most " + LONGEST_SIDE;
    String other = "";
    if (Math.max(width, height) <= LONGEST_SIDE) {
      double bytes = Tilers.of(algorithm).bytes((int) width, (int) height);
      need =
          Double.isInfinite(bytes)
              ? algorithm + " takes at most 2^31"
              : algorithm + " would need " + Memory.describe(bytes) + " of memory";
      other = ", or algorithm=slice-dice, which takes this grid";
    }
    return new TilingException(
        "The grid would have "
            + Numbers.text(width)
            + " x "
            + Numbers.text(height)
            + " cells, and "
            + need
            + ". Use --cell "
            + Numbers.text(smallestRoundCell(algorithm))
            + " or more"
            + other
            + ".");
  }

  private double smallestRoundCell(Algorithm algorithm) {
    for (int exponent = (int) Math.floor(Math.log10(cell)); ; exponent++) {
      for (int digit = 1; digit < 10; digit++) {
        double size = Double.parseDouble(digit + "e" + exponent);
        if (size > cell && fits(size, algorithm)) {
          return size;
        }
      }
    }
  }
}
