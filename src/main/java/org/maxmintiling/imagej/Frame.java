package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.Arrays;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** What results keep of their image: its title, dimensions and calibration, but no pixels. */
final class Frame {

  final String title;
  final int width;
  final int height;
  final int channels;
  final int slices;
  final int frames;
  final Calibration calibration;

  Frame(ImagePlus image) {
    title = image.getTitle();
    width = image.getWidth();
    height = image.getHeight();
    channels = image.getNChannels();
    slices = image.getNSlices();
    frames = image.getNFrames();
    calibration = image.getCalibration().copy();
  }

  Frame(String title, int width, int height, Calibration calibration) {
    this.title = title;
    this.width = width;
    this.height = height;
    channels = 1;
    slices = 1;
    frames = 1;
    this.calibration = calibration.copy();
  }

  /** Refuses a result image that ImageJ or the heap cannot hold. */
  void requireRoom(String what, int planes, int bytesPerPixel) {
    double pixels = (double) width * height;
    String job = "The " + what + " image of " + width + " x " + height + " pixels";
    if (pixels > Memory.LONGEST_ARRAY) {
      throw new TilingException(job + " passes ImageJ's limit of 2^31 pixels. Leave it out.");
    }
    Memory.require(pixels * planes * bytesPerPixel, job, "Leave it out");
  }

  float[] newPlane(float value) {
    float[] plane = new float[width * height];
    Arrays.fill(plane, value);
    return plane;
  }

  /**
   * Returns a result image with this calibration in space and time, and a display range that suits
   * all its planes. A stack takes this Z and T, and as many channels as then remain.
   */
  ImagePlus result(String what, ImageStack stack) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= stack.size(); i++) {
      ImageProcessor plane = stack.getProcessor(i);
      for (int p = plane.getPixelCount() - 1; p >= 0; p--) {
        float value = plane.getf(p);
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    ImagePlus result =
        new ImagePlus(title.replaceFirst("\\.\\p{Alpha}\\w{1,3}$", "") + "-" + what, stack);
    if (stack.size() > 1) {
      result.setDimensions(stack.size() / (slices * frames), slices, frames);
      result.setOpenAsHyperStack(result.getNDimensions() > 3);
    }
    Calibration geometry = calibration.copy();
    geometry.disableDensityCalibration();
    result.setCalibration(geometry);
    if (least <= most) {
      result.setDisplayRange(least, most);
    }
    return result;
  }
}
