package org.maxmintiling.weights.threshold;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.maxmintiling.weights.RowBands;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * The mean of the square around each pixel of a scene, without the pixel itself or any masked one,
 * and that mean's noise. It keeps only as many rows as the square has.
 */
final class NeighbourMeans {

  /** Pure noise passes for signal, somewhere in an image, in well under one of this many. */
  private static final double IMAGES_PER_FALSE_ALARM = 100;

  final NetRows scene;
  private final int radius;

  /** The deviations by which a value must stand above 0 to be clear of the noise. */
  private final double clearance;

  /** Takes a radius that is a power of two. */
  NeighbourMeans(NetRows scene, int radius) {
    this.scene = scene;
    this.radius = radius;
    double pixels = (double) scene.width * scene.height;
    clearance = Math.sqrt(2 * StrictMath.log(IMAGES_PER_FALSE_ALARM * pixels));
  }

  /** Returns the width of the square. */
  int side() {
    return 2 * radius + 1;
  }

  /** Shows each band of rows to a visitor of its own, and merges them from the top down. */
  <T extends Visitor> T scan(Supplier<T> visitors, BinaryOperator<T> merge, Work work) {
    Memory.require(
        (double) Double.BYTES * SquareSums.ARRAYS * 3 * side() * scene.width * work.threads(),
        "Smoothing the image",
        "Select a smaller part");
    return RowBands.scan(
        scene.width,
        scene.height,
        (top, bottom) -> {
          T visitor = visitors.get();
          Row row = new Row();
          for (int from = top; from < bottom; ) {
            int sliceTop = from - from % scene.sliceHeight;
            int to = Math.min(bottom, sliceTop + scene.sliceHeight);
            row.visitAll(sliceTop, from, to, visitor, work);
            from = to;
          }
          return visitor;
        },
        merge,
        work);
  }

  /** Takes rows from the top down. */
  interface Visitor {
    void visit(Row row);
  }

  /** One row after another. Its arrays are reused. */
  final class Row {
    int y;

    /** The pixels themselves. */
    final double[] own;

    final double[] ownVariance;
    final int[] labels;

    /** NaN where the pixel or all around it are masked. */
    final double[] smooth = new double[scene.width];

    /** The standard deviation of each smoothed value; 0 if the scene has no noise. */
    final double[] noise = new double[scene.width];

    private final NetRows.Reader middle = scene.reader();
    private final NetRows.Reader ahead = scene.reader();
    private final SquareSums values = new SquareSums(scene.width, radius);
    private final SquareSums pixels = new SquareSums(scene.width, radius);
    private final SquareSums variances =
        scene.hasNoise() ? new SquareSums(scene.width, radius) : null;
    private final double[] ones = new double[scene.width];
    private final double[] factors = new double[side() * side()];

    Row() {
      own = middle.values;
      ownVariance = middle.variances;
      labels = middle.labels;
      Arrays.setAll(factors, count -> scene.noiseFactor.applyAsDouble(Math.max(1, count)));
    }

    /** Returns whether a smoothed value is too far above 0 to be noise. */
    boolean isClear(int x) {
      return smooth[x] > clearance * noise[x];
    }

    /** Returns whether a pixel itself is too bright to be noise, which by default is Poisson's. */
    boolean isClearAlone(int x) {
      return own[x] > clearance * Math.sqrt(variances == null ? own[x] : ownVariance[x]);
    }

    private void visitAll(int sliceTop, int top, int bottom, Visitor visitor, Work work) {
      for (int next = top - radius; next < bottom + radius; next++) {
        push(next, next >= sliceTop && next - sliceTop < scene.sliceHeight);
        y = next - radius;
        if (y >= top) {
          finish();
          visitor.visit(this);
        }
        work.checkCancelled();
      }
    }

    private void push(int row, boolean inSlice) {
      if (inSlice) {
        ahead.read(row);
      } else {
        Arrays.fill(ahead.values, Double.NaN);
      }
      for (int x = 0; x < ones.length; x++) {
        boolean masked = Double.isNaN(ahead.values[x]);
        ones[x] = masked ? 0 : 1;
        ahead.values[x] = masked ? 0 : ahead.values[x];
        ahead.variances[x] = masked ? 0 : ahead.variances[x];
      }
      values.push(ahead.values);
      pixels.push(ones);
      if (variances != null) {
        variances.push(ahead.variances);
      }
    }

    private void finish() {
      middle.read(y);
      values.sumAroundMiddle(smooth);
      pixels.sumAroundMiddle(ones);
      if (variances != null) {
        variances.sumAroundMiddle(noise);
        for (int x = 0; x < ones.length; x++) {
          noise[x] = Math.sqrt(noise[x]) * factors[(int) ones[x]] / ones[x];
        }
      }
      for (int x = 0; x < ones.length; x++) {
        smooth[x] = Double.isNaN(own[x]) ? Double.NaN : smooth[x] / ones[x];
      }
    }
  }
}
