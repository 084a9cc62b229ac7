package org.maxmintiling.imagej;

import java.util.Locale;

/** Which planes of a stack give the weights. */
public enum Planes {
  /** The plane shown. */
  CURRENT,
  /** One tiling from the sum over Z and T. */
  SUM,
  /** A tiling for each position in Z and T. */
  EACH;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
