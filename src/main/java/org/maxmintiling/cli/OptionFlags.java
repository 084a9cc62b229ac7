package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of the options that Fiji has too, with the same help and the same parser. */
final class OptionFlags {

  private OptionFlags() {}

  static Settings settings(CommandSpec command) {
    return SettingsText.parse(given(command, Option.ofSettings()));
  }

  static CompanionFiles companionFiles(CommandSpec command, RegionFlags region) {
    return new CompanionFiles(region.roi, region.mask, given(command, Option.ofImages()));
  }

  /** Returns what was typed for each companion. For a point table, that is a column. */
  static Map<Companion, String> companionTexts(CommandSpec command) {
    Map<Companion, String> texts = new EnumMap<>(Companion.class);
    given(command, Option.ofImages())
        .forEach((option, text) -> texts.put(option.companion().get(), text));
    return texts;
  }

  private static Map<Option, String> given(CommandSpec command, List<Option> options) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    options.forEach(option -> given.put(option, text(command, option)));
    given.values().removeIf(Objects::isNull);
    return given;
  }

  /** Returns an option's text, or null if it was not given. */
  static String text(CommandSpec command, Option option) {
    return command.findOption(option.flag()).getValue();
  }

  private static CommandSpec add(
      CommandSpec command, List<Option> first, Function<Option, String[]> help) {
    List<Option> options = new ArrayList<>(first);
    options.addAll(Option.ofImages());
    // Help lists options by their order, and the annotated ones have -1.
    int order = -1 - options.size();
    for (Option option : options) {
      command.addOption(
          OptionSpec.builder(option.flag())
              .type(String.class)
              .paramLabel(option.placeholder())
              .order(order++)
              .description(help.apply(option))
              .build());
    }
    return command;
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

  /** Gives {@code tile} its flags. */
  static final class OfTiling implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return add(command, Option.ofSettings(), OptionFlags::help);
    }
  }

  /** Gives {@code apply} its flags. */
  static final class OfMeasuring implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return add(
          command, Arrays.asList(Option.PAINT, Option.LAYOUT, Option.PLANES), OfMeasuring::helpOf);
    }

    private static String[] helpOf(Option option) {
      if (option == Option.PLANES) {
        return new String[] {
          "Which planes the tiles serve, if no summary says so. sum: all. each, each-z, each-t:"
              + " only those that they were made on."
        };
      }
      return option == Option.OBJECTS
          ? new String[] {"The label image or the ROIs in which the table's tiles were made."}
          : help(option);
    }
  }
}
