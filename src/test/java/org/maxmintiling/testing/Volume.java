package org.maxmintiling.testing;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;

/** Voxels in slice, row and column order, with slices {@code step} pixels apart. */
public record Volume(int width, int height, int depth, double step, double[] values) {

  /** The value at a voxel. */
  @FunctionalInterface
  public interface Field {
    double at(int x, int y, int z);
  }

  /** The kinds of specimen, each with a brightness of about 1 where it is lit. */
  public enum Kind {
    EVEN,
    TISSUE,
    BLOB,
    SHELL;

    /** Takes a place whose coordinates run from -1 to 1. */
    double light(double x, double y, double z) {
      double radius = Math.sqrt(x * x + y * y + z * z);
      return switch (this) {
        case EVEN -> 1;
        case TISSUE ->
            StrictMath.exp(
                StrictMath.sin(5 * x + 2 * z) * StrictMath.cos(4 * y - z)
                    + 0.6 * StrictMath.sin(6 * z + 3 * y));
        case BLOB -> 0.02 + 8 * StrictMath.exp(-radius * radius / 0.18);
        case SHELL -> 0.02 + 4 * StrictMath.exp(-(radius - 0.7) * (radius - 0.7) / 0.02);
      };
    }
  }

  public static Volume of(int width, int height, int depth, double step, Field field) {
    double[] values = new double[width * height * depth];
    Arrays.setAll(values, i -> field.at(i % width, i / width % height, i / width / height));
    return new Volume(width, height, depth, step, values);
  }

  /** Returns Poisson counts of a specimen that fills the volume. */
  public static Volume counts(Kind kind, int side, int depth, double step, double mean, long seed) {
    Random random = new Random(seed);
    return of(
        side,
        side,
        depth,
        step,
        (x, y, z) ->
            poisson(random, mean * kind.light(across(x, side), across(y, side), across(z, depth))));
  }

  private static double across(int place, int length) {
    return (2 * place + 1.0) / length - 1;
  }

  private static int poisson(Random random, double mean) {
    int count = 0;
    double limit = StrictMath.exp(-mean);
    for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  public double at(int x, int y, int z) {
    return values[(z * height + y) * width + x];
  }

  /** Returns other values for the same voxels. */
  public Volume with(Field field) {
    return of(width, height, depth, step, field);
  }

  /** Returns the stacked slices. */
  public Weights dense() {
    return ArrayWeights.of(values, width, height * depth);
  }

  /** Returns the stacked slices as row lists of the voxels that are not 0. */
  public Weights sparse() {
    SparseWeights.RowListBuilder cells =
        new SparseWeights.RowListBuilder(width, height * depth, values.length);
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        cells.add(i % width, i / width, values[i]);
      }
    }
    return cells.build();
  }

  /** Returns the problem of tiling stacked slices of this size. */
  public Problem problem(Signal signal, Settings settings, double share) {
    return new Problem(
        signal.asVolume(depth, step),
        Floor.of(settings, signal.hasVariance()),
        Optional.empty(),
        settings,
        1,
        share);
  }
}
