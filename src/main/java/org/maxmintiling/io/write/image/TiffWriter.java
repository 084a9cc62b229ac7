package org.maxmintiling.io.write.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.maxmintiling.io.world.Geometry;

/**
 * Writes ImageJ's own TIFF form on a stream, since {@code FileSaver} hides failures and needs a
 * path. On their way, the bytes get an exact pixel size and any georeferencing.
 */
public final class TiffWriter {

  /** More than the header, the first directory and its values take, beside the description. */
  private static final int HEAD_BYTES = 512;

  private TiffWriter() {}

  /** Writes an image with its calibration, slice labels and overlay. Leaves the stream open. */
  public static void write(
      ImagePlus image, PixelMeaning meaning, Geometry geometry, OutputStream out)
      throws IOException {
    FileInfo info = describe(image);
    GeoDirectory geo =
        geometry.geoTags().map(tags -> new GeoDirectory(image, meaning, tags)).orElse(null);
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
