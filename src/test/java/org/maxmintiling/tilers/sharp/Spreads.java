package org.maxmintiling.tilers.sharp;

import java.util.Arrays;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Rectangles;

/** Spreads of tilings, and the least spread, by plain means that owe nothing to the tiler. */
public final class Spreads {

  private final Grid mass;
  private final double aspect;

  /** Takes the weights, and a pixel's height over its width. Spreads are in pixel widths. */
  public Spreads(Grids grids, double aspect) {
    double[] sums = new double[grids.width() * grids.height()];
    Arrays.setAll(sums, i -> grids.values().stream().mapToDouble(grid -> grid.values()[i]).sum());
    Arrays.setAll(sums, i -> sums[i] > 0 ? sums[i] : 0);
    mass = new Grid(grids.width(), grids.height(), sums);
    this.aspect = aspect;
  }

  /** Returns the spread of a tiling. */
  public double of(Rectangles tiles) {
    return spread(moment(tiles));
  }

  /** Returns the summed second moments of a tiling, without the pixels' own extent. */
  double moment(Rectangles tiles) {
    double moment = 0;
    for (int i = 0; i < tiles.size(); i++) {
      moment += moment(tiles.x0(i), tiles.y0(i), tiles.x1(i), tiles.y1(i));
    }
    return moment;
  }

  private double spread(double moment) {
    return Math.sqrt(moment / Arrays.stream(mass.values()).sum() + (1 + aspect * aspect) / 12);
  }

  /** Adds one pixel at a time, so that nothing cancels. */
  private double moment(int x0, int y0, int x1, int y1) {
    double total = 0;
    double centreX = 0;
    double centreY = 0;
    double moment = 0;
    for (int y = y0; y < y1; y++) {
      for (int x = x0; x < x1; x++) {
        if (mass.at(x, y) > 0) {
          double share = mass.at(x, y) / (total + mass.at(x, y));
          double dx = x - centreX;
          double dy = y - centreY;
          moment += total * share * (dx * dx + aspect * aspect * dy * dy);
          centreX += share * dx;
          centreY += share * dy;
          total += mass.at(x, y);
        }
      }
    }
    return moment;
  }

  /** Returns the least moment of any edge-to-edge tiling, by trying each with an exact floor. */
  double bruteForce(Grids grids, double floor) {
    return bruteForce(grids, floor, 0, 0, mass.width(), mass.height());
  }

  private double bruteForce(Grids grids, double floor, int x0, int y0, int x1, int y1) {
    if (!grids.reaches(x0, y0, x1, y1, floor)) {
      return Double.POSITIVE_INFINITY;
    }
    double least = moment(x0, y0, x1, y1);
    for (int x = x0 + 1; x < x1; x++) {
      least =
          Math.min(
              least,
              bruteForce(grids, floor, x0, y0, x, y1) + bruteForce(grids, floor, x, y0, x1, y1));
    }
    for (int y = y0 + 1; y < y1; y++) {
      least =
          Math.min(
              least,
              bruteForce(grids, floor, x0, y0, x1, y) + bruteForce(grids, floor, x0, y, x1, y1));
    }
    return least;
  }

  /**
   * Returns the least spread of any edge-to-edge tiling of whole counts, by the dynamic program
   * over all rectangles of pixels. A side of n takes n^5 / 6 steps and n^4 bytes.
   */
  public double exact(double minWeight) {
    int width = mass.width();
    int height = mass.height();
    float[][][] least = new float[width][width + 1][];
    for (int x0 = width - 1; x0 >= 0; x0--) {
      double[][] rows = new double[height][4];
      for (int x1 = x0 + 1; x1 <= width; x1++) {
        for (int y = 0; y < height; y++) {
          double x = x1 - 1;
          double[] terms = {1, x, aspect * y, x * x + aspect * aspect * y * y};
          for (int i = 0; i < terms.length; i++) {
            rows[y][i] += mass.at(x1 - 1, y) * terms[i];
          }
        }
        float[] costs = asOneTile(rows, minWeight);
        for (int x = x0 + 1; x < x1; x++) {
          float[] left = least[x0][x];
          float[] right = least[x][x1];
          for (int i = 0; i < costs.length; i++) {
            costs[i] = Math.min(costs[i], left[i] + right[i]);
          }
        }
        cutRows(costs, height);
        least[x0][x1] = costs;
      }
    }
    return spread(least[0][width][index(0, height)]);
  }

  private static int index(int y0, int y1) {
    return y1 * (y1 - 1) / 2 + y0;
  }

  private static float[] asOneTile(double[][] rows, double minWeight) {
    float[] costs = new float[index(0, rows.length + 1)];
    for (int y0 = 0; y0 < rows.length; y0++) {
      double[] sums = new double[4];
      for (int y1 = y0 + 1; y1 <= rows.length; y1++) {
        for (int i = 0; i < sums.length; i++) {
          sums[i] += rows[y1 - 1][i];
        }
        double moment = sums[3] - (sums[1] * sums[1] + sums[2] * sums[2]) / sums[0];
        costs[index(y0, y1)] = sums[0] >= minWeight ? (float) moment : Float.POSITIVE_INFINITY;
      }
    }
    return costs;
  }

  private static void cutRows(float[] costs, int height) {
    for (int y1 = 2; y1 <= height; y1++) {
      for (int y = y1 - 1; y > 0; y--) {
        float below = costs[index(y, y1)];
        int from = index(0, y);
        int to = index(0, y1);
        for (int y0 = 0; y0 < y; y0++) {
          if (costs[from + y0] + below < costs[to + y0]) {
            costs[to + y0] = costs[from + y0] + below;
          }
        }
      }
    }
  }
}
