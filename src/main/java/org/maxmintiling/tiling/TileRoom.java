package org.maxmintiling.tiling;

import java.util.Locale;
import org.maxmintiling.work.Memory;

/** The memory that a run needs for its tiles, so that a tiler can refuse before it searches. */
public final class TileRoom {

  /** A tile's edges, sums and measurements. */
  private static final double TILE_BYTES = 56;

  /** So few tiles are not worth a look at the heap. */
  private static final double FEW = 1 << 16;

  private TileRoom() {}

  /** Returns whether the heap has room for so many tiles. */
  public static boolean fits(double tiles) {
    return tiles < FEW || Memory.fits(TILE_BYTES * tiles);
  }

  /** Throws, naming the size, unless the heap has room for about so many tiles. */
  public static void require(double tiles) {
    require(tiles, TILE_BYTES);
  }

  private static void require(double tiles, double bytesEach) {
    if (tiles >= FEW) {
      String job = String.format(Locale.ROOT, "A result of about %,.0f tiles or more", tiles);
      Memory.require(bytesEach * tiles, job, "Raise the floor");
    }
  }

  /** Returns some tiles, unless the heap has no room to measure them. */
  public static Rectangles checked(Rectangles tiles) {
    require(tiles.size(), TILE_BYTES - 4 * Integer.BYTES);
    return tiles;
  }
}
