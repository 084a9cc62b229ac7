package org.maxmintiling.tilers.guided;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Square guides for tests, and their smooth maps. */
final class Guides {

  private Guides() {}

  static Weights plane(int side, IntToDoubleFunction pixel) {
    return ArrayWeights.of(
        IntStream.range(0, side * side).mapToDouble(pixel).toArray(), side, side);
  }

  /**
   * Returns the guide of the share of Poisson counts that is in one band. Its feature is twice that
   * share, and each count is recorded as {@code gain}. Light of NaN masks a pixel.
   */
  static Guide ofShare(
      int side, IntToDoubleFunction share, IntToDoubleFunction light, double gain, long seed) {
    Random random = new Random(seed);
    DoubleUnaryOperator draw =
        mean -> Double.isNaN(mean) ? mean : gain * Stacks.poisson(random, mean);
    double[] in = new double[side * side];
    double[] all = new double[side * side];
    for (int i = 0; i < in.length; i++) {
      in[i] = draw.applyAsDouble(light.applyAsDouble(i) * share.applyAsDouble(i));
      all[i] = in[i] + draw.applyAsDouble(light.applyAsDouble(i) * (1 - share.applyAsDouble(i)));
    }
    return Guide.of(plane(side, i -> all[i]), List.of(plane(side, i -> 2 * in[i])));
  }

  static Guide smooth(Guide guide) {
    return SmoothMap.of(guide, 1, 0, Work.start(Progress.NONE, 2));
  }

  static double[] values(Weights plane) {
    double[] values = new double[plane.width() * plane.height()];
    double[] row = new double[plane.width()];
    Weights.Reader reader = plane.reader();
    for (int y = 0; y < plane.height(); y++) {
      reader.read(0, y, row.length, row);
      System.arraycopy(row, 0, values, y * row.length, row.length);
    }
    return values;
  }
}
