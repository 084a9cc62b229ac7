package org.maxmintiling.tiling;

import java.util.Locale;

/** What a pixel weighs. */
public enum Weighting {
  /** Its calibrated value. The default. */
  VALUES,
  /** 1 inside the threshold, or where not zero if there is none; else 0. */
  FOREGROUND;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
