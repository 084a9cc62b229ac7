package org.maxmintiling.cli;

import java.util.Optional;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.TilingException;

/** The bins of a label image: one that {@code tile} wrote, or any other, such as contbin's. */
final class LabelBins implements GivenTiles {

  private final String role;
  private final OpenedImage labels;
  private final Optional<SummaryFile> summary;

  LabelBins(FileUnit file, Optional<SummaryFile> summary, CompanionFiles companions) {
    role = "the label image " + file.name();
    if (companions.roles().contains(Companion.OBJECTS)) {
      throw new TilingException(
          "A label image has the outlines of its bins, so leave out "
              + Companion.OBJECTS.mention()
              + ".");
    }
    labels = Messages.naming("label image " + file.name(), () -> ImageFiles.open(file));
    this.summary = summary;
  }

  @Override
  public Planes grouping() {
    return Planes.SUM;
  }

  @Override
  public TileSet in(OpenedImage file, Observation image, Optional<Planes> planes, Remarks remarks) {
    labels.warnings().forEach(warning -> remarks.warn("In " + role + ": " + warning));
    if (!summary.isPresent()) {
      file.rowOrderWarning(labels, role).ifPresent(remarks::warn);
    }
    TileSet bins = TileSet.ofLabels(ImageSources.planes(labels.image()), image.shape());
    return planes.map(bins::groupedAs).orElse(bins);
  }
}
