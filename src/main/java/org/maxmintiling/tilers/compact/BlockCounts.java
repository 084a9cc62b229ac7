package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.weights.Box;

/**
 * The exact tile count of every short block of a strip, where its tiles are only a few pixels each.
 * There, a {@link CountTable} of all rectangles costs less than a search for a few.
 */
final class BlockCounts {

  /** A table pays where the longest block holds this many times the tiles that are searched for. */
  private static final double DENSE = 1.3;

  /** The length of the longest block, over the strip's thickness. */
  private static final double LONG = 1.25;

  /** The same under a tight limit, where blocks must be long to fit together and searches fail. */
  private static final double LONG_IF_TIGHT = 3;

  /** Blocks may be this many pixels longer still, which matters in very thin strips. */
  private static final int EXTRA_LENGTH = 4;

  // These bound the memory of a table.
  private static final int LONGEST = 100;
  private static final int STARTS_PER_TABLE = 192;

  /**
   * The tables of a region's first steps are kept, at about 100 bytes a step, to give the tiles of
   * their blocks in the end. Later blocks are solved again for that.
   */
  private static final long STEPS_OF_TABLES_KEPT = 300_000;

  /** The length of the longest block whose count may be known. */
  final int longest;

  private final BoxGauge gauge;
  private final StripRoute route;
  private final StepMeter meter;

  /** Counts by start and length; null for a start that no table has covered. */
  private final short[][] counts;

  /** By start, the table that gave those counts, if it is kept. */
  private final CountTable[] tables;

  BlockCounts(BoxGauge gauge, StripRoute route, Allowance allowance, StepMeter meter) {
    this.gauge = gauge;
    this.route = route;
    this.meter = meter;
    int end = route.thickness() > allowance.tableThickness ? 0 : route.length();
    double length = (gauge.isTight() ? LONG_IF_TIGHT : LONG) * route.thickness() + EXTRA_LENGTH;
    longest = (int) Math.min(Math.min(end, LONGEST), length);
    counts = new short[end][];
    tables = new CountTable[end];
    int from = 0;
    while (from < end) {
      int next = from;
      while (next < end && next - from < STARTS_PER_TABLE && isDense(next, allowance)) {
        next++;
      }
      if (next > from) {
        solve(from, Math.min(end, next - 1 + longest));
      }
      from = Math.max(next, from + 1);
    }
  }

  /** Returns whether the longest block that starts here, and so every shorter one, is known. */
  boolean covers(int from) {
    return from < counts.length
        && counts[from] != null
        && counts[from].length > Math.min(longest, counts.length - from);
  }

  /** Returns the most tiles of a block: negative if it has no tiling, and 0 if it is not known. */
  int count(int from, int to) {
    short[] byLength = from < counts.length ? counts[from] : null;
    return byLength != null && to - from < byLength.length ? byLength[to - from] : 0;
  }

  /** Returns the tiles of a block whose count is positive. */
  TileTree tiles(int from, int to) {
    return TileTree.block(route.part(from, to), count(from, to), tables[from]);
  }

  private boolean isDense(int from, Allowance allowance) {
    Box block = route.part(from, Math.min(route.length(), from + longest));
    return gauge.isTight() || gauge.tiles(block) > DENSE * allowance.blockTiles;
  }

  private void solve(int from, int to) {
    CountTable table = ExactTable.fill(gauge, route.part(from, to), route.axis, longest, 1, meter);
    for (int start = from; start < to; start++) {
      tables[start] = meter.spent() < STEPS_OF_TABLES_KEPT ? table : null;
      counts[start] = countsFrom(table, start, Math.min(longest, to - start));
    }
  }

  private short[] countsFrom(CountTable table, int start, int mostLength) {
    short[] byLength = new short[mostLength + 1];
    for (int length = 1; length <= mostLength; length++) {
      Box block = route.part(start, start + length);
      byLength[length] = (short) Math.max(-1, table.count(block.x0, block.y0, block.x1, block.y1));
    }
    return byLength;
  }
}
