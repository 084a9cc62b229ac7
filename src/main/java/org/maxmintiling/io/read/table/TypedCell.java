package org.maxmintiling.io.read.table;

import java.nio.charset.StandardCharsets;
import org.maxmintiling.work.Numbers;

/** The current value of a column in a format that declares its types. */
public final class TypedCell {

  /** What was set last. */
  private enum Content {
    WHOLE,
    FLOAT,
    DOUBLE,
    TEXT
  }

  private Content content = Content.TEXT;
  private double number = Double.NaN;
  private long whole;
  private String text = "";

  /** Returns bytes as UTF-8 text, without the zeros that pad a field of fixed length. */
  public static String decode(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] == 0) {
      length--;
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  /** Holds a null. */
  public void setMissing() {
    setText("");
  }

  /** Holds text, which is never a number. */
  public void setText(String value) {
    setSpelled(Double.NaN, value);
  }

  /** Holds text that has no declared type, and is a number if it reads as one. */
  public void setWritten(String value) {
    setSpelled(
        CellText.NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN, value);
  }

  /** Holds 1 or 0, spelled as true or false. */
  public void setBoolean(boolean value) {
    setSpelled(value ? 1 : 0, Boolean.toString(value));
  }

  /** Holds an integer, whose text keeps all digits. */
  public void setWhole(long value) {
    content = Content.WHOLE;
    number = (double) value;
    whole = value;
  }

  /** Holds an integer whose highest bit is no sign. */
  public void setUnsigned(long value) {
    if (value >= 0) {
      setWhole(value);
    } else {
      setSpelled((double) (value >>> 1) * 2, Long.toUnsignedString(value));
    }
  }

  /** Holds a float, whose text is its short form. */
  public void setFloat(float value) {
    content = Content.FLOAT;
    number = value;
  }

  /** Turns a float into the double of its short form. */
  void widen() {
    if (content == Content.FLOAT) {
      setDouble(Double.parseDouble(Float.toString((float) number)));
    }
  }

  /** Holds a double. */
  public void setDouble(double value) {
    content = Content.DOUBLE;
    number = value;
  }

  private void setSpelled(double value, String spelling) {
    content = Content.TEXT;
    number = value;
    text = spelling;
  }

  double number() {
    return number;
  }

  String text() {
    switch (content) {
      case WHOLE:
        return Long.toString(whole);
      case FLOAT:
        return Numbers.text(Double.parseDouble(Float.toString((float) number)));
      case DOUBLE:
        return Numbers.text(number);
      default:
        return text;
    }
  }

  boolean isMissing() {
    return content == Content.TEXT ? text.isEmpty() : Double.isNaN(number);
  }
}
