package org.maxmintiling.tilers.compact;

/**
 * Tiles the strip of a lane from its near end, as a row of blocks.
 *
 * <p>A stop is a distance up to which t tiles are cut. Its waste, the weight so far above what t
 * tiles need, is known before any search. So each t has one pending stop, and these are tried in
 * order of waste, as in Dijkstra's algorithm: a stop is reached if one block joins it to an earlier
 * one. Counts below the furthest one reached are dropped, since they would waste more for less.
 */
final class Strip {

  /**
   * For each tile's weight wasted without getting further, blocks may have this many more tiles.
   */
  private static final double GROWTH = 6;

  /** A thick strip is tried at about this many stops in a length equal to its thickness. */
  private static final int PLACES = 48;

  private static final long STEPS_PER_BLOCK_TILE = 100;

  /**
   * A strip is given up after this many steps without progress, times the cube of a block's tiles.
   */
  private static final long PATIENCE = 5;

  private final Field field;
  private final Lane lane;
  private final Blocks blocks;
  private final Meter meter;
  private final int blockTiles;
  private final Band band;

  // By tile count: the distance of the stop, its waste, and its plan once it is reached.
  private final int[] stops;
  private final long[] wastes;
  private final Plan[] plans;
  private int front;

  Strip(Field field, Lane lane, Blocks blocks, Allowance allowance, Meter meter) {
    this.field = field;
    this.lane = lane;
    this.blocks = blocks;
    this.meter = meter;
    // A strip of a pixel or two has few ways to cut a block, so larger ones find nothing new.
    blockTiles = (int) Math.min(allowance.blockTiles, 3L * lane.thickness());
    band = new Band(field, lane, allowance, meter);
    int capacity = field.capacity(lane.strip);
    stops = new int[capacity + 1];
    wastes = new long[capacity + 1];
    plans = new Plan[capacity + 1];
  }

  /** Returns a tiling of the whole strip, or null if it finds none with enough tiles. */
  Plan tile(int fewest) {
    long weight = field.weight(lane.strip);
    int end = lane.length();
    int step = 1 + lane.thickness() / PLACES;
    long patience = PATIENCE * blockTiles * blockTiles * blockTiles;
    long limit = meter.spent() + patience;
    int goal = stops.length - 1;
    int aimed = 0;
    long level = 0;
    while (goal >= fewest && meter.spent() < limit) {
      double stalled = (level - wastes[front]) / (double) field.need;
      int span = blockTiles + (int) Math.min(4 * blockTiles, GROWTH * stalled);
      int last = Math.min(goal - 1, front + Math.max(span, knownTiles()));
      while (aimed < last) {
        aim(++aimed, stops[front] + 1, level);
      }
      int next = goal;
      level = weight - goal * field.need;
      for (int t = last; t > front; t--) {
        if (wastes[t] < level && stops[t] < end) {
          next = t;
          level = wastes[t];
        }
      }
      if (next == goal) {
        Plan whole = join(goal--, end, level, span + 2);
        if (whole != null) {
          return whole;
        }
      } else {
        plans[next] = join(next, stops[next], level, span);
        if (plans[next] == null) {
          aim(next, stops[next] + step, level);
        } else {
          front = next;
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
  Plan plan(int count) {
    return plans[count];
  }

  int stop(int count) {
    return stops[count];
  }

  /** Returns the most tiles in a block at the front whose count needs no search. */
  private int knownTiles() {
    int from = stops[front];
    return band.covers(from)
        ? field.capacity(lane.part(from, Math.min(lane.length(), from + band.longest)))
        : 0;
  }

  /** Makes the first stop from a distance on that wastes at least this much the pending one. */
  private void aim(int count, int from, long waste) {
    stops[count] = lane.reach(field, from, count * field.need + waste);
    wastes[count] = field.weight(lane.part(0, stops[count])) - count * field.need;
  }

  /** Returns a plan that reaches a stop by one block from an earlier stop, or null. */
  private Plan join(int count, int stop, long waste, int span) {
    meter.spend(1);
    for (int t = Math.min(front, count - 1); t >= 0; t--) {
      if (t > 0 && plans[t] == null) {
        continue;
      }
      int tiles = count - t;
      if (tiles > span && stop - stops[t] > band.longest) {
        break;
      }
      if (stops[t] < stop && wastes[t] <= waste) {
        int known = band.count(stops[t], stop);
        if (known >= tiles) {
          return Plan.join(plans[t], Plan.leaf(lane.part(stops[t], stop), known));
        }
        Plan block =
            known == 0 && tiles <= span
                ? blocks.find(lane.part(stops[t], stop), tiles, STEPS_PER_BLOCK_TILE * tiles)
                : null;
        if (block != null) {
          return Plan.join(plans[t], block);
        }
      }
    }
    return null;
  }
}
