package org.maxmintiling.io.read.pixels;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;

/** An image from a file, where it lies, and what its user should know of how it was read. */
public final class OpenedImage {

  private final ImagePlus image;
  private final Geometry geometry;
  private final Remarks remarks;

  /** Creates the result of a reader, whose remarks do not name the file. */
  public OpenedImage(ImagePlus image, Geometry geometry, Remarks remarks) {
    this.image = image;
    this.geometry = geometry;
    this.remarks = remarks;
  }

  /** Returns an image of which there is nothing more to say. */
  public static OpenedImage plain(ImagePlus image) {
    return new OpenedImage(image, Geometry.PIXELS, new Remarks());
  }

  /** Returns the pixels and their calibration. */
  public ImagePlus image() {
    return image;
  }

  /** Returns where the image lies, and whether its rows were flipped. */
  public Geometry geometry() {
    return geometry;
  }

  /** Returns the ways from the coordinates of regions to the image's pixels. */
  public Frame frame() {
    return Frame.ofImage(geometry, image.getHeight());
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
    if (geometry.rowsFlipped() == other.geometry.rowsFlipped() || image.getHeight() == 1) {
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
    return geometry.rowsFlipped() && image.getHeight() > 1
        ? Optional.of(
            "FITS rows are flipped when read, as in Fiji, and TIFF rows are not. The TIFF results "
                + "match the input as Fiji shows it, but are upside down to it as NumPy arrays. "
                + "Give --image-format fits for the input's row order and world coordinates.")
        : Optional.empty();
  }
}
