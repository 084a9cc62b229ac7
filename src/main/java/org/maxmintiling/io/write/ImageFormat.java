package org.maxmintiling.io.write;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.write.image.FitsWriter;
import org.maxmintiling.io.write.image.ResultImage;
import org.maxmintiling.io.write.image.TiffWriter;

/** The formats in which images are written. */
public enum ImageFormat {
  TIFF(".tif"),
  FITS(".fits");

  final String ending;

  ImageFormat(String ending) {
    this.ending = ending;
  }

  /** Prepares an image that lies on the input of these results. */
  Draft draft(Path file, ResultImage image, Results results) {
    Geometry geometry = results.input.geometry;
    results
        .input
        .image()
        .flatMap(input -> rowOrderWarning(input, results.input.source().shape().height))
        .ifPresent(results.remarks()::warn);
    return WholeFile.draft(
        file,
        this == FITS
            ? out -> FitsWriter.write(image, geometry, out)
            : out -> TiffWriter.write(image, geometry, out));
  }

  /** Returns a warning if results in this format are upside down to their input for some. */
  private Optional<String> rowOrderWarning(OpenedImage input, int height) {
    if (this == TIFF) {
      return input.tiffResultWarning();
    }
    return input.geometry().rowsFlipped() || height == 1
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
