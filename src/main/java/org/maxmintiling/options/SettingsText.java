package org.maxmintiling.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.TilingException;

/** Settings to and from options as users write them. */
public final class SettingsText {

  /** The W of a map, unless another floor is given. */
  public static final String MAP_WEIGHT = "100";

  private SettingsText() {}

  /**
   * Reads the options that are settings. Exactly one floor is needed; any other that is absent
   * takes its default.
   *
   * @throws TilingException if a value cannot be used
   */
  public static Settings parse(Map<Option, String> given) {
    List<Option> floors =
        given.keySet().stream().filter(Option::isFloor).sorted().collect(Collectors.toList());
    if (floors.size() != 1) {
      throw new TilingException(
          "Give "
              + Option.MINWEIGHT.with("W")
              + ", the least weight of a tile, "
              + Option.SNR.with("T")
              + ", its least signal-to-noise ratio, or "
              + Option.TILES.with("K")
              + ", the number of tiles"
              + (floors.isEmpty()
                  ? "."
                  : ", but not both "
                      + floors.get(0).mention()
                      + " and "
                      + floors.get(1).mention()
                      + "."));
    }
    Settings settings = null;
    for (Option option : Option.values()) {
      String text = given.getOrDefault(option, "").trim();
      // A blank field leaves an option that has no default unset.
      boolean unset = text.isEmpty() && !option.isFloor() && option.defaultText().isEmpty();
      if (given.containsKey(option) && option.syntax.isSetting() && !unset) {
        settings = option.syntax.parser.apply(settings, option.with(text), text);
      }
    }
    return settings;
  }

  /** Like {@link #parse}, for a map or for measuring: without a floor, W is 100. */
  public static Settings parseWithDefaultFloor(Map<Option, String> given) {
    Map<Option, String> all = new EnumMap<>(Option.class);
    all.putAll(given);
    if (all.keySet().stream().noneMatch(Option::isFloor)) {
      all.put(Option.MINWEIGHT, MAP_WEIGHT);
    }
    return parse(all);
  }

  /**
   * Returns the floor and the other settings as text, in the order of their options. Those from
   * {@code threshold} on are there only if they are not at their defaults.
   */
  public static Map<Option, String> describe(Settings settings) {
    Map<Option, String> texts = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      String text = option.textIn(settings);
      boolean isRare = option.compareTo(Option.THRESHOLD) >= 0;
      if (!text.isEmpty() && !(isRare && text.equals(option.defaultText()))) {
        texts.put(option, text);
      }
    }
    return texts;
  }
}
