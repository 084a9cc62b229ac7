package org.maxmintiling.weights.threshold;

import java.util.Arrays;

/**
 * Sums over the square around each pixel of a row, less the pixel, from a stream of rows.
 *
 * <p>Nothing is ever subtracted: a running sum would keep the rounding of one huge value, such as a
 * variance of 1e30, long after that value had left the square.
 */
final class SquareSums {

  /** The arrays that it keeps for each row of the square. */
  static final int ARRAYS = 2;

  private final int radius;

  /** Rings of the last rows: the sums to both sides of each pixel, and those with the pixel. */
  private final double[][] sides;

  private final double[][] wholes;
  private final double[] padded;
  private int next;

  /** Takes a radius that is a power of two. */
  SquareSums(int width, int radius) {
    this.radius = radius;
    sides = new double[2 * radius + 1][width];
    wholes = new double[2 * radius + 1][width];
    padded = new double[width + 2 * radius];
  }

  void push(double[] row) {
    Arrays.fill(padded, 0);
    System.arraycopy(row, 0, padded, radius, row.length);
    // Each doubling leaves in every place the sum of twice as many from there on.
    for (int length = 1; length < radius; length *= 2) {
      for (int i = 0; i + length < padded.length; i++) {
        padded[i] += padded[i + length];
      }
    }
    double[] beside = sides[next];
    double[] whole = wholes[next];
    for (int x = 0; x < row.length; x++) {
      beside[x] = padded[x] + padded[x + radius + 1];
      whole[x] = beside[x] + row[x];
    }
    next = (next + 1) % sides.length;
  }

  /** Writes the sums of the row that was pushed a radius ago. */
  void sumAroundMiddle(double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < sides.length; i++) {
      double[] row = (i == radius ? sides : wholes)[(next + i) % sides.length];
      for (int x = 0; x < out.length; x++) {
        out[x] += row[x];
      }
    }
  }
}
