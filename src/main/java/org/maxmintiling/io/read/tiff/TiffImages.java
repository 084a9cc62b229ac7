package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import ij.LookUpTable;
import ij.measure.Calibration;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.List;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;

/** Reads a TIFF as the image that Fiji would show. */
public final class TiffImages {

  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;
  private static final double SCREEN_DPI = 72;

  private TiffImages() {}

  /** Returns whether the file starts as a TIFF or BigTIFF does. */
  public static boolean recognises(InputFile file) {
    return file.startsWith("II*\0")
        || file.startsWith("MM\0*")
        || file.startsWith("II+\0")
        || file.startsWith("MM\0+");
  }

  /** Reads a file that {@link #recognises} accepts. */
  public static OpenedImage read(InputFile input) throws IOException {
    try (TiffFile file = new TiffFile(input.path(), input.head())) {
      List<Directory> directories = file.directories();
      Directory head = directories.get(0);
      if (head.has(Tag.ZEISS_LSM) && file.size() > 1L << 32) {
        throw Refusals.unsupported("A Zeiss LSM file of more than 4 GB");
      }
      // Micro-Manager writes both descriptions, each in a tag of its own.
      ImageJDescription imagej =
          new ImageJDescription(head.text(Tag.DESCRIPTION, ImageJDescription::isImagej));
      String xml = head.text(Tag.DESCRIPTION, OmeXml::isOme);
      OmeImage ome = xml.isEmpty() ? null : OmeXml.image(xml, FileNames.name(input.path()));
      Remarks remarks = new Remarks();
      PageStack stack =
          ome == null
              ? new PageStack(file, directories, imagej, remarks)
              : new PageStack(file, directories, ome, remarks);
      if (ome == null
          && !xml.isEmpty()
          && !imagej.isPresent()
          && stack.arrangement().pages.length > 1) {
        remarks.warn(
            "The OME description is in another file, or does not name this one. The pages were "
                + "read as one plain stack, with any channels mixed. If the file was renamed, give "
                + "it its old name; otherwise save it again with Bio-Formats.");
      }
      ImagePlus image = toImage(input.name(), stack);
      Directory first = stack.first().tags;
      setResolution(first, image.getLocalCalibration(), imagej.isPresent() && ome == null);
      if (ome != null) {
        ome.calibrate(stack.arrangement(), image.getLocalCalibration());
      } else if (imagej.isPresent()) {
        imagej.calibrate(image);
      }
      if (head.has(Tag.IMAGEJ_METADATA)) {
        ImageJRois.restore(head, image);
      }
      if (first.real(Tag.ORIENTATION) > 1) {
        remarks.note("The TIFF asks to be shown turned or mirrored. As in Fiji, it was not.");
      }
      GeoTiffs.checkSidecars(input.path(), first, remarks);
      Geometry geometry = GeoTiffs.place(first, image.getLocalCalibration(), remarks);
      return new OpenedImage(image, geometry, remarks);
    }
  }

  private static ImagePlus toImage(String title, PageStack stack) throws IOException {
    Page page = stack.first();
    long[] extra = page.tags.numbers(Tag.EXTRA_SAMPLES);
    boolean rgb = page.isColour();
    boolean alpha =
        (rgb && page.samples == 4) || (extra.length > 0 && extra[extra.length - 1] != 0);
    PlaneStore planes = stack.read();
    int samples = planes.combineSamples(page.samples, rgb, alpha);
    Arrangement arrangement = stack.arrangement();
    return planes.toImage(title, arrangement.channels * samples, arrangement.frames, lut(page));
  }

  private static ColorModel lut(Page page) throws IOException {
    long[] map = page.tags.numbers(Tag.COLOR_MAP);
    int size = map.length / 3;
    if (size < 2 || size > 256) {
      return page.photometric == Page.MIN_IS_WHITE
          ? LookUpTable.createGrayscaleColorModel(true)
          : null;
    }
    // Some writers store 8-bit colours where 16-bit ones belong.
    int shift = 0;
    for (long colour : map) {
      shift = colour > 255 ? 8 : shift;
    }
    byte[][] colours = new byte[3][256];
    for (int c = 0; c < 3; c++) {
      for (int i = 0; i < 256; i++) {
        colours[c][i] = (byte) (map[c * size + Math.min(i, size - 1)] >> shift);
      }
    }
    return new IndexColorModel(8, 256, colours[0], colours[1], colours[2]);
  }

  /** Reads the resolution tags as ImageJ does, so that both give the same calibrated columns. */
  private static void setResolution(Directory tags, Calibration calibration, boolean fromImagej)
      throws IOException {
    double across = tags.real(Tag.X_RESOLUTION);
    double down = tags.real(Tag.Y_RESOLUTION);
    long unit = tags.number(Tag.RESOLUTION_UNIT, 0);
    if (!isUsable(across) || (unit == 0 && !fromImagej) || (unit == INCH && across == SCREEN_DPI)) {
      return;
    }
    calibration.pixelWidth = 1 / across;
    calibration.pixelHeight = 1 / (isUsable(down) ? down : across);
    if (unit == INCH) {
      calibration.setUnit("inch");
    } else if (unit == CENTIMETRE && calibration.pixelWidth <= 0.001 && !fromImagej) {
      calibration.pixelWidth *= 1e4;
      calibration.pixelHeight *= 1e4;
      calibration.setUnit("um");
    } else if (unit == CENTIMETRE) {
      calibration.setUnit("cm");
    }
  }

  private static boolean isUsable(double resolution) {
    return resolution > 0 && resolution < Double.POSITIVE_INFINITY;
  }
}
