package org.maxmintiling.io.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.work.TilingException;

/**
 * Reads the text of DS9 and of CIAO, which write shapes alike. DS9 adds lines that name a system,
 * and properties after a '#'. CIAO chains shapes with operators, as in {@code a*b+c-d}.
 */
final class RegionText {

  private static final Pattern HEADER = Pattern.compile("(?i)#\\s*region file format:\\s*(\\w+)");
  private static final Pattern ANNOTATION = Pattern.compile("#\\s*(text|ruler|compass)\\(");
  private static final Pattern LINE_SHAPE = Pattern.compile("#\\s*(vector|segment|projection)\\(");
  private static final Pattern OTHER_SYSTEM =
      Pattern.compile("linear|amplifier|detector|wcs[a-z0]|supergalactic|helioecliptic");
  private static final Pattern TAG = Pattern.compile("tag=\\{(Tile|Slice) ([1-9]\\d{0,7})}");
  private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*+=\\s*+([01])");
  private static final Pattern POINT_STYLE = Pattern.compile("(?i) +point\\b");
  private static final int LONGEST_QUOTE = 30;

  private final RegionList shapes = new RegionList();
  private CoordinateSystem system = CoordinateSystem.PHYSICAL;
  private String program = "";
  private boolean chained;
  private boolean includedByDefault = true;

  private String line;
  private String place;
  private int at;

  private RegionText() {}

  static Regions read(String text) {
    RegionText reader = new RegionText();
    for (int start = 0, number = 1; start < text.length(); number++) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      if (end > start) {
        reader.readLine(text.substring(start, end), number);
      }
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    boolean ciao =
        reader.program.equalsIgnoreCase("CIAO")
            || (reader.chained && !reader.program.equalsIgnoreCase("DS9"));
    return reader.shapes.regions(ciao);
  }

  private void readLine(String text, int number) {
    line = text;
    place = "line " + number;
    at = 0;
    for (skip(";"); at < line.length(); skip(";")) {
      if (peek() == '#') {
        readComment();
        return;
      }
      readStatement();
    }
  }

  /** DS9 writes some shapes as comments, to hide them from programs that do not know them. */
  private void readComment() {
    Matcher header = HEADER.matcher(line).region(at, line.length());
    Matcher hidden = LINE_SHAPE.matcher(line).region(at, line.length());
    if (header.lookingAt()) {
      program = header.group(1);
    } else if (ANNOTATION.matcher(line).region(at, line.length()).lookingAt()) {
      shapes.ignoreMark();
    } else if (hidden.lookingAt()) {
      throw Figures.unsupported(hidden.group(1), place);
    }
  }

  private void readStatement() {
    int start = at;
    String word = word();
    Optional<CoordinateSystem> named = CoordinateSystem.named(word);
    if (named.isPresent()) {
      system = named.get();
    } else if (OTHER_SYSTEM.matcher(word).matches()) {
      throw new TilingException(
          "The coordinate system '"
              + word
              + "' of "
              + place
              + " is not supported. Save the regions in image or physical coordinates.");
    } else if (word.equals("global")) {
      includedByDefault = readProperties();
    } else {
      at = start;
      readShapes();
    }
  }

  private void readShapes() {
    List<RegionList.Entry> entries = new ArrayList<>();
    do {
      chained |= !entries.isEmpty();
      boolean joined = take("*&");
      boolean excluded = !joined && take("-");
      if (!joined && !excluded) {
        take("+|");
      }
      boolean negated = take("!");
      List<Figure> figures = readShape();
      shapes.count(Math.max(1, figures.size()), 0);
      entries.add(new RegionList.Entry(place, figures, joined, excluded, negated));
      skip("");
      // The members of a composite end with this.
      at += line.startsWith("||", at) ? 2 : 0;
      skip("");
    } while (at < line.length() && peek() != '#' && peek() != ';');
    int start = at;
    boolean included = take("#") ? readProperties() : includedByDefault;
    int[] tags = new int[2];
    for (Matcher tag = TAG.matcher(line).region(start, at); tag.find(); ) {
      tags[tag.group(1).equals("Tile") ? 0 : 1] = Integer.parseInt(tag.group(2));
    }
    for (RegionList.Entry entry : entries) {
      entry.excluded |= !included;
      entry.tile = tags[0];
      entry.slice = tags[1];
      shapes.add(entry);
    }
  }

  /** Returns no figure for a point or a label. */
  private List<Figure> readShape() {
    skip("");
    int start = at;
    String name = word();
    Matcher point = POINT_STYLE.matcher(line).region(at, line.length());
    if (point.lookingAt()) {
      at = point.end();
      name = "point";
    }
    skip("");
    boolean bracketed = take("(");
    if (name.isEmpty() || (!bracketed && "0123456789+-.".indexOf(peek()) < 0)) {
      at = start;
      throw unreadable("a shape or a coordinate system");
    }
    if (Figures.isMark(name)) {
      skipUntil(bracketed ? ")" : "#;");
      take(")");
      return new ArrayList<>();
    }
    List<Amount> numbers = new ArrayList<>();
    for (skip(","); at < line.length() && ")#;|".indexOf(peek()) < 0; skip(",")) {
      numbers.add(number());
      shapes.count(0, 1);
    }
    if (bracketed && !take(")")) {
      throw unreadable("a closing bracket");
    }
    return Figures.of(place, name, system, numbers);
  }

  private Amount number() {
    int start = at;
    while (at < line.length() && !isBlank(peek()) && ",)#;".indexOf(peek()) < 0) {
      at++;
    }
    Optional<Amount> number = Amount.parse(line.substring(start, at));
    if (!number.isPresent()) {
      at = start;
      throw unreadable("a number");
    }
    return number.get();
  }

  /** Moves past the rest of the statement, and returns whether it leaves its shapes included. */
  private boolean readProperties() {
    Matcher include = INCLUDE.matcher(skipUntil(";"));
    // After a semicolon, only a shape or a system ends what may also be a remark.
    if (!RegionFiles.STATEMENT.matcher(line).region(at, line.length()).lookingAt()) {
      at = line.length();
    }
    return include.find() ? include.group(1).equals("1") : includedByDefault;
  }

  /**
   * Moves to the next of some characters that is not in a text, or to the end of the line. Returns
   * what it passed, without those texts.
   */
  private CharSequence skipUntil(String ends) {
    StringBuilder passed = new StringBuilder();
    while (at < line.length() && ends.indexOf(peek()) < 0) {
      boolean quote = (peek() == '"' || peek() == '\'') && "=, ".indexOf(line.charAt(at - 1)) >= 0;
      if (quote || peek() == '{') {
        int close = line.indexOf(quote ? peek() : '}', at + 1);
        at = close < 0 ? line.length() : close + 1;
      } else {
        passed.append(line.charAt(at++));
      }
    }
    return passed;
  }

  private String word() {
    int start = at;
    if (Character.isLetter(peek())) {
      while (Character.isLetterOrDigit(peek()) && at - start < LONGEST_QUOTE) {
        at++;
      }
    }
    return line.substring(start, at).toLowerCase(Locale.ROOT);
  }

  private char peek() {
    return at < line.length() ? line.charAt(at) : '\n';
  }

  /** Moves past blanks and one of some characters, if that is next. */
  private boolean take(String any) {
    skip("");
    boolean next = any.indexOf(peek()) >= 0;
    at += next ? 1 : 0;
    return next;
  }

  /** Moves past blanks and these characters. */
  private void skip(String also) {
    while (at < line.length() && (isBlank(peek()) || also.indexOf(peek()) >= 0)) {
      at++;
    }
  }

  /** Byte order marks also stand within files that were joined, and old editors end with SUB. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x1a;
  }

  private TilingException unreadable(String expected) {
    String found = line.substring(at, Math.min(line.length(), at + LONGEST_QUOTE));
    return new TilingException(
        "The region file needs "
            + expected
            + " in "
            + place
            + (found.isEmpty() ? "" : ", where it has '" + found.replaceAll("\\p{C}", "?") + "'")
            + ". Correct it, or save the regions again from DS9.");
  }
}
