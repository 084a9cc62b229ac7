package org.maxmintiling.io.read.pixels;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Turns planes with axes into ImageJ's images, for outputs that are ImageJ's own files. */
public final class ImagePluses {
  private ImagePluses() {}

  /** Returns a picture that shares a file's pixels, with its colours, selection and overlay. */
  public static ImagePlus of(OpenedImage file) {
    PlaneStore pixels = file.pixels;
    ImageStack stack =
        new ImageStack(file.shape.width, file.shape.height, file.isRgb() ? null : file.palette);
    for (int plane = 0; plane < pixels.count(); plane++) {
      stack.addSlice(null, narrowed(pixels.array(plane)));
    }
    ImagePlus image = new ImagePlus(file.name, stack);
    describe(image, file.shape);
    if (pixels.isOffset()) {
      image.getLocalCalibration().setSigned16BitCalibration();
    }
    file.saved.accept(image);
    return image;
  }

  /**
   * Gives an image with as many planes the dimensions, calibration and channel names of a shape.
   */
  public static void describe(ImagePlus image, StackShape shape) {
    image.setDimensions(shape.channels, shape.slices, shape.frames);
    image.setOpenAsHyperStack(shape.channels > 1 || image.getNDimensions() > 3);
    Calibration scale = image.getLocalCalibration();
    Axis x = shape.axis(Dimension.X);
    scale.pixelWidth = x.step();
    scale.xOrigin = x.origin();
    scale.setUnit(x.unit());
    Axis y = shape.axis(Dimension.Y);
    scale.pixelHeight = Math.abs(y.step());
    scale.setInvertY(y.step() < 0);
    // With an origin of exactly 0, ImageJ would count up from the last row.
    scale.yOrigin = y.step() < 0 && y.origin() == 0 ? Double.MIN_VALUE : y.origin();
    scale.setYUnit(y.unit().isEmpty() || y.unit().equals(x.unit()) ? null : y.unit());
    Axis z = shape.axis(Dimension.Z);
    // ImageJ has no axis that runs backwards or in uneven steps.
    if (z.step() > 0 && isEven(z, shape.slices)) {
      scale.pixelDepth = z.step();
      scale.zOrigin = z.origin();
      scale.setZUnit(z.unit().isEmpty() || z.unit().equals(x.unit()) ? null : z.unit());
    }
    Axis t = shape.axis(Dimension.T);
    if (t.isCalibrated() && t.step() > 0 && isEven(t, shape.frames)) {
      scale.frameInterval = t.step();
      scale.setTimeUnit(t.unit().equals("s") ? "sec" : t.unit());
    }
    for (int index = 1; shape.channels > 1 && index <= shape.planes(); index++) {
      String label = shape.axis(Dimension.C).label(shape.channel(index));
      if (!label.isEmpty()) {
        image.getStack().setSliceLabel(label, index);
      }
    }
  }

  private static boolean isEven(Axis axis, int length) {
    return Math.abs((axis.position(length) - axis.start()) / axis.step() - length) < 0.01;
  }

  /** ImageJ has no doubles. */
  private static Object narrowed(Object plane) {
    if (!(plane instanceof double[])) {
      return plane;
    }
    double[] exact = (double[]) plane;
    Bytes.reserve((double) exact.length * Float.BYTES);
    return new FloatProcessor(exact.length, 1, exact).getPixels();
  }
}
