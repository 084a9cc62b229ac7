package org.maxmintiling.tilers.descent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Joins tiles that share a whole side, where that costs less. A cut that pays runs from edge to
 * edge of its box, and so also through ground where it does not.
 */
final class Joiner {

  /** A tile's box, its sums and its entry in the map. */
  private static final double TILE_BYTES = 160;

  private final CellMisfits costs;

  /** A tile that was joined to an earlier one is null. */
  private final Box[] tiles;

  private final Map<Long, Integer> byCorner = new HashMap<>();

  /** Takes a table to fill with one cell for each tile. */
  Joiner(Rectangles found, CellMisfits costs, PixelFeed.Cursor pixels, Work work) {
    this.costs = costs;
    Memory.require(
        TILE_BYTES * found.size(), "Joining " + found.size() + " tiles", "Raise the floor");
    tiles = new Box[found.size()];
    costs.reset(tiles.length, 1, null);
    int[] cells = new int[PixelFeed.BATCH];
    for (int i = 0; i < tiles.length; i++) {
      tiles[i] = found.box(i);
      byCorner.put(corner(tiles[i].x0, tiles[i].y0), i);
      int tile = i;
      pixels.scan(
          tiles[i],
          batch -> {
            work.checkCancelled();
            Arrays.fill(cells, 0, batch.size, tile);
            costs.add(batch, cells);
          });
    }
  }

  /** Returns the tiles once no join pays. */
  Rectangles joined(Work work) {
    for (boolean changed = true; changed; ) {
      changed = false;
      work.checkCancelled();
      for (int i = 0; i < tiles.length; i++) {
        while (tiles[i] != null && (joinNext(i, 0) || joinNext(i, 1))) {
          changed = true;
        }
      }
    }
    Rectangles result = new Rectangles();
    for (Box tile : tiles) {
      if (tile != null) {
        result.add(tile.x0, tile.y0, tile.x1, tile.y1);
      }
    }
    return result;
  }

  private boolean joinNext(int index, int axis) {
    Box tile = tiles[index];
    long corner = axis == 0 ? corner(tile.x1, tile.y0) : corner(tile.x0, tile.y1);
    Integer next = byCorner.get(corner);
    if (next == null
        || tiles[next].end(1 - axis) != tile.end(1 - axis)
        || !costs.joinIfCheaper(index, next)) {
      return false;
    }
    tiles[index] = tile.union(tiles[next]);
    tiles[next] = null;
    byCorner.remove(corner);
    return true;
  }

  /** The odd factor keeps corners distinct, and spreads their hash codes. */
  private static long corner(int x, int y) {
    return (((long) y << Integer.SIZE) + x) * 0x9E3779B97F4A7C15L;
  }
}
