package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** An image's calibration as the axes of its stack. */
final class ImageAxes {

  /** Units in which slices are a decay or a spectrum, and no depth. */
  private static final Pattern SPECTRAL = Pattern.compile("(?i)[pn]s(ec)?|[km]?eV");

  private ImageAxes() {}

  /** Returns an image's dimensions, with its calibration as it is now. */
  static StackShape of(ImagePlus image) {
    Calibration scale = image.getCalibration().copy();
    int height = image.getHeight();
    DoubleUnaryOperator ys = y -> scale.getY(y, height);
    double down = Math.copySign(scale.pixelHeight, ys.applyAsDouble(1) - ys.applyAsDouble(0));
    return new StackShape(
            image.getWidth(), height, image.getNChannels(), image.getNSlices(), image.getNFrames())
        .with(
            Dimension.X,
            Axis.of(Axis.Kind.X)
                .scaled(scale.pixelWidth, unit(scale.getXUnit()))
                .at(scale.xOrigin, 0)
                .withPositions(scale::getX))
        .with(
            Dimension.Y,
            Axis.of(Axis.Kind.Y)
                .scaled(down, unit(scale.getYUnit()))
                .at(0, ys.applyAsDouble(0))
                .withPositions(ys))
        .with(Dimension.Z, slices(scale))
        .with(Dimension.T, frames(scale));
  }

  /** A depth of 1 in the unit of X is what ImageJ gives a stack whose Z nobody has calibrated. */
  private static Axis slices(Calibration scale) {
    String unit = unit(scale.getZUnit());
    if (scale.pixelDepth == 1 && scale.getZUnit().equals(scale.getXUnit())) {
      return Axis.of(Axis.Kind.Z).at(scale.zOrigin, 0);
    }
    return Axis.of(SPECTRAL.matcher(unit).matches() ? Axis.Kind.E : Axis.Kind.Z)
        .scaled(scale.pixelDepth, unit)
        .at(scale.zOrigin, 0);
  }

  private static Axis frames(Calibration scale) {
    Axis frames = Axis.of(Axis.Kind.T);
    return scale.frameInterval > 0
        ? frames.scaled(scale.frameInterval, scale.getTimeUnit())
        : frames;
  }

  private static String unit(String name) {
    return name.matches("pixels?") ? "" : name.trim();
  }
}
