package org.maxmintiling.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/** Options as Python has them: the shell's flags, with underscores. */
public final class Keywords {

  /** A number, or a capital that stands for one. */
  private static final Pattern UNQUOTED = Pattern.compile("-?[\\d.]+([eE][-+]?\\d+)?|[A-Z]+");

  /** The reader of points names the flags that are not options as the shell has them. */
  private static final Pattern POINT_FLAG = Pattern.compile("--(cell|where|group|z)\\b");

  private Keywords() {}

  /** Returns an option's keyword. */
  public static String of(Option option) {
    return option.flag().substring("--".length()).replace('-', '_');
  }

  static Option option(String keyword) {
    return Arrays.stream(Option.values())
        .filter(option -> of(option).equals(keyword))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no option " + keyword));
  }

  /** Returns the message of a failure that is due to the input, or null for any other. */
  public static String explain(Throwable failure) {
    return failure instanceof TilingException
        ? word(Mention.textOf((TilingException) failure))
        : null;
  }

  static String[] word(List<String> sentences) {
    return sentences.stream().distinct().map(Keywords::word).toArray(String[]::new);
  }

  static String word(String text) {
    String keyed =
        POINT_FLAG
            .matcher(
                text.replaceAll("--cell (?=\\d)", "cell=")
                    .replace("--cell-centres", "cell_centres")
                    .replace("--cell-z", "cell_z"))
            .replaceAll("$1");
    return Mention.word(
        keyed,
        (key, value) -> {
          Optional<Option> option = Option.withKey(key);
          String keyword = option.map(Keywords::of).orElse(key.replace('-', '_'));
          if (value.isEmpty()) {
            return keyword;
          }
          return keyword + "=" + (UNQUOTED.matcher(value).matches() ? value : "\"" + value + "\"");
        });
  }
}
