package org.maxmintiling.fiji;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.tiling.Settings;

/** What a macro or the dialog asks for: checked settings, and the outputs to show. */
final class TilingRequest {

  final Settings settings;

  private final Set<Option> given;
  private final Set<Display> outputs;

  TilingRequest(Map<Option, String> options, Set<Display> outputs) {
    this.settings = SettingsText.parse(options);
    this.given = EnumSet.copyOf(options.keySet());
    this.outputs = outputs;
  }

  static TilingRequest of(Arguments arguments) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    for (Option option : Option.ofSettings()) {
      arguments.text(option.key()).ifPresent(text -> options.put(option, text));
    }
    Set<Display> outputs = EnumSet.allOf(Display.class);
    outputs.removeIf(output -> !arguments.flag(output.key(), output.byDefault));
    return new TilingRequest(options, outputs);
  }

  boolean wants(Display output) {
    return outputs.contains(output);
  }

  /** Returns the macro options that ask for the same. An empty value stands for a bare key. */
  Map<String, String> macroOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    given.forEach(option -> options.put(option.key(), option.textIn(settings)));
    for (Display output : Display.values()) {
      if (wants(output) || output.byDefault) {
        options.put(output.key(), wants(output) ? "" : "false");
      }
    }
    return options;
  }
}
