package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import org.maxmintiling.weights.Box;

/**
 * Foretells how much weight each part of a box will waste, up to a common factor. Bright parts
 * waste more, since a cut can only move by whole pixels. Without this, a search that has put off
 * the bright parts would seem better than one that has tiled them well.
 *
 * <p>The forecast is summed over a grid of cells, whose lines lie closer where there is more
 * weight, and is interpolated between the lines.
 */
final class WasteMap {

  private static final double CELLS_ACROSS_A_TILE = 2;

  /**
   * Pixels that reach the need alone waste nothing, which lowers the forecast by up to this share.
   */
  private static final double SATURATION = 0.8;

  /** By axis, the coordinates of the grid's lines. */
  private final int[][] lines;

  /** By row and column of the lines, the forecast for the part of the box before both. */
  private final double[][] sums;

  WasteMap(BoxGauge gauge, Box box) {
    int steps = 1 + (int) (CELLS_ACROSS_A_TILE * Math.sqrt(Allowance.paidTiles(gauge, box)));
    int[] xs = lines(gauge, box, 0, steps);
    int[] ys = lines(gauge, box, 1, steps);
    lines = new int[][] {xs, ys};
    sums = new double[ys.length][xs.length];
    for (int row = 1; row < ys.length; row++) {
      double inRow = 0;
      for (int column = 1; column < xs.length; column++) {
        Box cell = new Box(xs[column - 1], ys[row - 1], xs[column], ys[row]);
        double tiles = gauge.tiles(cell);
        // A cut moves by one row of a tile, which holds the root of this in tiles.
        double density = tiles / cell.area();
        inRow += tiles * Math.sqrt(density) * (1 - SATURATION * density);
        sums[row][column] = sums[row - 1][column] + inRow;
      }
    }
  }

  /** Returns the forecast for a part of the box, or 0 for null. */
  double of(Box part) {
    return part == null
        ? 0
        : before(part.x1, part.y1)
            - before(part.x0, part.y1)
            - before(part.x1, part.y0)
            + before(part.x0, part.y0);
  }

  private double before(int x, int y) {
    int column = cell(lines[0], x);
    int row = cell(lines[1], y);
    double right = fraction(lines[0], column, x);
    double down = fraction(lines[1], row, y);
    return mix(
        mix(sums[row][column], sums[row][column + 1], right),
        mix(sums[row + 1][column], sums[row + 1][column + 1], right),
        down);
  }

  private static int cell(int[] lines, int at) {
    int found = Arrays.binarySearch(lines, at);
    return Math.min(lines.length - 2, found >= 0 ? found : -found - 2);
  }

  private static double fraction(int[] lines, int cell, int at) {
    return (at - lines[cell]) / (double) (lines[cell + 1] - lines[cell]);
  }

  private static double mix(double from, double to, double fraction) {
    return from + (to - from) * fraction;
  }

  /** Returns the edges of a box on an axis, with cuts between that part its weight into steps. */
  private static int[] lines(BoxGauge gauge, Box box, int axis, int steps) {
    long step = 1 + gauge.weight(box) / steps;
    int[] lines = new int[steps + 2];
    lines[0] = box.start(axis);
    int count = 1;
    for (int at = lines[0]; at < box.end(axis); lines[count++] = at) {
      at = gauge.reach(box, axis, at + 1, gauge.weightBefore(box, axis, at) + step);
    }
    return Arrays.copyOf(lines, count);
  }
}
