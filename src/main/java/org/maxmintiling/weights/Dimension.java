package org.maxmintiling.weights;

/** The five directions of a stack, from the one that changes fastest. Each has an {@link Axis}. */
public enum Dimension {
  /** Along a row. */
  X,
  /** Down a column. */
  Y,
  /** Across the channels. */
  C,
  /** Across the slices. */
  Z,
  /** Across the frames. */
  T
}
