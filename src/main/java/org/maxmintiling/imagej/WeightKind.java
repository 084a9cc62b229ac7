package org.maxmintiling.imagej;

import java.util.Locale;

/** What a pixel weighs. */
public enum WeightKind {
  /** Its calibrated value. */
  VALUES,
  /** 1 inside the threshold, or where not zero if there is none; else 0. */
  FOREGROUND;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
