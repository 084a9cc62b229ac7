package org.maxmintiling.run;

import org.maxmintiling.measure.Depths;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Refuses a source that is no volume, and warns where its depth is in doubt. */
final class VolumeAdvice {

  private static final String VOLUME = Key.PLANES.with(Planes.VOLUME);

  private VolumeAdvice() {}

  static void on(Source source, Settings settings, Remarks remarks) {
    if (settings.planes() != Planes.VOLUME) {
      return;
    }
    StackShape shape = source.shape();
    Slices.requireRows(source.observation().selection().bounds().height(), shape.slices);
    if (shape.slices > 1 && shape.axis(Dimension.Z).kind() == Axis.Kind.E) {
      throw new TilingException(
          VOLUME
              + " needs slices in depth, but these planes are a spectrum or a decay. Give "
              + Key.PLANES.with(Planes.SUM)
              + ".");
    }
    if (shape.slices == 1) {
      remarks.warn(
          VOLUME
              + " gave boxes that are one slice deep, as there is only one."
              + (shape.frames > 1
                  ? " If the " + shape.frames + " frames are slices, save them as Z."
                  : ""));
    } else if (!source.observation().isPoints()) {
      onSpacing(source, remarks);
    }
  }

  private static void onSpacing(Source source, Remarks remarks) {
    Depths depths = new Depths(source.shape());
    if (depths.hasSpacing() && depths.hasUnitOfX()) {
      return;
    }
    String unit = source.shape().axis(Dimension.X).unit();
    remarks.warn(
        (depths.hasSpacing()
                ? "The slice spacing is in "
                    + source.shape().axis(Dimension.Z).unit()
                    + " but the pixels are not"
                : "The stack gives no slice spacing")
            + ", so its slices are taken to be "
            + Numbers.text(depths.step())
            + (unit.isEmpty() ? "" : " " + unit)
            + " apart, and its pixels "
            + Numbers.rounded(source.coordinates().pixelWidth())
            + " wide. If that is wrong, so are the shapes of the boxes: calibrate the stack, as"
            + " Image > Properties does in Fiji.");
  }
}
