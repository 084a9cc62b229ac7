package org.maxmintiling.fiji.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.maxmintiling.options.Option;
import org.maxmintiling.tiling.Settings;

/**
 * A dialog's fields for options, as text. One that is hidden, disabled or blank is left out. It
 * also tells the user's edits from the changes that follow from them.
 */
final class SettingFields {

  /** Of the keys in ImageJ's preferences. */
  static final String PREFIX = "maxmintiling.";

  private final Map<Option, TextInput> inputs = new EnumMap<>(Option.class);
  private final Function<Option, String> defaults;
  private final Runnable settle;
  private final Runnable onEdit;

  /** Whether the dialog, and not the user, is changing fields. */
  private boolean quiet;

  /**
   * Starts with no fields.
   *
   * @param settle brings other fields in line after any change
   * @param onEdit runs once for each edit of the user's, however many fields change as a result
   */
  SettingFields(Function<Option, String> defaults, Runnable settle, Runnable onEdit) {
    this.defaults = defaults;
    this.settle = settle;
    this.onEdit = onEdit;
  }

  /** Adds a field of half a row for each option. */
  void add(Form form, Option... options) {
    for (Option option : options) {
      TextInput input =
          option.choices().isEmpty()
              ? TextInput.typed(option, this::edited)
              : TextInput.chosen(option, option.choices(), this::edited);
      form.halfField(option.label(), register(form, option, input), option.help());
    }
  }

  /** Adds a list of some keys, in a row of its own. */
  void addList(Form form, Option option, List<String> keys) {
    addRow(form, option, TextInput.chosen(option, keys, this::edited));
  }

  /** Adds a field in a row of its own. It must report its edits here. */
  void addRow(Form form, Option option, TextInput input) {
    form.field(option.label(), register(form, option, input), option.help());
  }

  private JComponent register(Form form, Option option, TextInput input) {
    inputs.put(option, input);
    form.countIf(() -> counts(input) && !isDefault(option));
    return input.component;
  }

  /** Reports an edit, unless the dialog itself has made it. */
  void edited() {
    edited(() -> {});
  }

  /** The same, for an edit that changes other fields. */
  void edited(Runnable consequence) {
    if (!quiet) {
      quietly(consequence);
      onEdit.run();
    }
  }

  /** Changes fields without reporting that. */
  void quietly(Runnable change) {
    quiet = true;
    try {
      change.run();
      settle.run();
    } finally {
      quiet = false;
    }
  }

  /** Returns a field's text, or "" if the option has none. */
  String get(Option option) {
    return inputs.containsKey(option) ? inputs.get(option).get() : "";
  }

  /** Sets a field, if the option has one. */
  void set(Option option, String text) {
    if (inputs.containsKey(option)) {
      inputs.get(option).set(text);
    }
  }

  boolean isDefault(Option option) {
    return get(option).trim().equals(defaults.apply(option));
  }

  /** Sets every field to what {@code source} gives for its option and its default. */
  void load(BiFunction<Option, String, String> source) {
    inputs.forEach(
        (option, input) -> {
          input.set(defaults.apply(option));
          input.set(source.apply(option, defaults.apply(option)));
        });
  }

  void enable(Option option, boolean enabled) {
    inputs.get(option).component.setEnabled(enabled);
  }

  /** Enables the fields that have an effect with some settings, and no others. */
  void enableFor(Settings settings) {
    inputs.keySet().forEach(option -> enable(option, option.hasEffectOn(settings)));
  }

  /** Returns the text of each field that counts, blank or not. */
  Map<Option, String> texts() {
    Map<Option, String> texts = new EnumMap<>(Option.class);
    inputs.forEach(
        (option, input) -> {
          if (counts(input)) {
            texts.put(option, input.get().trim());
          }
        });
    return texts;
  }

  /** Returns what the lists say, enabled or not. Unlike what is typed, that can always be read. */
  Map<Option, String> choices() {
    Map<Option, String> choices = new EnumMap<>(Option.class);
    inputs.forEach(
        (option, input) -> {
          if (input.component instanceof JComboBox && input.component.isVisible()) {
            choices.put(option, input.get());
          }
        });
    return choices;
  }

  private static boolean counts(TextInput input) {
    return input.component.isVisible() && input.component.isEnabled();
  }
}
