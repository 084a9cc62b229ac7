package org.maxmintiling.fiji.request;

import ij.ImagePlus;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Settings;

/** What tiling and measuring both ask for: an image, its companions, and how to show the result. */
public abstract class Request {

  public final ImagePlus image;
  public final OpenCompanions companions;

  private final Set<Display> displays;

  Request(ImagePlus image, OpenCompanions companions, Set<Display> displays) {
    this.image = image;
    this.companions = companions;
    this.displays = displays;
  }

  /** Returns whether a way to show the result is on. */
  public final boolean wants(Display display) {
    return displays.contains(display);
  }

  /** Returns the image that has the tiles, or is to get them. */
  public abstract ImagePlus tiled();

  /** Returns whether new tiles are asked for. */
  public abstract boolean makesTiles();

  /** Returns the macro options that ask for the same. An empty value stands for a bare key. */
  public abstract Map<String, String> macroOptions();

  /** Returns a command's own macro options, followed by the companions and the switches. */
  final Map<String, String> withShared(Map<String, String> own, Collection<Display> switches) {
    Map<String, String> options = new LinkedHashMap<>(own);
    options.putAll(companions.macroOptions());
    for (Display display : switches) {
      if (wants(display) || display.byDefault) {
        options.put(display.key(), wants(display) ? "" : "false");
      }
    }
    return options;
  }

  /** Returns the macro options for those of some settings that are wanted. */
  static Map<String, String> described(Settings settings, Predicate<Option> wanted) {
    Map<String, String> options = new LinkedHashMap<>();
    SettingsText.describe(settings)
        .forEach(
            (option, text) -> {
              if (wanted.test(option)) {
                options.put(option.key(), text);
              }
            });
    return options;
  }
}
