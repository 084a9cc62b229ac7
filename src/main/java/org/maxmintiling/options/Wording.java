package org.maxmintiling.options;

import org.maxmintiling.work.Mention;

/** Words each {@link Mention} of an option in a text, as the place where it shows has them. */
public final class Wording {

  private Wording() {}

  /** For the shell: {@code --negatives zero}. */
  public static String asFlags(String text) {
    return Mention.word(
        text,
        (key, value) ->
            Option.withKey(key).map(Option::flag).orElse("--" + key)
                + (value.isEmpty() ? "" : " " + value));
  }

  /** For a dialog: {@code Negatives "Count as zero"}. */
  public static String asLabels(String text) {
    return Mention.word(
        text,
        (key, value) ->
            Option.withKey(key).map(Option::label).orElse(key)
                + (value.isEmpty() ? "" : " \"" + inWords(key, value) + "\""));
  }

  private static String inWords(String key, String value) {
    return Option.withKey(key).map(option -> ChoiceWords.of(option, value)).orElse(value);
  }
}
