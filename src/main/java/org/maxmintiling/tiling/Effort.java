package org.maxmintiling.tiling;

/** How long a tiler searches. Each level bounds work done, never the clock. */
public enum Effort {
  /** For previews and very large images. */
  FAST("fast"),
  /** The default. */
  NORMAL("normal"),
  /** For the last percent of tiles, or of sharpness. */
  THOROUGH("thorough");

  private final String key;

  Effort(String key) {
    this.key = key;
  }

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return key;
  }
}
