package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;

/**
 * A square image whose quantity is known, against which maps are scored.
 *
 * @param sums with {@code weights}, what a blur blurs; {@code quantity} turns their ratio into a
 *     value
 * @param truthNoise the mean square error of the truth itself, where it is measured too
 */
public record KnownScene(
    String name,
    Observation image,
    Settings settings,
    Plane sums,
    Plane weights,
    DoubleUnaryOperator quantity,
    Plane truth,
    Plane light,
    double truthNoise) {

  private static final double WIDTH_STEP = 1.1;

  /** A value for each pixel, in reading order. */
  public interface Plane extends IntToDoubleFunction {
    /** Works out each value once, in order. */
    static Plane of(int side, IntToDoubleFunction pixel) {
      double[] values = IntStream.range(0, side * side).mapToDouble(pixel).toArray();
      return index -> values[index];
    }
  }

  private int side() {
    return image.shape().width;
  }

  private IntStream pixels() {
    return IntStream.range(0, side() * side());
  }

  /** Maps the scene as a user would. */
  public MapRun map() {
    return Stacks.map(image, settings);
  }

  /** Returns a map's RMS error, weighted by the light. */
  public double error(float[] map) {
    double squares = 0;
    double total = 0;
    for (int i = 0; i < map.length; i++) {
      double weight = light.applyAsDouble(i);
      if (weight > 0) {
        squares += weight * Math.pow(map[i] - truth.applyAsDouble(i), 2);
        total += weight;
      }
    }
    return Math.sqrt(squares / total - truthNoise);
  }

  /** Returns the error of a Gaussian blur of the width that the truth shows to be best. */
  public double bestBlur() {
    double best = Double.POSITIVE_INFINITY;
    for (double sigma = 0.5; sigma < 12; sigma *= WIDTH_STEP) {
      double[] above = blur(pixels().mapToDouble(sums).toArray(), sigma);
      double[] below = blur(pixels().mapToDouble(weights).toArray(), sigma);
      double error = error(paint(i -> above[i] / below[i]));
      best = error < best ? error : best;
    }
    return best;
  }

  /** Returns the error of squares of the side that the truth shows to be best. */
  public double bestSquares() {
    double best = Double.POSITIVE_INFINITY;
    for (int square = 1; square <= 24; square++) {
      int length = square;
      int[] bins = pixels().map(i -> i / side() / length * side() + i % side() / length).toArray();
      double[] above = sum(bins, sums);
      double[] below = sum(bins, weights);
      double error = error(paint(i -> above[bins[i]] / below[bins[i]]));
      best = error < best ? error : best;
    }
    return best;
  }

  /** Returns the RMS over tiles of (value - truth) / error, which is 1 if the errors are true. */
  public double pull(MapRun run) {
    int[] tiles = RunPictures.labels(run.run(), 0);
    double[] truths = sum(tiles, i -> light.applyAsDouble(i) * truth.applyAsDouble(i));
    double[] lights = sum(tiles, light);
    BinMap map = run.map();
    return Math.sqrt(
        IntStream.rangeClosed(1, map.size())
            .mapToDouble(
                t -> Math.pow((map.value(t, 0) - truths[t] / lights[t]) / map.error(t, 0), 2))
            .average()
            .orElseThrow());
  }

  private double[] sum(int[] bins, Plane plane) {
    double[] totals = new double[bins.length + 1];
    pixels().forEach(i -> totals[bins[i]] += plane.applyAsDouble(i));
    return totals;
  }

  /** Where a baseline has no counts, it gets the mean of all. */
  private float[] paint(Plane mean) {
    double overall = pixels().mapToDouble(sums).sum() / pixels().mapToDouble(weights).sum();
    float[] map = new float[side() * side()];
    for (int i = 0; i < map.length; i++) {
      double own = mean.applyAsDouble(i);
      map[i] = (float) quantity.applyAsDouble(Double.isFinite(own) ? own : overall);
    }
    return map;
  }

  private double[] blur(double[] plane, double sigma) {
    double[] kernel = new double[(int) (4 * sigma) + 1];
    Arrays.setAll(kernel, i -> Math.exp(-i * i / (2 * sigma * sigma)));
    return blurAndTranspose(blurAndTranspose(plane, kernel), kernel);
  }

  private double[] blurAndTranspose(double[] plane, double[] kernel) {
    int side = side();
    double[] result = new double[plane.length];
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double total = 0;
        for (int i = Math.max(0, x - kernel.length + 1);
            i < Math.min(side, x + kernel.length);
            i++) {
          total += kernel[Math.abs(i - x)] * plane[y * side + i];
        }
        result[x * side + y] = total;
      }
    }
    return result;
  }
}
