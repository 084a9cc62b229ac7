package org.maxmintiling.tiling;

import java.util.Locale;

/** What a map shows. A and B are a bin's net sums in two bands. */
public enum Quantity {
  /** A / B. */
  RATIO,
  /** A / (A + B). */
  FRACTION,
  /** (A - B) / (A + B). */
  HARDNESS,
  /** The lifetime of the one exponential that has the bin's mean delay in the window. */
  LIFETIME,
  /** The phase lifetime, with G and S at the first harmonic. */
  PHASOR,
  /** The weighted mean position along the summed axis, in its unit. */
  CENTROID,
  /** The weighted mean of other values. */
  MEAN;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
