package org.maxmintiling.tilers.compact;

/**
 * The exact tile count of every short block of a strip, where its tiles are only a few pixels each.
 * There, an {@link ExactTable} of all rectangles costs less than a search for a few.
 */
final class Band {

  /** A table pays where the longest block holds this many times the tiles that are searched for. */
  private static final double DENSE = 1.5;

  /** The length of the longest block, over the strip's thickness. */
  private static final double LONG = 1.25;

  /** The same under a tight limit, where blocks must be long to fit together and searches fail. */
  private static final double LONG_IF_TIGHT = 3;

  // These bound the memory of a table.
  private static final int LONGEST = 100;
  private static final int STARTS_PER_TABLE = 128;

  /** The length of the longest block whose count may be known. */
  final int longest;

  private final Field field;
  private final Lane lane;
  private final Meter meter;

  /** Counts by start and length; null for a start that no table has covered. */
  private final short[][] blocks;

  Band(Field field, Lane lane, Allowance allowance, Meter meter) {
    this.field = field;
    this.lane = lane;
    this.meter = meter;
    int end = lane.thickness() > allowance.bandThickness ? 0 : lane.length();
    double length = (field.isTight() ? LONG_IF_TIGHT : LONG) * lane.thickness() + 4;
    longest = (int) Math.min(Math.min(end, LONGEST), length);
    blocks = new short[end][];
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

  /** Returns whether any block that starts here is known. */
  boolean covers(int from) {
    return from < blocks.length && blocks[from] != null;
  }

  /** Returns the most tiles of a block: negative if it has no tiling, and 0 if it is not known. */
  int count(int from, int to) {
    return covers(from) && to - from < blocks[from].length ? blocks[from][to - from] : 0;
  }

  private boolean isDense(int from, Allowance allowance) {
    Box block = lane.part(from, Math.min(lane.length(), from + longest));
    return field.isTight() || field.tiles(block) > DENSE * allowance.blockTiles;
  }

  private void solve(int from, int to) {
    ExactTable table = new ExactTable(field, lane.part(from, to), lane.axis, longest, 1, meter);
    for (int start = from; start < to; start++) {
      blocks[start] = new short[Math.min(longest, to - start) + 1];
      for (int length = 1; length < blocks[start].length; length++) {
        blocks[start][length] = table.count(lane.part(start, start + length));
      }
    }
  }
}
