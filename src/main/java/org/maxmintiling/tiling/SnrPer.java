package org.maxmintiling.tiling;

import java.util.Locale;

/** Which S/N is meant where planes are summed. */
public enum SnrPer {
  /** That of the sum. The default. */
  SUM,
  /** That of the sum over the root of the number of planes, as spectroscopists quote it. */
  PLANE;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
