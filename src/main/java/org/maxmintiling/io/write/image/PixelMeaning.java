package org.maxmintiling.io.write.image;

/** What the pixels of a result image stand for. */
public enum PixelMeaning {
  /** Tile numbers, with 0 outside the tiles. */
  LABELS,
  /** Values, with NaN where there are none. */
  VALUES
}
