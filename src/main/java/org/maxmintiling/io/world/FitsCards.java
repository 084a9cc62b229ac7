package org.maxmintiling.io.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nom.tam.fits.HeaderCard;

/**
 * FITS header cards while they are put together. Each is text of 80 characters, or a multiple if it
 * is continued, so that a card from an input passes through with every digit.
 */
public final class FitsCards {

  /** The characters in a card. */
  public static final int LENGTH = 80;

  /** The characters at the start of a card that hold its keyword. */
  public static final int KEY_LENGTH = 8;

  private final List<String> cards;

  /** Starts with these cards. */
  public FitsCards(List<String> cards) {
    this.cards = new ArrayList<>(cards);
  }

  /** Returns a card's keyword. */
  public static String keyOf(String card) {
    return card.substring(0, KEY_LENGTH).trim();
  }

  /** Sets a keyword to a real number. */
  public void put(String key, double value) {
    put(new HeaderCard(key, value).toString());
  }

  /** Sets a keyword to an integer. */
  public void put(String key, long value) {
    put(new HeaderCard(key, value).toString());
  }

  /** Sets a keyword to true or false. */
  public void put(String key, boolean value) {
    put(new HeaderCard(key, value).toString());
  }

  /** Sets a keyword to any text. What FITS does not allow is escaped as in Java and Python. */
  public void put(String key, String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // An ampersand at the end would announce a continuation.
      boolean allowed = HeaderCard.isValidChar(c) && !(c == '&' && i == text.length() - 1);
      ascii.append(allowed ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
    }
    put(new HeaderCard(key, ascii.toString(), null).toString());
  }

  /** Sets a keyword to the value of another card. */
  public void putRenamed(String key, String card) {
    put(String.format(Locale.ROOT, "%-" + KEY_LENGTH + "s", key) + card.substring(KEY_LENGTH));
  }

  private void put(String card) {
    cards.removeIf(other -> keyOf(other).equals(keyOf(card)));
    cards.add(card);
  }

  /** Returns the cards so far. */
  public List<String> list() {
    return new ArrayList<>(cards);
  }
}
