package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.StackPlace;
import org.maxmintiling.weights.StackShape;

/** What results keep of their image: its title, dimensions and calibration, but no pixels. */
public final class ImageFrame {

  final StackShape shape;
  private final String title;
  private final Calibration calibration;
  private final boolean isHyperStack;
  private final boolean isVirtual;
  private final String[] sliceLabels;

  /** Notes an image's frame as it is now. */
  public ImageFrame(ImagePlus image) {
    title = image.getTitle();
    shape = ImageSources.shape(image);
    calibration = image.getCalibration().copy();
    isHyperStack = image.isHyperStack();
    isVirtual = shape.planes() > 1 && image.getImageStack().isVirtual();
    sliceLabels = new String[shape.planes()];
    if (sliceLabels.length > 1) {
      Arrays.setAll(sliceLabels, i -> image.getImageStack().getSliceLabel(i + 1));
    }
  }

  /** Creates the frame of a source that no image stands behind, such as a point table. */
  public ImageFrame(Source source, Calibration calibration) {
    title = source.title();
    shape = source.shape();
    this.calibration = calibration.copy();
    isHyperStack = false;
    isVirtual = false;
    sliceLabels = new String[shape.planes()];
  }

  /** Makes a ROI show on the planes of its tiling alone. */
  void place(Roi roi, StackPlace place) {
    boolean everyZ = shape.slices > 1 && place.z == 0;
    boolean everyT = shape.frames > 1 && place.t == 0;
    boolean partly = everyZ != everyT && shape.slices > 1 && shape.frames > 1;
    if (isHyperStack || shape.channels > 1 || partly) {
      roi.setPosition(place.channel, place.z, place.t);
    } else if (shape.planes() > 1) {
      roi.setPosition(
          everyZ || everyT ? 0 : Math.max(0, place.t - 1) * shape.slices + Math.max(1, place.z));
    }
  }

  /**
   * Returns a result image with a plane for each of this image's, under the same slice labels. It
   * is virtual if this one is, since that may be too large for memory.
   */
  ImagePlus likeThis(String what, IntFunction<float[]> pixelsAt) {
    if (isVirtual) {
      RunPictures.requireRoom(what, shape, 2 * Float.BYTES);
      return framed(
          what, shape, new PaintedStack(shape.width, shape.height, sliceLabels, pixelsAt));
    }
    ImagePlus result = result(what, shape, Float.BYTES, pixelsAt::apply);
    for (int i = 0; i < sliceLabels.length && sliceLabels.length > 1; i++) {
      result.getStack().setSliceLabel(sliceLabels[i], i + 1);
    }
    return result;
  }

  /**
   * Returns a result image with this calibration in space and time, and a display range that suits
   * all its planes.
   *
   * @param pixelsAt gives the array of each plane, from 0
   */
  ImagePlus result(String what, StackShape size, int bytesPerPixel, IntFunction<Object> pixelsAt) {
    // One more plane of 32 bits may be in the making.
    RunPictures.requireRoom(what, size, (double) size.planes() * bytesPerPixel + Float.BYTES);
    ImageStack stack = new ImageStack(size.width, size.height);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size.planes(); i++) {
      stack.addSlice(null, pixelsAt.apply(i));
      ImageProcessor plane = stack.getProcessor(i + 1);
      for (int p = plane.getPixelCount() - 1; p >= 0; p--) {
        float value = plane.getf(p);
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    ImagePlus result = framed(what, size, stack);
    if (least <= most) {
      result.setDisplayRange(least, most);
    }
    return result;
  }

  private ImagePlus framed(String what, StackShape size, ImageStack stack) {
    ImagePlus result =
        new ImagePlus(title.replaceFirst("\\.\\p{Alpha}\\w{1,3}$", "") + "-" + what, stack);
    if (stack.size() > 1) {
      result.setDimensions(size.channels, size.slices, size.frames);
      result.setOpenAsHyperStack(result.getNDimensions() > 3);
    }
    Calibration geometry = calibration.copy();
    geometry.disableDensityCalibration();
    result.setCalibration(geometry);
    return result;
  }
}
