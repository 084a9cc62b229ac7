package org.maxmintiling.fiji.request;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Settings;

/** What a command that makes tiles is asked for. */
public enum Product {
  /** The tiles themselves. */
  TILING("MAX-MIN Tiling"),
  /** A quantity in tiles that are made for it. */
  MAP("MAX-MIN Map");

  /** That of its dialog. */
  public final String title;

  Product(String title) {
    this.title = title;
  }

  /** Returns the options that it takes, both settings and images. */
  public Set<Option> options() {
    Set<Option> options = EnumSet.copyOf(Option.ofSettings());
    options.addAll(Option.ofImages());
    if (this == MAP) {
      options.addAll(Option.ofMaps());
      options.add(Option.GAPS);
    }
    return options;
  }

  /** Returns the ways in which it can be shown. */
  public Set<Display> switches() {
    return this == MAP
        ? EnumSet.complementOf(EnumSet.of(Display.MANAGER, Display.MEANS))
        : EnumSet.complementOf(EnumSet.of(Display.ERROR, Display.SMOOTH));
  }

  /** Reads options, with this product's defaults for those that are left out. */
  public Settings settings(Map<Option, String> given) {
    return this == MAP
        ? MapRun.defaults(SettingsText.parseWithDefaultFloor(given))
        : SettingsText.parse(given);
  }
}
