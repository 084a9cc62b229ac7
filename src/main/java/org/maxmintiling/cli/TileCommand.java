package org.maxmintiling.cli;

import java.util.EnumSet;
import java.util.Set;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code maxmin-tiling tile}. */
@Command(
    name = "tile",
    description = "Tiles images or point tables.",
    customSynopsis =
        "maxmin-tiling tile INPUT... (--min-weight W | --snr T | --tiles K) --out DIR [OPTIONS]",
    footer = Main.COMPANION_HELP,
    modelTransformer = OptionFlags.OfTiling.class)
final class TileCommand extends BatchCommand {
  static final String OUTPUT_NAMES =
      "table, rois, preview, overlay, labels, means, regions, geojson, matrix, assignments";

  @Option(
      names = "--write",
      paramLabel = "LIST",
      description =
          "Any of "
              + OUTPUT_NAMES
              + ". Default: table,rois,preview; with --threshold also labels, and with --group also matrix. A volume has labels in place of rois and preview.")
  private String write;

  @Override
  Settings settings(CommandSpec command) {
    return input.complete(SettingsText.parse(OptionFlags.given(command)));
  }

  @Override
  Set<Output> outputs(Settings settings) {
    Set<Output> usual = EnumSet.of(Output.TABLE, Output.ROIS, Output.PREVIEW, Output.MATRIX);
    if (settings.hasThreshold()
        || (settings.planes() == Planes.VOLUME && !input.points.isGiven())) {
      usual.add(Output.LABELS);
    }
    return OutputFlags.choose(write, OUTPUT_NAMES, usual, input, settings);
  }
}
