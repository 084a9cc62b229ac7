package org.maxmintiling.tilers.descent;

import java.util.function.IntUnaryOperator;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.weights.Box;

/**
 * The factor on the noise of a lattice's rectangles, where neighbouring pixels share it. It follows
 * from the number of pixels that are not masked, empty ones among them.
 */
final class SharedNoise {

  private static final int REMEMBERED = 1 << 12;

  private final double correlation;
  private final PixelFeed.Cursor masked;
  private final CellTable pixels = new CellTable(1);
  private final double[] factors = new double[REMEMBERED];

  SharedNoise(double correlation, PixelFeed.Cursor masked) {
    this.correlation = correlation;
    this.masked = masked;
  }

  /** Counts the pixels in the cells of a lattice over a box. */
  void count(Box extent, LatticeAxis columns, LatticeAxis rows) {
    pixels.reset(columns.strips(), rows.strips());
    IntUnaryOperator width = strip -> columns.line(strip + 1) - columns.line(strip);
    for (int row = 0; row < rows.strips(); row++) {
      double height = rows.line(row + 1) - rows.line(row);
      for (int column = 0; column < columns.strips(); column++) {
        pixels.cells[pixels.cell(column, row)] = height * width.applyAsInt(column);
      }
    }
    masked.scan(
        extent,
        batch -> {
          for (int i = 0; i < batch.size; i++) {
            pixels.cells[pixels.cell(columns.stripOf(batch.xs[i]), rows.stripOf(batch.ys[i]))]--;
          }
        });
    pixels.accumulate();
  }

  /** Returns the factor for a rectangle that is cut into so many equal tiles. */
  double factor(long span, double tiles) {
    long count = (long) (pixels.lookUp(span, 0) / tiles);
    if (count >= REMEMBERED) {
      return Floor.noiseFactor(correlation, count);
    }
    if (factors[(int) count] == 0) {
      factors[(int) count] = Floor.noiseFactor(correlation, count);
    }
    return factors[(int) count];
  }

  /** Returns the factor for a box, from a count that is exact however large the box is. */
  double exactFactor(Box extent) {
    long[] count = {extent.area()};
    masked.scan(extent, batch -> count[0] -= batch.size);
    return Floor.noiseFactor(correlation, count[0]);
  }
}
