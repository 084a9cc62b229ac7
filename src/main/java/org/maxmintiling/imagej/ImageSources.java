package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/** An ImageJ image and its ROIs as what a run takes. */
public final class ImageSources {

  private ImageSources() {}

  /** Returns an image's dimensions, with their axes. */
  public static StackShape shape(ImagePlus image) {
    return ImageAxes.of(image);
  }

  /** Returns an image's planes, which are read as they are asked for. */
  public static PlaneStack planes(ImagePlus image) {
    StackShape shape = shape(image);
    return new PlaneStack() {
      @Override
      public StackShape shape() {
        return shape;
      }

      @Override
      public Weights plane(int index) {
        return PlaneValues.of(image, index);
      }

      @Override
      public Weights foreground(int index) {
        return PlaneValues.foreground(image, index);
      }
    };
  }

  /** Returns an image within a ROI, as {@link #selection} reads it. Add any companions to it. */
  public static Observation observe(ImagePlus image, Roi roi) {
    return Observation.of(planes(image)).with(selection(shape(image).box(), roi));
  }

  /** Selects the pixels that Measure counts in an area ROI. Null, a line or a point selects all. */
  public static Selection selection(Box image, Roi roi) {
    if (roi == null || !roi.isArea()) {
      return Selection.of(image);
    }
    Box box = bounds(roi);
    Box inside = box.intersection(image);
    if (inside.isEmpty()) {
      throw new TilingException("The selection lies outside the image. Move or remove it.");
    }
    ImageProcessor mask = roi.getMask();
    return mask == null
        ? Selection.of(inside)
        : Selection.where(inside, (x, y) -> mask.getPixel(x - box.x0, y - box.y0) != 0);
  }

  static Box bounds(Roi roi) {
    Rectangle box = roi.getBounds();
    return Box.ofSize(box.x, box.y, box.width, box.height);
  }

  /** Returns the source of an image that Fiji has open, which has a current plane. */
  public static Source shown(ImagePlus image, Observation pixels) {
    return new Source(image.getTitle(), pixels, image.getCurrentSlice());
  }
}
