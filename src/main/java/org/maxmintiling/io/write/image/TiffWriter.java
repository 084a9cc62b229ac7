package org.maxmintiling.io.write.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.weights.StackShape;

/**
 * Writes ImageJ's own TIFF form on a stream, since {@code FileSaver} hides failures and needs a
 * path. On their way, the bytes get an exact pixel size and any georeferencing. The stream stays
 * open.
 */
public final class TiffWriter {

  /** More than the header, the first directory and its values take, beside the description. */
  private static final int HEAD_BYTES = 512;

  private static final int MOST_SHORT_LABELS = 0xffff;

  private TiffWriter() {}

  /** Writes a result a plane at a time: labels in 16 bits if they fit, and all else in 32. */
  public static void write(ResultImage result, Geometry geometry, OutputStream out)
      throws IOException {
    StackShape shape = result.shape;
    double[] range = result.displayRange();
    boolean asShorts = result.meaning == PixelMeaning.LABELS && range[1] <= MOST_SHORT_LABELS;
    // ImageJ describes only an image that it holds, so it gets one with a pixel a plane.
    ImagePlus standIn =
        new ImagePlus(
            "", ImageStack.create(1, 1, shape.planes(), asShorts ? Short.SIZE : Float.SIZE));
    ImagePluses.describe(standIn, shape);
    standIn.setDisplayRange(range[0], range[1]);
    standIn.setProperty("Info", String.join("\n", result.history));
    if (result.unit != null && !result.unit.isEmpty()) {
      standIn.getLocalCalibration().setValueUnit(result.unit);
    }
    FileInfo info = describe(standIn);
    info.width = shape.width;
    info.height = shape.height;
    info.virtualStack =
        new VirtualStack(shape.width, shape.height) {
          @Override
          public ImageProcessor getProcessor(int index) {
            ImageProcessor plane =
                new FloatProcessor(shape.width, shape.height, result.plane(index));
            return asShorts ? plane.convertToShort(false) : plane;
          }
        };
    info.pixels = shape.planes() == 1 ? info.virtualStack.getProcessor(1).getPixels() : null;
    write(info, shape.channels == shape.planes(), result.meaning, geometry, out);
  }

  /** Writes an image with its calibration, slice labels and overlay. */
  public static void write(ImagePlus image, Geometry geometry, OutputStream out)
      throws IOException {
    boolean asBands = image.getNChannels() == image.getStackSize() && image.getOverlay() == null;
    write(describe(image), asBands, PixelMeaning.VALUES, geometry, out);
  }

  private static void write(
      FileInfo info, boolean asBands, PixelMeaning meaning, Geometry geometry, OutputStream out)
      throws IOException {
    GeoDirectory geo =
        geometry.geoTags().map(tags -> new GeoDirectory(info, asBands, meaning, tags)).orElse(null);
    HeldHead stream =
        new HeldHead(
            out,
            HEAD_BYTES + info.description.length(),
            head -> {
              FirstDirectory directory = new FirstDirectory(head);
              Resolution.refine(directory, info);
              if (geo != null) {
                geo.replace(directory);
              }
            });
    new TiffEncoder(info).write(stream);
    long length = stream.finish();
    if (geo != null) {
      geo.append(length, out);
    }
  }

  private static FileInfo describe(ImagePlus image) {
    Calibration original = image.getCalibration();
    image.setCalibration(Resolution.inRange(original));
    FileSaver saver = new FileSaver(image);
    FileInfo info = image.getFileInfo();
    info.description = saver.getDescriptionString();
    image.setCalibration(original);
    info.info = image.getInfoProperty();
    info.sliceLabels = image.getStack().getSliceLabels();
    info.properties = image.getPropertiesAsArray();
    if (image.getOverlay() != null) {
      info.overlay =
          Arrays.stream(image.getOverlay().toArray())
              .map(RoiEncoder::saveAsByteArray)
              .toArray(byte[][]::new);
    }
    if (image.isComposite()) {
      saver.saveDisplayRangesAndLuts(image, info);
    }
    return info;
  }
}
