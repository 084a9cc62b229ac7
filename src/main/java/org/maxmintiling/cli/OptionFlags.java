package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.weights.Companion;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of the options that Fiji has too, with the same help and the same parser. */
final class OptionFlags {

  private OptionFlags() {}

  /** Returns what was typed for each of the options that a command has. */
  static Map<Option, String> given(CommandSpec command) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      OptionSpec flag = command.findOption(option.flag());
      if (flag != null && flag.getValue() != null) {
        given.put(option, flag.getValue());
      }
    }
    return given;
  }

  /** Returns what was typed for each companion. For a point table, most are columns. */
  static Map<Companion, String> companions(CommandSpec command) {
    Map<Companion, String> texts = new EnumMap<>(Companion.class);
    given(command)
        .forEach((option, text) -> option.companion().ifPresent(role -> texts.put(role, text)));
    return texts;
  }

  /** Returns the option that names a companion. */
  static Option of(Companion role) {
    return Option.valueOf(role.name());
  }

  private static CommandSpec add(
      CommandSpec command, Stream<List<Option>> lists, Function<Option, String[]> help) {
    // Help lists options by their order, and the annotated ones have -1.
    int order = -1 - Option.values().length;
    for (Option option : lists.flatMap(List::stream).collect(Collectors.toList())) {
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
      return add(command, Stream.of(Option.ofSettings(), Option.ofImages()), OptionFlags::help);
    }
  }

  /** Gives {@code map} its flags. */
  static final class OfMapping implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return add(
          command,
          Stream.of(
              Option.ofMaps(),
              Option.ofSettings(),
              Collections.singletonList(Option.GAPS),
              Option.ofImages()),
          OfMapping::helpOf);
    }

    private static String[] helpOf(Option option) {
      switch (option) {
        case MINWEIGHT:
          return new String[] {option.help() + " Default: " + SettingsText.MAP_WEIGHT + "."};
        case ALGORITHM:
          return new String[] {
            "The tiler. Default: guided, which follows the quantity; in a volume, sharp. For the truest errors, sharp."
          };
        case PLANES:
          return new String[] {option.help() + " Default: sum."};
        default:
          return help(option);
      }
    }
  }

  /** Gives {@code apply} its flags. */
  static final class OfMeasuring implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return add(
          command,
          Stream.of(
              Arrays.asList(Option.PAINT, Option.LAYOUT, Option.PLANES),
              Option.ofMeasuring(),
              Option.ofImages(),
              Option.ofMaps(),
              Collections.singletonList(Option.CHANNEL)),
          OfMeasuring::helpOf);
    }

    private static String[] helpOf(Option option) {
      if (option == Option.PLANES) {
        return new String[] {
          "Which planes the tiles serve, if no summary says so. sum: all. each, each-z, each-t:"
              + " only those that they were made on. volume: a label stack holds boxes."
        };
      }
      if (option == Option.CHANNEL) {
        return new String[] {"The channel of a quantity: a number from 1, or all (summed)."};
      }
      if (option == Option.BACKGROUND) {
        return new String[] {
          "Subtracted from each pixel of each plane. What is then below 0 counts as it is."
        };
      }
      return option == Option.OBJECTS
          ? new String[] {"The label image or the ROIs in which the table's tiles were made."}
          : help(option);
    }
  }
}
