package org.maxmintiling.tilers.compact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.maxmintiling.testing.Grid;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;

/** Checks from the pixels what is promised of a tile that stretches past the aspect limit. */
public final class Cores {

  private Cores() {}

  /** Asserts that each tile keeps the limit, or holds a rectangle within it that reaches W. */
  public static void assertEachTileHoldsOne(Grid grid, Tiling tiling) {
    double maxAspect = tiling.settings().maxAspect();
    for (Tile tile : tiling.tiles()) {
      assertTrue(
          AspectLimit.allows(maxAspect, tile.width(), tile.height())
              || holdsOne(grid, tile, maxAspect, tiling.minWeight()),
          () -> tile + " holds no rectangle within " + maxAspect + " that reaches W");
    }
  }

  private static boolean holdsOne(Grid grid, Tile tile, double maxAspect, double minWeight) {
    boolean wide = tile.width() > tile.height();
    int across = Math.min(tile.width(), tile.height());
    int length = (int) (maxAspect * across);
    for (int start = 0; start + length <= Math.max(tile.width(), tile.height()); start++) {
      int x = (int) tile.x() + (wide ? start : 0);
      int y = (int) tile.y() + (wide ? 0 : start);
      if (grid.reaches(
          x, y, x + (wide ? length : across), y + (wide ? across : length), minWeight)) {
        return true;
      }
    }
    return false;
  }
}
