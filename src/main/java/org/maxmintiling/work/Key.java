package org.maxmintiling.work;

import java.util.Locale;

/** The name of an option, by which a message of any layer can {@link Mention} it. */
public enum Key {
  MINWEIGHT,
  SNR,
  TILES,
  ALGORITHM,
  MAXASPECT,
  EFFORT,
  WEIGHTS,
  BACKGROUND,
  NEGATIVES,
  PLANES,
  CHANNEL,
  THRESHOLD,
  WINDOW,
  BANDS,
  FLAGBITS,
  CORRELATION,
  GAIN,
  READNOISE,
  SNRPER,
  GAPS,
  QUANTITY,
  BASELINE,
  PLANESTEP,
  FREQUENCY,
  REFERENCELIFETIME,
  OBJECTS,
  VARIANCE,
  SIGMA,
  IVAR,
  BACKGROUNDIMAGE,
  EXPOSURE,
  FLAGS,
  VALUES,
  REFERENCE,
  PAINT,
  LAYOUT;

  /** Returns the option, for a message. */
  public String mention() {
    return Mention.of(toString());
  }

  /** Returns the option with a value, for a message. */
  public String with(Object value) {
    return Mention.of(toString(), value instanceof Double ? Numbers.text((Double) value) : value);
  }

  /** Returns the error for a value of this option, which says what it must be. */
  public TilingException refuse(Object value, String allowed) {
    return new TilingException(with(value) + " cannot be used: it must be " + allowed + ".");
  }

  /** Returns the macro key. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
