package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsCards;

/** The keywords of one header and data unit. */
final class Header {

  private static final int BLOCK = FitsCards.BLOCK;
  private static final int CARD = FitsCards.LENGTH;
  private static final int LONGEST_CARD = 100 * CARD;
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']|'')*)");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final int MOST_AXES = 999;
  private static final int BYTES_IN_A_KEYWORD = 512;

  private final Map<String, String> values = new HashMap<>();
  private final List<String> cards = new ArrayList<>();
  private final StringBuilder stored = new StringBuilder();

  private Header() {}

  /** Reads a header and its padding. Returns null if no other unit starts here. */
  static Header read(InputStream in) throws IOException {
    Header header = new Header();
    byte[] block = new byte[BLOCK];
    for (boolean first = true; ; first = false) {
      int count = Bytes.readUpTo(in, block, BLOCK);
      String text = new String(block, 0, count, StandardCharsets.ISO_8859_1);
      if (first && !text.startsWith("SIMPLE") && !text.startsWith("XTENSION")) {
        return null;
      }
      if (count < BLOCK) {
        throw Refusals.truncated();
      }
      Bytes.reserve((double) BLOCK / CARD * BYTES_IN_A_KEYWORD);
      header.stored.append(text);
      for (int at = 0; at < BLOCK; at += CARD) {
        String card = text.substring(at, at + CARD);
        if (FitsCards.keyOf(card).equals("END")) {
          return header;
        }
        header.add(card);
      }
    }
  }

  /** Returns a header of these cards, which was never stored. */
  static Header of(List<String> cards) {
    Header header = new Header();
    cards.forEach(header::add);
    return header;
  }

  private void add(String card) {
    int last = cards.size() - 1;
    if (card.startsWith("CONTINUE") && last >= 0 && cards.get(last).length() < LONGEST_CARD) {
      cards.set(last, cards.get(last) + card);
      return;
    }
    cards.add(card);
    if (card.charAt(FitsCards.KEY_LENGTH) == '=') {
      String field = card.substring(FitsCards.KEY_LENGTH + 1).trim();
      // Values are shown in messages, and FITS allows them no control characters.
      values.putIfAbsent(FitsCards.keyOf(card), CONTROL.matcher(value(field)).replaceAll("?"));
    }
  }

  private static String value(String field) {
    Matcher quoted = QUOTED.matcher(field);
    if (quoted.lookingAt()) {
      return quoted.group(1).replace("''", "'").trim();
    }
    int comment = field.indexOf('/');
    return (comment < 0 ? field : field.substring(0, comment)).trim();
  }

  /** Returns the cards in order, each with its continuation cards. */
  List<String> cards() {
    return Collections.unmodifiableList(cards);
  }

  Stream<String> keys() {
    return values.keySet().stream();
  }

  /** Returns the matrix of keywords such as PC1_1 to PC2_2. */
  Affine matrix(String key, double absentDiagonal) {
    return new Affine(
        realOrNaN(key + "1_1", absentDiagonal),
        realOrNaN(key + "1_2", 0),
        0,
        realOrNaN(key + "2_1", 0),
        realOrNaN(key + "2_2", absentDiagonal),
        0);
  }

  /** Returns the header as it is in the file. */
  byte[] stored() {
    return stored.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns whether a keyword is there and has a value. */
  boolean has(String key) {
    return !text(key).isEmpty();
  }

  /** Returns a keyword's value without quotes; empty if it is absent. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  /** Returns a keyword that must be a finite number if it is there. */
  double real(String key, double absent) {
    double value = realOrNaN(key, absent);
    if (has(key) && !Double.isFinite(value)) {
      throw Refusals.damaged("the FITS keyword " + key + " cannot be decoded");
    }
    return value;
  }

  /** Returns a keyword on which the pixels do not depend; NaN if it is not a number. */
  double realOrNaN(String key, double absent) {
    try {
      return has(key) ? Double.parseDouble(text(key).replace('D', 'E').replace('d', 'E')) : absent;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns a keyword that must be an integer if it is there. */
  long integer(String key, long absent) {
    try {
      return has(key) ? Long.parseLong(text(key).replaceFirst("\\.0*$", "")) : absent;
    } catch (NumberFormatException e) {
      throw Refusals.undecodable("the FITS keyword " + key, e);
    }
  }

  /** Returns a keyword that must be there. */
  long integer(String key) {
    if (!has(key)) {
      throw Refusals.damaged("the FITS keyword " + key + " is missing");
    }
    return integer(key, 0);
  }

  /** Returns the lengths of the axes, from the keywords that start with NAXIS or ZNAXIS. */
  long[] axes(String key) {
    long count = integer(key);
    if (count < 0 || count > MOST_AXES) {
      throw Refusals.damaged("the FITS keyword " + key + " is out of range");
    }
    long[] axes = new long[(int) count];
    for (int i = 0; i < count; i++) {
      axes[i] = integer(key + (i + 1));
      if (axes[i] < 0) {
        throw Refusals.damaged("the FITS keyword " + key + (i + 1) + " is negative");
      }
    }
    return axes;
  }

  /** Returns the length of the data that follows, without its padding. */
  double dataBytes() {
    long[] axes = axes("NAXIS");
    double elements = axes.length == 0 ? 0 : 1;
    for (int i = text("GROUPS").equals("T") ? 1 : 0; i < axes.length; i++) {
      elements *= (double) axes[i];
    }
    double groups = Math.max(0, real("GCOUNT", 1));
    return Math.abs((double) integer("BITPIX"))
        / 8
        * groups
        * (Math.max(0, real("PCOUNT", 0)) + elements);
  }
}
