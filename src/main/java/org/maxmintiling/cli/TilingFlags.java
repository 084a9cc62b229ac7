package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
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
    int order = -1 - Option.ofSettings().size();
    for (Option option : Option.ofSettings()) {
      command.addOption(
          OptionSpec.builder(option.flag())
              .type(String.class)
              .paramLabel(option.placeholder())
              .order(order++)
              .description(help(option))
              .build());
    }
    return command;
  }

  static Settings settings(CommandSpec command) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : Option.ofSettings()) {
      String value = command.findOption(option.flag()).getValue();
      if (value != null) {
        given.put(option, value);
      }
    }
    return SettingsText.parse(given);
  }

  private static String[] help(Option option) {
    // A file has no current plane or channel.
    boolean isCurrent = option == Option.PLANES || option == Option.CHANNEL;
    String standard = isCurrent ? "" : option.defaultText();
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
