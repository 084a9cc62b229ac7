package org.maxmintiling.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.TilingException;

/** The bins that {@code apply} measures in, from a tile table or a label image. */
interface GivenTiles {

  /** Reads a file, given the summary beside it if that still describes it. */
  static GivenTiles read(FileUnit file, Optional<SummaryFile> summary, CompanionFiles companions) {
    if (Messages.naming("table " + file.name(), () -> CompanionFile.isImage(file))) {
      if (companions.roles().contains(Companion.OBJECTS)) {
        throw new TilingException(
            "A label image has the outlines of its bins, so leave out "
                + Companion.OBJECTS.mention()
                + ".");
      }
      return new LabelBins(file, summary, Optional.empty());
    }
    return summary.filter(run -> !run.setting(Option.THRESHOLD.key()).isEmpty()).isPresent()
        ? new LabelBins(labelsBeside(file.path(), summary.get()), summary, Optional.of(file.path()))
        : new TableBins(file.path(), summary, companions);
  }

  /** A table has only rectangles, and no file but the labels has what a threshold left of them. */
  static FileUnit labelsBeside(Path table, SummaryFile run) {
    String stem = FileNames.name(table).replaceFirst("\\.tiles\\.\\w+$", "");
    return Stream.of(ImageFormat.values())
        .map(format -> FileNames.resolve(table.getParent(), stem + Output.LABELS.suffix(format)))
        .filter(run::describes)
        .map(FileUnit::of)
        .findFirst()
        .orElseThrow(
            () ->
                new TilingException(
                    "The tiles were made with --threshold, and a table keeps only their rectangles. "
                        + "Tile again with --write table,labels, and keep the labels beside the table."));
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

  /** Makes the points of a table fall into the cells that the tiles were made of. */
  void giveGridTo(PointTables tables);

  /** Returns which planes share a tiling, as far as that is known before the image is read. */
  Planes grouping();

  /**
   * Returns the bins for an input, and adds any doubt about them to the remarks.
   *
   * @param planes which planes share a tiling, if the user said so
   */
  TileSet in(ReadInput input, Optional<Planes> planes, Remarks remarks);
}
