package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;

/** The keywords of one header and data unit. */
final class Header {

  static final int BLOCK = 2880;

  private static final int CARD = 80;
  private static final int MOST_AXES = 999;
  private static final int BYTES_IN_A_KEYWORD = 256;

  private final Map<String, String> values = new HashMap<>();

  private Header() {}

  /** Reads a header and its padding. Returns null if no other unit starts here. */
  static Header read(InputStream in) throws IOException {
    Header header = new Header();
    byte[] block = new byte[BLOCK];
    for (boolean first = true; ; first = false) {
      int count = Bytes.readUpTo(in, block, BLOCK);
      String cards = new String(block, 0, count, StandardCharsets.ISO_8859_1);
      if (first && !cards.startsWith("SIMPLE") && !cards.startsWith("XTENSION")) {
        return null;
      }
      if (count < BLOCK) {
        throw Refusals.truncated();
      }
      Bytes.reserve((double) BLOCK / CARD * BYTES_IN_A_KEYWORD);
      for (int at = 0; at < BLOCK; at += CARD) {
        String key = cards.substring(at, at + 8).trim();
        if (key.equals("END")) {
          return header;
        }
        if (cards.charAt(at + 8) == '=') {
          header.values.putIfAbsent(key, value(cards.substring(at + 9, at + CARD).trim()));
        }
      }
    }
  }

  private static String value(String field) {
    boolean quoted = field.startsWith("'");
    int end = quoted ? field.indexOf('\'', 1) : field.indexOf('/');
    return field.substring(quoted ? 1 : 0, end < 0 ? field.length() : end).trim();
  }

  /** Returns whether a keyword is there and has a value. */
  boolean has(String key) {
    return !text(key).isEmpty();
  }

  /** Returns a keyword's value without quotes; empty if it is absent. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  double real(String key, double absent) {
    try {
      double value =
          has(key) ? Double.parseDouble(text(key).replace('D', 'E').replace('d', 'E')) : absent;
      if (Double.isNaN(value) || Double.isInfinite(value)) {
        throw new NumberFormatException(text(key));
      }
      return value;
    } catch (NumberFormatException e) {
      throw Refusals.undecodable("the FITS keyword " + key, e);
    }
  }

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
