package org.maxmintiling.io.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.parquet.ParquetTable;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.raster.RasterImages;
import org.maxmintiling.io.read.text.TextImages;
import org.maxmintiling.io.read.tiff.TiffImages;
import org.maxmintiling.work.TilingException;

/** Opens images with their exact values, or says why it cannot. */
public final class ImageFiles {

  private ImageFiles() {}

  /**
   * Opens an image in the format that its content shows, titled with the file's name.
   *
   * @throws TilingException with a message that does not name the file
   */
  public static OpenedImage open(FileUnit source) {
    return open(source, Collections.emptyList());
  }

  /** Opens an image, and does not warn of its other units if they are among its companions. */
  public static OpenedImage open(FileUnit source, List<FileUnit> companions) {
    List<UnitName> inUse =
        companions.stream()
            .filter(other -> other.unit().isChosen() && other.path().equals(source.path()))
            .map(FileUnit::unit)
            .collect(Collectors.toList());
    return InputFile.read(source.path(), file -> read(file, source, inUse));
  }

  private static OpenedImage read(InputFile file, FileUnit source, List<UnitName> inUse)
      throws IOException {
    if (FitsImages.recognises(file)) {
      return FitsImages.read(file, source, inUse);
    }
    if (TiffImages.recognises(file)) {
      return TiffImages.read(notGzipped(file), source);
    }
    source.unit().requireNone();
    if (ParquetTable.recognises(file)) {
      throw new TilingException(
          "The file is a Parquet table. Tile it as points: --points X,Y --cell SIZE.");
    }
    return RasterImages.recognises(file)
        ? RasterImages.read(notGzipped(file))
        : TextImages.read(file);
  }

  private static InputFile notGzipped(InputFile file) {
    if (file.gzipped()) {
      throw new TilingException("Only FITS and text can be read gzipped. Unpack the file first.");
    }
    return file;
  }

  /** Returns whether a file in a folder counts as an image, by its name. Hidden files do not. */
  public static boolean hasImageName(Path path) {
    if (Extensions.has(path, Extensions.SHARED, ".gz")) {
      return mayBeFits(path);
    }
    return Extensions.has(path, Extensions.TIFF)
        || Extensions.has(path, Extensions.PICTURE)
        || Extensions.has(path, Extensions.TEXT, ".gz")
        || (Extensions.isFits(path) && !Extensions.has(path, Extensions.EVENTS, ".gz"));
  }

  /** A file that cannot be read counts, so that the run reports it. */
  private static boolean mayBeFits(Path path) {
    try {
      return InputFile.read(path, FitsImages::recognises);
    } catch (TilingException e) {
      return true;
    }
  }

  /** Returns NAME for NAME.ext, NAME.ext.gz, NAME.fits.fz and NAME.ome.tif. */
  public static String stem(String fileName) {
    String name = Extensions.without(fileName, ".gz", ".fz");
    int dot = name.lastIndexOf('.');
    return dot < 1 ? name : Extensions.without(name.substring(0, dot), ".ome");
  }
}
