package org.maxmintiling.io.read.pixels;

import ij.ImagePlus;
import java.awt.image.ColorModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.UnitNames;
import org.maxmintiling.work.TilingException;

/** An image from a file: its planes with their axes, where it lies, and how it was read. */
public final class OpenedImage {
  /** Grids that agree to this share of a step are the same. */
  private static final double SAME_PLACE = 0.01;

  final String name;
  final PlaneStore pixels;
  final StackShape shape;
  private final Geometry geometry;
  private final Remarks remarks;

  /** The file's colours, or null for grey. */
  ColorModel palette;

  /** Gives a picture what ImageJ saved beside the pixels. */
  Consumer<ImagePlus> saved = image -> {};

  private float[] valueTable;

  /** Creates the result of a reader, whose remarks do not name the file. */
  public OpenedImage(
      String name, PlaneStore pixels, StackShape shape, Geometry geometry, Remarks remarks) {
    this.name = name;
    this.pixels = pixels;
    this.shape = shape;
    this.geometry = geometry;
    this.remarks = remarks;
    String across = shape.axis(Dimension.X).unit();
    String down = shape.axis(Dimension.Y).unit();
    if (!across.isEmpty()
        && !down.isEmpty()
        && UnitNames.factor(across, down).orElse(across.equalsIgnoreCase(down) ? 1 : 0) != 1) {
      remarks.warn(
          "X is in "
              + across
              + " and Y in "
              + down
              + ", so areas, spreads and the shapes of tiles mix the two. Give both one unit.");
    }
  }

  /** Sets the colours in which the file is shown, or null for grey. */
  public OpenedImage shownIn(ColorModel colours) {
    palette = colours;
    return this;
  }

  /**
   * Sets what a file of ImageJ's own adds: a value for each stored integer or null, and the rest.
   */
  public OpenedImage fromImagej(float[] table, Consumer<ImagePlus> rest) {
    valueTable = table;
    saved = rest;
    return this;
  }

  /** Returns the file's name, with the unit if one was chosen. */
  public String name() {
    return name;
  }

  /** Returns the exact values, with their axes. Any thread may read them. */
  public PlaneStack planes() {
    return PlaneStack.of(shape, index -> pixels.values(index - 1, valueTable));
  }

  /** Returns whether the values are the grey levels of RGB pixels. */
  public boolean isRgb() {
    return pixels.bitDepth() == 24;
  }

  /** Refuses another image that cannot be added to this one, pixel by pixel and plane by plane. */
  public void requireSameGrid(OpenedImage other) {
    for (Dimension dimension : Dimension.values()) {
      int length = shape.length(dimension);
      int others = other.shape.length(dimension);
      if (length != others) {
        throw unlike(
            other, "their lengths along " + dimension + " are " + length + " and " + others);
      }
      boolean matters = length > 1 || dimension == Dimension.X || dimension == Dimension.Y;
      if (matters && !agree(shape.axis(dimension), other.shape.axis(dimension), length)) {
        throw unlike(other, "their step, unit or origin along " + dimension + " differs");
      }
    }
    frame()
        .differenceFrom(other.frame(), shape.box())
        .ifPresent(
            cause -> {
              throw unlike(other, cause);
            });
  }

  private static boolean agree(Axis one, Axis other, int length) {
    return one.unit().equals(other.unit())
        && IntStream.of(0, length / 2, length)
            .allMatch(
                at ->
                    Math.abs(one.position(at) - other.position(at))
                        <= SAME_PLACE * Math.abs(one.step()));
  }

  private TilingException unlike(OpenedImage other, String cause) {
    return new TilingException(
        name
            + " and "
            + other.name
            + " cannot be combined: "
            + cause
            + ". Resample them to one grid first, or leave out --combine.");
  }

  /** Returns where the image lies, and whether its rows were flipped. */
  public Geometry geometry() {
    return geometry;
  }

  /** Returns the ways from the coordinates of regions to the image's pixels. */
  public Frame frame() {
    return Frame.ofImage(geometry, shape.height);
  }

  /** Returns the reasons why the image may not be the one that the user meant. */
  public List<String> warnings() {
    return remarks.warnings();
  }

  /** Returns how the file's metadata was applied, where the user could not tell otherwise. */
  public List<String> notes() {
    return remarks.notes();
  }

  /**
   * Returns a warning if just one of this image and another, such as its mask, was flipped.
   *
   * @param role what the user calls the other, such as "--mask cell.tif"
   */
  public Optional<String> rowOrderWarning(OpenedImage other, String role) {
    if (geometry.rowsFlipped() == other.geometry.rowsFlipped() || shape.height == 1) {
      return Optional.empty();
    }
    return Optional.of(
        "FITS rows are flipped when read, as in Fiji, and the rows of TIFF and other formats are "
            + "not. Only one of the input and "
            + role
            + " is FITS: they match as Fiji shows them, but are upside down to each other as "
            + "NumPy arrays. If you made them as arrays, save both as FITS.");
  }

  /** Returns the warning that is due when images of this one's tiles are written as TIFF. */
  public Optional<String> tiffResultWarning() {
    return geometry.rowsFlipped() && shape.height > 1
        ? Optional.of(
            "FITS rows are flipped when read, as in Fiji, and TIFF rows are not. The TIFF results "
                + "match the input as Fiji shows it, but are upside down to it as NumPy arrays. "
                + "Give --image-format fits for the input's row order and world coordinates.")
        : Optional.empty();
  }
}
