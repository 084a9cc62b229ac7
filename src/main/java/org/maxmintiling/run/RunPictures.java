package org.maxmintiling.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * A run's tiles painted into planes of the image's size: one for each group of its positions, or
 * for each slice of a volume.
 */
public final class RunPictures {

  private RunPictures() {}

  /** Returns a plane, from 0, with each tile's number, and 0 in the rest. */
  public static int[] labels(Run run, int plane) {
    StackShape shape = run.source().shape();
    int[] pixels = new int[shape.width * shape.height];
    shownIn(run, plane).ifPresent(tiled -> tiled.bins().paintNumbers(pixels, shape.width, plane));
    return pixels;
  }

  /** Returns a plane with each tile's mean weight, and NaN in the rest. */
  public static float[] means(Run run, int plane) {
    return painted(run, plane, tiled -> bin -> tiled.tiles().get(bin).mean());
  }

  /** Returns a plane with any value for each bin of its tiling, and NaN in the rest. */
  public static float[] painted(
      Run run, int plane, Function<TiledPlane, IntToDoubleFunction> values) {
    StackShape shape = run.source().shape();
    float[] pixels = new float[shape.width * shape.height];
    Arrays.fill(pixels, Float.NaN);
    shownIn(run, plane)
        .ifPresent(tiled -> tiled.bins().paint(pixels, shape.width, plane, values.apply(tiled)));
    return pixels;
  }

  /** Refuses a picture that an array or the heap cannot hold. */
  public static void requireRoom(String what, StackShape shape, double bytesPerPixel) {
    double pixels = (double) shape.width * shape.height;
    String job = "The " + what + " image of " + shape.box().size() + " pixels";
    if (pixels > Memory.LONGEST_ARRAY) {
      throw new TilingException(job + " passes the limit of 2^31 pixels. Leave it out.");
    }
    Memory.require(pixels * bytesPerPixel, job, "Leave it out");
  }

  private static Optional<TiledPlane> shownIn(Run run, int plane) {
    return run.planes().stream()
        .filter(tiled -> tiled.bins().isVolume() || tiled.group() == plane)
        .findFirst();
  }
}
