package org.maxmintiling.work;

import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option named in a message, which each way in words as its users write it: {@code
 * negatives=zero} in a macro, {@code --negatives zero} in the shell, the field's label in a dialog.
 *
 * <p>The option stands between Unicode noncharacters until the message is shown, so no file name or
 * title is ever mistaken for one.
 */
public final class Mention {

  private static final char START = 0xfdd0;
  private static final char VALUE = 0xfdd1;
  private static final char END = 0xfdd2;
  private static final Pattern MARKED =
      Pattern.compile(START + "([a-z]+)" + VALUE + "([^" + END + "]*)" + END);

  private Mention() {}

  /** Returns the mention of an option, by its macro key. */
  public static String of(String key) {
    return of(key, "");
  }

  /** Returns the mention of an option with a value. */
  public static String of(String key, Object value) {
    return START + key + VALUE + value + END;
  }

  /** Returns a failure's message with its mentions, to be worded or to go into another message. */
  public static String textOf(TilingException failure) {
    return failure.withMentions;
  }

  /** Words each mention in a text, from its key and its value, which may be empty. */
  public static String word(String text, BinaryOperator<String> wording) {
    StringBuffer worded = new StringBuffer();
    Matcher mention = MARKED.matcher(text);
    while (mention.find()) {
      String words = wording.apply(mention.group(1), mention.group(2));
      mention.appendReplacement(worded, Matcher.quoteReplacement(words));
    }
    return mention.appendTail(worded).toString();
  }

  /** Words each mention in a text as a macro has it. */
  public static String asKeys(String text) {
    return word(text, (key, value) -> value.isEmpty() ? key : key + "=" + value);
  }
}
