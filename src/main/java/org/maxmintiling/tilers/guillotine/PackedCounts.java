package org.maxmintiling.tilers.guillotine;

/**
 * Four tile counts in one long, so that plain arithmetic works on four at once; HotSpot then turns
 * the loops into vector instructions, which it does poorly for shorts.
 *
 * <p>A lane has 15 bits and a spare one on top, which takes the borrow of a comparison. A stored
 * lane is 0 for a rectangle with no tiling, else its count plus a bias that is above any count. So
 * the sum of two lanes passes twice the bias only if both have tilings.
 */
final class PackedCounts {

  static final int LANES = 4;

  /** The largest count. With two biases on top, it still fits in 15 bits. */
  static final int LIMIT = 10_000;

  private static final int BITS = 16;
  private static final int BIAS = LIMIT + 1;
  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long SPARE = ONES << 15;

  /** The sum that stands for one tile, in every lane. */
  private static final long ONE_TILE = ONES * (2 * BIAS + 1);

  private PackedCounts() {}

  /** Returns the number of longs that hold this many lanes. */
  static int words(int lanes) {
    return (lanes + LANES - 1) / LANES;
  }

  /** Returns the count in a stored lane, or a negative number if there is no tiling. */
  static int count(long stored, int lane) {
    return (int) ((stored >>> (BITS * lane)) & 0xffff) - BIAS;
  }

  /** Returns whether the sums in the first 1 to 4 lanes all stand for a tiling. */
  static boolean allTiled(long sums, int lanes) {
    long spare = SPARE >>> (BITS * (LANES - lanes));
    return (((sums | SPARE) - ONE_TILE) & spare) == spare;
  }

  /** Returns the sums with some lanes raised to at least one tile: lane i if bit i is set. */
  static long withTiles(long sums, int lanes) {
    // The product puts bit i at the foot of lane i.
    return max(sums, (lanes * 0x0000_2000_4000_8001L & ONES) * (2 * BIAS + 1));
  }

  /** Raises the first words of the best sums to first[i] + second[offset + i]. */
  static void improve(
      long[] best, int words, long[] first, long[] second, int offset, long[] scratch) {
    // HotSpot vectorises the loop only if all its arrays share one index.
    System.arraycopy(second, offset, scratch, 0, words);
    for (int i = 0; i < words; i++) {
      best[i] = max(best[i], first[i] + scratch[i]);
    }
  }

  /** Turns sums into stored lanes. */
  static void store(long[] sums, int words) {
    for (int i = 0; i < words; i++) {
      long excess = (sums[i] | SPARE) - ONE_TILE;
      long keep = noBorrow(excess);
      sums[i] = (excess & keep) + ((ONES * (BIAS + 1)) & keep);
    }
  }

  private static long max(long a, long b) {
    long gain = (b | SPARE) - a;
    return a + (gain & noBorrow(gain));
  }

  /** Returns 15 set bits in each lane whose spare bit survived a subtraction. */
  private static long noBorrow(long difference) {
    long spare = difference & SPARE;
    return spare - (spare >>> 15);
  }

  /**
   * Transposes a matrix of lanes, in blocks of 4 x 4. Each side's rows start at a new word.
   *
   * @param rows the rows of the source, which are the lanes in a row of the target
   * @param columns the lanes in a row of the source, which are the rows of the target
   */
  static void transpose(long[] source, int from, int rows, int columns, long[] target, int to) {
    int across = words(columns);
    int down = words(rows);
    for (int row = 0; row < rows; row += LANES) {
      for (int column = 0; column < columns; column += LANES) {
        int in = from + row * across + column / LANES;
        long a = source[in];
        long b = row + 1 < rows ? source[in + across] : 0;
        long c = row + 2 < rows ? source[in + 2 * across] : 0;
        long d = row + 3 < rows ? source[in + 3 * across] : 0;
        long upper = ((a >>> BITS) ^ b) & 0x0000_ffff_0000_ffffL;
        long lower = ((c >>> BITS) ^ d) & 0x0000_ffff_0000_ffffL;
        a ^= upper << BITS;
        b ^= upper;
        c ^= lower << BITS;
        d ^= lower;
        int out = to + column * down + row / LANES;
        target[out] = (a & 0xffff_ffffL) | (c << 32);
        if (column + 1 < columns) {
          target[out + down] = (b & 0xffff_ffffL) | (d << 32);
        }
        if (column + 2 < columns) {
          target[out + 2 * down] = (a >>> 32) | (c >>> 32 << 32);
        }
        if (column + 3 < columns) {
          target[out + 3 * down] = (b >>> 32) | (d >>> 32 << 32);
        }
      }
    }
  }
}
