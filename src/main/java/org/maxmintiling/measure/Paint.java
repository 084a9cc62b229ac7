package org.maxmintiling.measure;

import java.util.Locale;

/** What a binned stack shows in each tile. */
public enum Paint {
  /** The mean, which keeps each plane's total. */
  MEAN,
  /** The sum. */
  SUM;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
