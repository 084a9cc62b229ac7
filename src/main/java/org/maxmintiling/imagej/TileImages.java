package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/**
 * Pictures of a run, of the image's size and calibration. With {@code planes=each} they have a
 * plane for every position in Z and T.
 */
public final class TileImages {

  private static final int SHORT_LABELS = 0xffff;
  private static final int FLOAT_LABELS = 1 << 24;

  private TileImages() {}

  /** Paints each tile with its number, and the rest with 0: in 16 bits if they fit, else in 32. */
  public static ImagePlus labels(ImageTiling run) {
    if (run.size() > FLOAT_LABELS) {
      throw new TilingException(
          "A label image can tell "
              + FLOAT_LABELS
              + " tiles apart, but there are "
              + run.size()
              + ". Raise W, or leave the labels out.");
    }
    return paint(
        run, "labels", 0, run.size() <= SHORT_LABELS, plane -> i -> plane.firstNumber() + i);
  }

  /** Paints each tile with its mean weight, and the rest with NaN, in 32 bits. */
  public static ImagePlus means(ImageTiling run) {
    return paint(
        run, "means", Float.NaN, false, plane -> i -> plane.tiling().tiles().get(i).mean());
  }

  /** Shows the weights of a run that has no image of its own, in 32 bits. */
  public static ImagePlus weights(ImageTiling run) {
    Frame frame = run.frame;
    frame.requireRoom("overlay", 1, Float.BYTES);
    float[] pixels = frame.newPlane(0);
    Weights.Reader reader = run.firstWeights().reader();
    double[] row = new double[frame.width];
    for (int y = 0; y < frame.height; y++) {
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length; x++) {
        pixels[y * row.length + x] = (float) row[x];
      }
    }
    ImageStack stack = new ImageStack(frame.width, frame.height);
    stack.addSlice(null, pixels);
    return frame.result("weights", stack);
  }

  private static ImagePlus paint(
      ImageTiling run,
      String what,
      float rest,
      boolean asShorts,
      Function<PlaneTiling, IntToDoubleFunction> values) {
    Frame frame = run.frame;
    PlaneTiling[] byPosition =
        new PlaneTiling[run.settings().planes() == Planes.EACH ? frame.slices * frame.frames : 1];
    for (PlaneTiling plane : run.planes()) {
      byPosition[byPosition.length == 1 ? 0 : (plane.slice() - 1) / frame.channels] = plane;
    }
    frame.requireRoom(what, byPosition.length + (asShorts ? 2 : 0), asShorts ? 2 : 4);
    ImageStack stack = new ImageStack(frame.width, frame.height);
    for (PlaneTiling plane : byPosition) {
      float[] pixels = frame.newPlane(rest);
      if (plane != null) {
        plane.stencil.paint(pixels, frame.width, values.apply(plane));
      }
      stack.addSlice(null, asShorts ? shorts(pixels) : pixels);
    }
    return frame.result(what, stack);
  }

  private static short[] shorts(float[] labels) {
    short[] shorts = new short[labels.length];
    for (int i = 0; i < labels.length; i++) {
      shorts[i] = (short) (int) labels[i];
    }
    return shorts;
  }
}
