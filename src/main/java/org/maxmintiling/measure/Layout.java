package org.maxmintiling.measure;

import java.util.Locale;

/** How a table of measurements is laid out. */
public enum Layout {
  /** A row for each tile in each plane. */
  LONG,

  /** A row a tile, and a column a plane: one decay or spectrum a row. */
  WIDE;

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
