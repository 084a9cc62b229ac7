package org.maxmintiling.map;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.Summary;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Made-up stacks, and the maps of them. */
public final class Stacks {

  private Stacks() {}

  /** Returns a stack whose planes are channels. */
  public static PlaneStack channels(int width, int height, int count, Voxel value) {
    return of(new StackShape(width, height, count, 1, 1), value);
  }

  /** Returns a stack whose planes are frames, 0.1 ns apart. */
  public static PlaneStack frames(int width, int height, int count, Voxel value) {
    StackShape shape = new StackShape(width, height, 1, 1, count);
    return of(shape.with(Dimension.T, Axis.of(Axis.Kind.T).scaled(0.1, "ns")), value);
  }

  /** Returns any stack. Its values are asked for once, in stack order. */
  public static PlaneStack of(StackShape shape, Voxel value) {
    double[][] planes = new double[shape.planes()][shape.width * shape.height];
    for (int plane = 0; plane < planes.length; plane++) {
      for (int i = 0; i < planes[plane].length; i++) {
        planes[plane][i] = value.at(i % shape.width, i / shape.width, plane);
      }
    }
    return PlaneStack.of(
        shape, index -> ArrayWeights.of(planes[index - 1], shape.width, shape.height));
  }

  public static Source source(Observation image) {
    return Source.of("test", image);
  }

  /** Returns settings for a quantity in sharp's tiles. */
  public static Settings sharp(Quantity quantity, double minWeight) {
    return Settings.ofMinWeight(minWeight).withQuantity(quantity).withAlgorithm(Algorithm.SHARP);
  }

  public static MapRun map(PlaneStack stack, Settings settings) {
    return map(Observation.of(stack), settings);
  }

  public static MapRun map(Observation image, Settings settings) {
    return MapRun.of(source(image), settings, Progress.NONE);
  }

  /** Returns a run's warnings as one text, worded as in a macro. */
  public static String warnings(MapRun run) {
    return Mention.asKeys(String.join("\n", new Summary(run.run()).warnings()));
  }

  /** Asserts that a map is refused in words that hold a text. */
  public static void assertRefused(String words, Observation image, Settings settings) {
    String message = assertThrows(TilingException.class, () -> map(image, settings)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Draws a Poisson count, in time that grows with its mean. */
  public static int poisson(Random random, double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /** The value of a pixel in a plane, from 0. */
  @FunctionalInterface
  public interface Voxel {
    double at(int x, int y, int plane);
  }
}
