package org.maxmintiling.tiling;

import java.util.Locale;

/** How a bin is measured in a plane in which some of its pixels are masked. */
public enum Gaps {
  /** The sum of the others, with a warning. The default. */
  SUM,
  /** Sum and noise are scaled up by the masked pixels' usual share of the bin's light. */
  SCALE;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
