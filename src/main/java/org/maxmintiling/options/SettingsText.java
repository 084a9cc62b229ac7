package org.maxmintiling.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/** Settings to and from options as users write them. */
public final class SettingsText {

  private SettingsText() {}

  /**
   * Reads the options of {@link Option#ofSettings}. Exactly one floor is needed; any other that is
   * absent takes its default.
   *
   * @throws TilingException if a value cannot be used
   */
  public static Settings parse(Map<Option, String> given) {
    List<Option> floors =
        given.keySet().stream().filter(Option::isFloor).sorted().collect(Collectors.toList());
    if (floors.size() != 1) {
      throw new TilingException(
          "Give "
              + Mention.of(Option.MINWEIGHT.key(), "W")
              + ", the least weight of a tile, "
              + Mention.of(Option.SNR.key(), "T")
              + ", its least signal-to-noise ratio, or "
              + Mention.of(Option.TILES.key(), "K")
              + ", the number of tiles"
              + (floors.isEmpty()
                  ? "."
                  : ", but not both "
                      + Mention.of(floors.get(0).key())
                      + " and "
                      + Mention.of(floors.get(1).key())
                      + "."));
    }
    Settings settings = null;
    for (Option option : Option.ofSettings()) {
      if (given.containsKey(option)) {
        String text = given.get(option).trim();
        settings = option.syntax.parser.apply(settings, Mention.of(option.key(), text), text);
      }
    }
    return settings;
  }

  /** Returns the floor and every other setting as text, in the order of their options. */
  public static Map<Option, String> describe(Settings settings) {
    Map<Option, String> texts = new EnumMap<>(Option.class);
    Option.ofSettings().forEach(option -> texts.put(option, option.textIn(settings)));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }
}
