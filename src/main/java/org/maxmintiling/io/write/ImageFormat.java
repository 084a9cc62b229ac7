package org.maxmintiling.io.write;

import ij.ImagePlus;
import java.util.Locale;
import java.util.Optional;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.write.image.FitsWriter;
import org.maxmintiling.io.write.image.PixelMeaning;
import org.maxmintiling.io.write.image.TiffWriter;

/** The formats in which label, mean and binned images are written. */
public enum ImageFormat {
  TIFF(".tif"),
  FITS(".fits");

  final String ending;

  ImageFormat(String ending) {
    this.ending = ending;
  }

  /** Returns the bytes of an image that lies on an input of this geometry. */
  WholeFile.Content content(ImagePlus image, PixelMeaning meaning, Geometry geometry) {
    return this == FITS
        ? out -> FitsWriter.write(image, meaning, geometry, out)
        : out -> TiffWriter.write(image, meaning, geometry, out);
  }

  /** Returns a warning if results in this format are upside down to their input for some. */
  Optional<String> rowOrderWarning(OpenedImage input) {
    if (this == TIFF) {
      return input.tiffResultWarning();
    }
    return input.geometry().rowsFlipped() || input.image().getHeight() == 1
        ? Optional.empty()
        : Optional.of(
            "The input is not FITS, and the FITS results keep its row order. They match it as NumPy"
                + " arrays, but Fiji and DS9 show them upside down. Give --image-format tiff to"
                + " view them there.");
  }

  /** Returns the name that {@code --image-format} uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
