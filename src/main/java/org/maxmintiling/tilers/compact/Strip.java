package org.maxmintiling.tilers.compact;

/**
 * Tiles the strip of a route from its near end, as a row of blocks. A block spans the strip's
 * thickness, and has few enough tiles for {@link BlockSearch} or {@link BlockCounts}.
 *
 * <p>A <em>stop</em> is a distance along the strip up to which some number of tiles is to be cut.
 * Its <em>waste</em> is the weight up to there, less what that many tiles need, and is known before
 * any search. A stop is <em>reached</em> if one block joins it to a stop that was reached earlier.
 *
 * <p>For each count just above the highest one reached, the <em>front</em>, one stop is pending.
 * The pending stop with the least waste is tried next, as in Dijkstra's algorithm. If it is
 * reached, it becomes the front. If not, it moves on along the strip, which gives its block more
 * weight to spare. The far end is a pending stop too, for the highest count not yet ruled out, and
 * reaching it ends the search.
 *
 * <p>Where the counts of all blocks are known, no search needs saving, and every distance is simply
 * tried in turn.
 */
final class Strip {

  /**
   * For each tile's weight wasted without getting further, blocks may have this many more tiles.
   */
  private static final double GROWTH = 6;

  /** Blocks grow in that way by at most this many times their usual tiles. */
  private static final int MOST_GROWTH = 4;

  /** The last block may have this many more tiles, as it cannot choose where it ends. */
  private static final int EXTRA_IN_LAST_BLOCK = 2;

  /** A thin strip has few ways to cut a block, so more tiles for each pixel across gain nothing. */
  private static final long BLOCK_TILES_PER_PIXEL_ACROSS = 3;

  /** A thick strip is tried at about this many stops in a length equal to its thickness. */
  private static final int PLACES = 48;

  /** The search of one block is given up after this many steps for each of its tiles. */
  private static final long STEPS_PER_BLOCK_TILE = 100;

  /**
   * A strip is given up after this many steps without progress, times the cube of a block's tiles.
   */
  private static final long PATIENCE = 5;

  private final BoxGauge gauge;
  private final StripRoute route;
  private final BlockSearch blocks;
  private final StepMeter meter;
  private final int blockTiles;
  private final BlockCounts counts;

  // By tile count: the distance of the stop, its waste, and its tiles once it is reached.
  private final int[] stops;
  private final long[] wastes;
  private final TileTree[] trees;

  /** By a count that is reached, the highest one below it that is, and -1 below 0. */
  private final int[] lower;

  private int front;

  /** The distance up to which {@link #sweep} has tried every stop. */
  private int swept;

  Strip(
      BoxGauge gauge, StripRoute route, BlockSearch blocks, Allowance allowance, StepMeter meter) {
    this.gauge = gauge;
    this.route = route;
    this.blocks = blocks;
    this.meter = meter;

    blockTiles =
        (int) Math.min(allowance.blockTiles, BLOCK_TILES_PER_PIXEL_ACROSS * route.thickness());
    counts = new BlockCounts(gauge, route, allowance, meter);
    int capacity = gauge.capacity(route.strip);
    stops = new int[capacity + 1];
    wastes = new long[capacity + 1];
    trees = new TileTree[capacity + 1];
    lower = new int[capacity + 1];
    lower[0] = -1;
  }

  /** Returns a tiling of the whole strip, or null if it finds none with enough tiles. */
  TileTree tile(int fewest) {
    long weight = gauge.weight(route.strip);
    int end = route.length();
    int step = 1 + route.thickness() / PLACES;
    long patience = PATIENCE * blockTiles * blockTiles * blockTiles;
    long limit = meter.spent() + patience;
    int countAtEnd = stops.length - 1;
    int highestPending = 0;
    // The waste of the stop that is being tried.
    long waste = 0;
    while (countAtEnd >= Math.max(fewest, front) && meter.spent() < limit) {
      if (stops[front] >= swept && counts.covers(stops[front])) {
        TileTree whole = sweep();
        if (whole != null) {
          return whole.count >= fewest ? whole : null;
        }
        highestPending = front;
        waste = wastes[front];
        limit = meter.spent() + patience;
      }
      double stalled = (waste - wastes[front]) / (double) gauge.need;
      int mostTiles = blockTiles + (int) Math.min(MOST_GROWTH * blockTiles, GROWTH * stalled);
      int highest = Math.min(countAtEnd - 1, front + mostTiles);
      while (highestPending < highest) {
        placeStop(++highestPending, stops[front] + 1, waste);
      }
      int next = countAtEnd;
      waste = weight - countAtEnd * gauge.need;
      for (int count = highest; count > front; count--) {
        if (wastes[count] < waste && stops[count] < end) {
          next = count;
          waste = wastes[count];
        }
      }
      if (next == countAtEnd) {
        TileTree whole = reach(countAtEnd--, end, waste, mostTiles + EXTRA_IN_LAST_BLOCK);
        if (whole != null) {
          return whole;
        }
      } else {
        trees[next] = reach(next, stops[next], waste, mostTiles);
        if (trees[next] == null) {
          placeStop(next, stops[next] + step, waste);
        } else {
          advanceFront(next);
          limit = meter.spent() + patience;
        }
      }
    }
    return null;
  }

  /** Returns the highest count reached short of the far end. */
  int front() {
    return front;
  }

  /** Returns the tiles up to the stop for a count, or null if that stop was not reached. */
  TileTree tilesUpTo(int count) {
    return trees[count];
  }

  int stop(int count) {
    return stops[count];
  }

  private void advanceFront(int count) {
    lower[count] = front;
    front = count;
  }

  /**
   * Reaches each distance with the most tiles that known blocks give, for as far as they are known.
   * Returns the tiles of the whole strip if that is to its end, and otherwise null.
   */
  private TileTree sweep() {
    int distance = stops[front];
    while (counts.covers(distance)) {
      swept = ++distance;
      int most = 0;
      int from = -1;
      for (int t = front; t >= 0 && distance - stops[t] <= counts.longest; t = lower[t]) {
        int known = counts.count(stops[t], distance);
        if (known > 0 && t + known >= most) {
          most = t + known;
          from = t;
        }
      }
      meter.spend(1);
      if (from >= 0 && distance == route.length()) {
        return TileTree.join(trees[from], counts.tiles(stops[from], distance));
      }
      if (most > front) {
        trees[most] = TileTree.join(trees[from], counts.tiles(stops[from], distance));
        stops[most] = distance;
        wastes[most] = gauge.weight(route.part(0, distance)) - most * gauge.need;
        advanceFront(most);
      }
    }
    return null;
  }

  /** Makes the first stop from a distance on that wastes at least this much the pending one. */
  private void placeStop(int count, int from, long waste) {
    stops[count] = route.reach(gauge, from, count * gauge.need + waste);
    wastes[count] = gauge.weight(route.part(0, stops[count])) - count * gauge.need;
  }

  /** Returns the tiles up to a stop, if one block joins it to an earlier stop, or null. */
  private TileTree reach(int count, int stop, long waste, int mostTiles) {
    meter.spend(1);
    for (int t = front; t >= 0; t = lower[t]) {
      int tiles = count - t;
      if (tiles > mostTiles && stop - stops[t] > counts.longest) {
        break;
      }
      if (tiles > 0 && stops[t] < stop && wastes[t] <= waste) {
        int known = counts.count(stops[t], stop);
        if (known >= tiles) {
          return TileTree.join(trees[t], counts.tiles(stops[t], stop));
        }
        TileTree block =
            known == 0 && tiles <= mostTiles
                ? blocks.find(route.part(stops[t], stop), tiles, STEPS_PER_BLOCK_TILE * tiles)
                : null;
        if (block != null) {
          return TileTree.join(trees[t], block);
        }
      }
    }
    return null;
  }
}
