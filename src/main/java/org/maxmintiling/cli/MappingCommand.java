package org.maxmintiling.cli;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code maxmin-tiling map}. */
@Command(
    name = "map",
    description = "Maps a lifetime, a ratio or another quantity, with its error.",
    customSynopsis = "maxmin-tiling map INPUT... --quantity NAME --out DIR [OPTIONS]",
    footer = Main.COMPANION_HELP,
    modelTransformer = OptionFlags.OfMapping.class)
final class MappingCommand extends BatchCommand {
  static final String OUTPUT_NAMES = "map, error, smooth, figure, objects";

  @Option(
      names = "--write",
      paramLabel = "LIST",
      description =
          "Any of "
              + OUTPUT_NAMES
              + ", "
              + TileCommand.OUTPUT_NAMES
              + ". Default: table,map,error,smooth,figure; with objects also objects; with --threshold also objects and labels;"
              + " and with --group also matrix.")
  private String write;

  @Override
  Settings settings(CommandSpec command) {
    Settings settings = SettingsText.parseWithDefaultFloor(OptionFlags.given(command));
    if (!settings.quantity().isPresent()) {
      throw new TilingException(
          "Say what to map with --quantity: "
              + Stream.of(Quantity.values())
                  .map(Quantity::toString)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return MapRun.defaults(input.complete(settings));
  }

  @Override
  Set<Output> outputs(Settings settings) {
    Set<Output> usual = EnumSet.range(Output.MAP, Output.OBJECTS);
    Collections.addAll(usual, Output.TABLE, Output.MATRIX);
    if (settings.hasThreshold()) {
      usual.add(Output.LABELS);
    }
    return OutputFlags.choose(
        write, OUTPUT_NAMES + ", " + TileCommand.OUTPUT_NAMES, usual, input, settings);
  }
}
