package org.maxmintiling.io.write;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** ImageJ's own TIFF form, on a stream: {@code FileSaver} hides failures, and needs a path. */
public final class Tiff {

  private Tiff() {}

  /** Writes an image with its calibration, slice labels and overlay. */
  public static void write(ImagePlus image, OutputStream out) throws IOException {
    FileSaver saver = new FileSaver(image);
    FileInfo info = image.getFileInfo();
    info.description = saver.getDescriptionString();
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
    new TiffEncoder(info).write(out);
  }
}
