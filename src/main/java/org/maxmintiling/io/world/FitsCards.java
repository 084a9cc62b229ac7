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

  /** The bytes in a block, of which headers and data fill a whole number. */
  public static final int BLOCK = 2880;

  /** The characters at the start of a card that hold its keyword. */
  public static final int KEY_LENGTH = 8;

  /** The card that ends a header. */
  public static final String END = String.format(Locale.ROOT, "%-" + LENGTH + "s", "END");

  /** Marks a result whose input was not FITS, so that its rows are not flipped when it is read. */
  public static final String TOP_ROW_FIRST = "TOPFIRST";

  private final List<String> cards;

  /** Starts with these cards. */
  public FitsCards(List<String> cards) {
    this.cards = new ArrayList<>(cards);
  }

  /** Returns the bytes that fill up the last block of a header or data of this length. */
  public static int padding(long length) {
    return (int) Math.floorMod(-length, (long) BLOCK);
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

  /** Sets a keyword to any text. What is not safe in FITS is escaped as in Java and Python. */
  public void put(String key, String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Readers disagree on quotes and ampersands in text that is continued.
      boolean allowed = HeaderCard.isValidChar(c) && "'&\\".indexOf(c) < 0;
      ascii.append(allowed ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
    }
    put(new HeaderCard(key, ascii.toString(), null).toString());
  }

  /** Sets a keyword to the value of another card. */
  public void putRenamed(String key, String card) {
    put(renamed(key, card));
  }

  /** Returns a card under another keyword. */
  public static String renamed(String key, String card) {
    return String.format(Locale.ROOT, "%-" + KEY_LENGTH + "s", key) + card.substring(KEY_LENGTH);
  }

  private void put(String card) {
    cards.removeIf(other -> keyOf(other).equals(keyOf(card)));
    cards.add(card);
  }

  /** Adds cards as they are. Those of distortion tables repeat their keywords. */
  public void addAll(List<String> others) {
    cards.addAll(others);
  }

  /** Returns the cards so far. */
  public List<String> list() {
    return new ArrayList<>(cards);
  }
}
