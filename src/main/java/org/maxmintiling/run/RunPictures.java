package org.maxmintiling.run;

import java.util.Arrays;
import java.util.Optional;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** A run's tiles painted into planes of the image's size, one for each group of its positions. */
public final class RunPictures {

  private RunPictures() {}

  /** Returns the plane of a group with each tile's number, and 0 in the rest. */
  public static int[] labels(Run run, int group) {
    StackShape shape = run.source().shape();
    int[] pixels = new int[shape.width * shape.height];
    planeOf(run, group).ifPresent(plane -> plane.stencil().paintNumbers(pixels, shape.width));
    return pixels;
  }

  /** Returns the plane of a group with each tile's mean weight, and NaN in the rest. */
  public static float[] means(Run run, int group) {
    StackShape shape = run.source().shape();
    float[] pixels = new float[shape.width * shape.height];
    Arrays.fill(pixels, Float.NaN);
    planeOf(run, group)
        .ifPresent(
            plane ->
                plane.stencil().paint(pixels, shape.width, bin -> plane.tiles().get(bin).mean()));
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

  private static Optional<TiledPlane> planeOf(Run run, int group) {
    return run.planes().stream().filter(plane -> plane.group() == group).findFirst();
  }
}
