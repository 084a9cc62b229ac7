package org.maxmintiling.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.raster.RasterImages;
import org.maxmintiling.io.read.tiff.TiffImages;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;

/** The bins that {@code apply} measures in, from a tile table or a label image. */
interface GivenTiles {

  /** Reads a file, given the summary beside it if that still describes it. */
  static GivenTiles read(FileUnit file, Optional<SummaryFile> summary, CompanionFiles companions) {
    boolean isImage =
        file.unit().isChosen()
            || Messages.naming(
                "table " + file.name(),
                () ->
                    InputFile.read(
                        file.path(),
                        bytes ->
                            FitsImages.recognises(bytes)
                                || TiffImages.recognises(bytes)
                                || RasterImages.recognises(bytes)));
    return isImage
        ? new LabelBins(file, summary, companions)
        : new TableBins(file.path(), summary, companions);
  }

  /** Returns the summary of the run that wrote a table or a label image. */
  static Optional<SummaryFile> summaryBeside(Path file, Remarks remarks) {
    String name = FileNames.name(file);
    String summaryName = name.replaceFirst("\\.(tiles|labels)\\.\\w+$", SummaryFile.SUFFIX);
    Path beside = FileNames.resolve(file.getParent(), summaryName);
    if (summaryName.equals(name) || !Files.exists(beside)) {
      return Optional.empty();
    }
    Optional<SummaryFile> summary = SummaryFile.read(beside);
    if (!summary.isPresent()) {
      remarks.warn(summaryName + " cannot be read as a summary, so it is not used.");
    } else if (!summary.get().hasKnownFormat()) {
      remarks.warn("A later version wrote " + summaryName + ", so it is not used.");
    }
    return summary.filter(run -> run.describes(file));
  }

  /** Returns which planes share a tiling, as far as that is known before the image is read. */
  Planes grouping();

  /**
   * Returns the bins for an image, and adds any doubt about them to the remarks.
   *
   * @param planes which planes share a tiling, if the user said so
   */
  TileSet in(OpenedImage file, Observation image, Optional<Planes> planes, Remarks remarks);
}
