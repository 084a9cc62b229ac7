package org.maxmintiling.fiji.action;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.maxmintiling.work.TilingException;

/**
 * Splits the options of a macro's {@code run} call into keys and values.
 *
 * <p>The syntax is ImageJ's: {@code key=value}, {@code key=[a value]}, {@code key='a value'}, or a
 * bare key for true. ImageJ's own {@code Macro.getValue} only searches the text for one key, so it
 * overlooks a misspelt key and finds keys inside other values.
 */
final class MacroOptions {

  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** Returns the value of each key, in the order given. A bare key has the value "true". */
  static Map<String, String> split(String text) {
    MacroOptions options = new MacroOptions(text);
    Map<String, String> values = new LinkedHashMap<>();
    while (options.skipSpaces()) {
      String key = options.key();
      if (values.put(key, options.value(key)) != null) {
        throw new TilingException("The option " + key + " is given twice. Give it once.");
      }
    }
    return values;
  }

  /** Returns the text that gives these values. */
  static String join(Map<String, String> values) {
    StringJoiner text = new StringJoiner(" ");
    values.forEach(
        (key, value) -> text.add(key + "=" + (value.contains(" ") ? "[" + value + "]" : value)));
    return text.toString();
  }

  private boolean skipSpaces() {
    while (position < text.length() && atWordEnd()) {
      position++;
    }
    return position < text.length();
  }

  private boolean atWordEnd() {
    return position == text.length() || Character.isWhitespace(text.charAt(position));
  }

  private String key() {
    int start = position;
    while (!atWordEnd() && text.charAt(position) != '=') {
      position++;
    }
    if (position == start) {
      throw new TilingException(
          "The options have an = with no key before it. Write key=value, with no spaces around"
              + " the =.");
    }
    return text.substring(start, position);
  }

  private String value(String key) {
    if (atWordEnd()) {
      return "true";
    }
    position++;
    if (atWordEnd()) {
      throw new TilingException(
          "The option " + key + " has no value. Write one straight after the =.");
    }
    int start = position;
    if (text.charAt(start) == '[') {
      return enclosed(key, closingBracket(start), ']');
    }
    if (text.charAt(start) == '\'') {
      return enclosed(key, text.indexOf('\'', start + 1), '\'');
    }
    while (!atWordEnd()) {
      position++;
    }
    return text.substring(start, position);
  }

  private String enclosed(String key, int end, char closer) {
    if (end < 0) {
      throw new TilingException("The value of " + key + " is not closed. End it with " + closer);
    }
    String value = text.substring(position + 1, end);
    position = end + 1;
    return value;
  }

  /** Returns the index of the bracket that closes the one at {@code start}, or -1. */
  private int closingBracket(int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
