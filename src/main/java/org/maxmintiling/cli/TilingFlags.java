package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.maxmintiling.imagej.ImageSettings;
import org.maxmintiling.imagej.Option;
import org.maxmintiling.tiling.Algorithm;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Gives a command a flag for every option that Fiji has, with the same help and the same parser.
 */
final class TilingFlags implements IModelTransformer {

  @Override
  public CommandSpec transform(CommandSpec command) {
    // Help lists options by their order, and the annotated ones have -1.
    int order = -1 - Option.values().length;
    for (Option option : Option.values()) {
      command.addOption(
          OptionSpec.builder(option.flag())
              .type(String.class)
              .paramLabel(label(option))
              .order(order++)
              .description(help(option))
              .build());
    }
    return command;
  }

  static ImageSettings settings(CommandSpec command) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      String value = command.findOption(option.flag()).getValue();
      if (value != null) {
        given.put(option, value);
      }
    }
    return ImageSettings.parse(given);
  }

  private static String label(Option option) {
    switch (option) {
      case MINWEIGHT:
        return "W";
      case TILES:
        return "K";
      case MAXASPECT:
      case BACKGROUND:
      case CHANNEL:
        return "N";
      default:
        return "NAME";
    }
  }

  private static String[] help(Option option) {
    // A file has no current plane or channel, so the shell's help for those two is its own.
    if (option == Option.PLANES) {
      return new String[] {
        "For a stack. sum: one tiling from the sum over Z and T. each: a tiling per plane."
      };
    }
    if (option == Option.CHANNEL) {
      return new String[] {"For several channels: a number from 1, or all (summed)."};
    }
    String standard = ImageSettings.defaultText(option);
    List<String> lines = new ArrayList<>();
    lines.add(option.help() + (standard.isEmpty() ? "" : " Default: " + standard + "."));
    if (option == Option.ALGORITHM) {
      for (Algorithm algorithm : Algorithm.values()) {
        lines.add(algorithm + ": " + algorithm.help());
      }
    }
    return lines.toArray(new String[0]);
  }
}
