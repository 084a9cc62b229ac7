package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Reads a TIFF, with the axes that its description gives. */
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

  /** Reads a file that {@link #recognises} accepts, or the chosen series of an OME-TIFF. */
  public static OpenedImage read(InputFile input, FileUnit source) throws IOException {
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
      Remarks remarks = new Remarks();
      OmeImage ome = xml.isEmpty() ? null : OmeXml.image(xml, input.name(), source.unit(), remarks);
      if (ome == null) {
        source.unit().requireNone();
      }
      PageStack stack =
          ome == null
              ? new PageStack(file, directories, imagej, remarks)
              : new PageStack(file, directories, ome, remarks);
      Page page = stack.first();
      PlaneStore planes = stack.read();
      StackShape shape;
      ShapedDescription shaped = new ShapedDescription(page);
      if (ome == null && !imagej.isPresent() && shaped.sorts(planes, remarks)) {
        planes = shaped.sort(planes);
        if (shaped.keepsSamples()) {
          combineSamples(page, planes);
        }
        shape = shaped.shape(planes);
      } else {
        int channels = stack.arrangement().channels * combineSamples(page, planes);
        shape =
            planes
                .shape(channels, stack.arrangement().frames)
                .with(Dimension.Z, Axis.of(ome == null ? Axis.Kind.PLANES : Axis.Kind.Z));
      }
      shape = withResolution(shape, page.tags, imagej.isPresent() && ome == null);
      if (ome != null) {
        shape = ome.calibrate(shape);
      } else if (imagej.isPresent()) {
        shape = imagej.calibrate(shape);
      } else if (!xml.isEmpty() && stack.arrangement().pages.length > 1) {
        remarks.warn(
            "The OME description is in another file, or does not name this one. The pages were "
                + "read as one plain stack, with any channels mixed. If the file was renamed, give "
                + "it its old name; otherwise save it again with Bio-Formats.");
      }

      if (page.tags.real(Tag.ORIENTATION) > 1) {
        remarks.note("The TIFF asks to be shown turned or mirrored. As in Fiji, it was not.");
      }
      GeoTiffs.checkSidecars(input.path(), page.tags, remarks);
      Geometry geometry = GeoTiffs.place(page.tags);
      shape = GeoTiffs.calibrate(shape, geometry, remarks);
      Consumer<ImagePlus> values = ome == null ? imagej.values() : image -> {};
      return new OpenedImage(source.name(), planes, shape, geometry, remarks)
          .shownIn(lut(page))
          .fromImagej(
              ome == null ? imagej.valueTable(planes.bitDepth()) : null,
              values.andThen(ImageJRois.read(head)));
    }
  }

  private static int combineSamples(Page page, PlaneStore planes) throws IOException {
    long[] extra = page.tags.numbers(Tag.EXTRA_SAMPLES);
    boolean alpha =
        (page.isColour() && page.samples == 4)
            || (extra.length > 0 && extra[extra.length - 1] != 0);
    return planes.combineSamples(page.samples, page.isColour(), alpha);
  }

  private static ColorModel lut(Page page) throws IOException {
    long[] map = page.tags.numbers(Tag.COLOR_MAP);
    int size = map.length / 3;
    if (size < 2 || size > 256) {
      if (page.photometric != Page.MIN_IS_WHITE) {
        return null;
      }
      size = 256;
      map = LongStream.range(0, 3 * 256).map(i -> 255 - i % 256).toArray();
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
  private static StackShape withResolution(StackShape shape, Directory tags, boolean fromImagej)
      throws IOException {
    double across = tags.real(Tag.X_RESOLUTION);
    double down = tags.real(Tag.Y_RESOLUTION);
    long unit = tags.number(Tag.RESOLUTION_UNIT, 0);
    if (!isUsable(across) || (unit == 0 && !fromImagej) || (unit == INCH && across == SCREEN_DPI)) {
      return shape;
    }
    boolean small = unit == CENTIMETRE && 1 / across <= 0.001 && !fromImagej;
    double factor = small ? 1e4 : 1;
    String name =
        small ? OmeImage.MICROMETRE : unit == CENTIMETRE ? "cm" : unit == INCH ? "inch" : "";
    return shape
        .with(Dimension.X, Axis.of(Axis.Kind.X).scaled(1 / across * factor, name))
        .with(
            Dimension.Y,
            Axis.of(Axis.Kind.Y).scaled(1 / (isUsable(down) ? down : across) * factor, name));
  }

  private static boolean isUsable(double resolution) {
    return resolution > 0 && resolution < Double.POSITIVE_INFINITY;
  }
}
