package org.maxmintiling.tiling;

import java.util.Locale;

/** Which planes of a stack give the weights. */
public enum Planes {
  /** The plane shown, or the only one. The default. */
  CURRENT,
  /** One tiling from the sum over Z and T. */
  SUM,
  /** A tiling for each position in Z and T. */
  EACH,

  /** A tiling for each Z, from the sum over T. */
  EACH_Z,

  /** A tiling for each T, from the sum over Z. */
  EACH_T,

  /** Boxes through Z, from the sum over T. */
  VOLUME;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
