package org.maxmintiling.io.world;

/** Numbered areas, such as cells or one region, in the input coordinates of a {@link Frame}. */
@FunctionalInterface
public interface Zones {
  /** Returns the number, from 1, of the area that holds a position, or 0. Any thread may ask. */
  int labelAt(double x, double y);
}
