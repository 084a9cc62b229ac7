package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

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

  /**
   * Makes a ROI show on the planes of its tiling alone. Each place counts from 1, with 0 for all.
   */
  void place(Roi roi, int channel, int z, int t) {
    boolean everyZ = shape.slices > 1 && z == 0;
    boolean everyT = shape.frames > 1 && t == 0;
    boolean partly = everyZ != everyT && shape.slices > 1 && shape.frames > 1;
    if (isHyperStack || shape.channels > 1 || partly) {
      roi.setPosition(channel, z, t);
    } else if (shape.planes() > 1) {
      roi.setPosition(everyZ || everyT ? 0 : Math.max(0, t - 1) * shape.slices + Math.max(1, z));
    }
  }

  /**
   * Returns a result image that has this one's planes and slice labels, or else bands for channels.
   * It is virtual if this one is, since that may be too large for memory.
   */
  ImagePlus likeThis(String what, StackShape size, IntFunction<float[]> pixelsAt, Work work) {
    String[] labels = new String[size.planes()];
    Axis channels = size.axis(Dimension.C);
    Arrays.setAll(
        labels,
        i ->
            channels.label(0).isEmpty() && labels.length == sliceLabels.length
                ? sliceLabels[i]
                : channels.label(size.channel(i + 1)));
    if (isVirtual && labels.length > 1) {
      RunPictures.requireRoom(what, size, 2 * Float.BYTES);
      return framed(what, size, new PaintedStack(size.width, size.height, labels, pixelsAt));
    }
    ImagePlus result = result(what, size, Float.BYTES, pixelsAt::apply, work);
    for (int i = 0; i < labels.length && labels.length > 1; i++) {
      result.getStack().setSliceLabel(labels[i], i + 1);
    }
    return result;
  }

  /**
   * Returns a result image with this calibration in space and time.
   *
   * @param pixelsAt gives the array of each plane, from 0, on any of the work's threads
   */
  ImagePlus result(
      String what, StackShape size, int bytesPerPixel, IntFunction<Object> pixelsAt, Work work) {
    // One more plane of 32 bits may be in the making.
    RunPictures.requireRoom(what, size, (double) size.planes() * bytesPerPixel + Float.BYTES);
    Object[] planes = new Object[size.planes()];
    work.forEach(
        planes.length,
        i -> {
          work.checkCancelled();
          planes[i] = pixelsAt.apply(i);
        });
    ImageStack stack = new ImageStack(size.width, size.height);
    Arrays.stream(planes).forEach(plane -> stack.addSlice(null, plane));
    return framed(what, size, stack);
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
