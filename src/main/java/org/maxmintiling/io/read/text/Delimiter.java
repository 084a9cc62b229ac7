package org.maxmintiling.io.read.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.work.TilingException;

/** What separates cells, in the order in which they are tried. Quotes work as in RFC 4180. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private static final int MOST_LINES_IN_A_CELL = 100;

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Returns a line's cells, trimmed and unquoted, or null if a quote is left open. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int at = 0;
    while (true) {
      while (at < line.length()
          && isBlank(line.charAt(at))
          && (this == SPACE || line.charAt(at) != symbol)) {
        at++;
      }
      if (this == SPACE && at == line.length()) {
        return cells;
      }
      String quoted = "";
      if (at < line.length() && line.charAt(at) == '"') {
        int close = closingQuote(line, at);
        if (close < 0) {
          return null;
        }
        quoted = line.substring(at + 1, close).replace("\"\"", "\"");
        at = close + 1;
      }
      int start = at;
      while (at < line.length() && !separates(line.charAt(at))) {
        at++;
      }
      // Text after a quote that spans lines means that two stray quotes have met.
      if (at > start && quoted.indexOf('\n') >= 0) {
        return null;
      }
      String rest = line.substring(start, at);
      cells.add(trim(quoted.isEmpty() ? rest : quoted + rest));
      if (at == line.length()) {
        return cells;
      }
      at++;
    }
  }

  /**
   * Returns the cells of the row that starts with this line, and reads on while a quote is open.
   */
  List<String> split(String line, Lines lines) throws IOException {
    long first = lines.number();
    String row = line;
    List<String> cells = split(row);
    while (cells == null) {
      String more = lines.next();
      if (more == null
          || lines.number() - first > MOST_LINES_IN_A_CELL
          || row.length() > Lines.LONGEST) {
        throw new TilingException(
            "Line " + first + " opens a quotation mark that is not closed. Close or remove it.");
      }
      row = row + '\n' + more;
      cells = split(row);
    }
    return cells;
  }

  private static int closingQuote(String line, int open) {
    int close = line.indexOf('"', open + 1);
    while (close >= 0 && line.startsWith("\"", close + 1)) {
      close = line.indexOf('"', close + 2);
    }
    return close;
  }

  private boolean separates(char c) {
    return c == symbol || (this == SPACE && c == '\t');
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Strips white space of every kind, the no-break and zero-width ones too. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B'));
  }
}
