package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.AspectLimit;

/**
 * The most tiles that edge-to-edge cuts give in every rectangle of a small box, up to some length
 * along one axis. Unlike the table of {@code bsp}, its cost so grows only linearly with that axis.
 *
 * <p>There is one array for each size, indexed by position, and all share one stride. So a cut in
 * either direction is one pass that adds two arrays at an offset. Positions that run over the end
 * of a row hold nonsense, which only other such positions read.
 */
final class ExactTable {

  /** The count of a rectangle with no tiling. Adding any true count leaves it negative. */
  private static final short NONE = -10_000;

  /** A whole box takes the square of its pixels in bytes. */
  private static final int MOST_PIXELS = 72 * 72;

  private static final int ADDITIONS_PER_STEP = 1500;
  private static final int ADDITIONS_TO_START_A_PASS = 200;

  private final Box box;
  private final int axis;

  /** Cuts lie this many pixels apart; it divides both sides. The arrays count in such cells. */
  private final int grain;

  private final int stride;

  /** By length along the axis, length across it, and position. Null for a size with no tiling. */
  private final short[][][] counts;

  ExactTable(Field field, Box box, int axis, int longest, int grain, Meter meter) {
    this.box = box;
    this.axis = axis;
    this.grain = grain;
    stride = box.length(axis) / grain + 1;
    int thickness = box.length(1 - axis) / grain;
    long[] sums = sums(field);
    counts = new short[Math.min(longest + 1, stride)][thickness + 1][];
    short[] scratch = new short[thickness * stride];
    for (int w = 1; w < counts.length; w++) {
      for (int h = 1; h <= thickness; h++) {
        short[] best = new short[(thickness - h + 1) * stride - w];
        int passes = 0;
        for (int cut = 1; cut < w; cut++) {
          passes += improve(best, counts[cut][h], counts[w - cut][h], cut, scratch);
        }
        for (int cut = 1; cut < h; cut++) {
          passes += improve(best, counts[w][cut], counts[w][h - cut], cut * stride, scratch);
        }
        boolean allowed = AspectLimit.allows(field.maxAspect, w, h);
        if (allowed || passes > 0) {
          counts[w][h] =
              settleUncut(best, sums, w, h, allowed ? field.need : Long.MAX_VALUE) ? best : null;
        }
        meter.spend(steps(best.length, passes));
      }
    }
  }

  /** Returns whether a whole box can be solved in this many steps, and in little memory. */
  static boolean isAffordable(Box box, int grain, long steps) {
    long area = box.area() / grain / grain;
    return area <= MOST_PIXELS
        && area * steps(area / 2, box.length(0) / grain / 2 + box.length(1) / grain / 2) <= steps;
  }

  /** Returns the best tiling of a whole box, or null if no such cuts keep the aspect limit. */
  static Plan tile(Field field, Box box, int grain, Meter meter) {
    int axis = 1 - box.longAxis();
    ExactTable table = new ExactTable(field, box, axis, box.length(axis) / grain, grain, meter);
    return table.count(box) < 0 ? null : table.trace(box);
  }

  /** Returns the most tiles in a part of the box, or a negative number if it has no tiling. */
  short count(Box part) {
    int along = (part.start(axis) - box.start(axis)) / grain;
    int across = (part.start(1 - axis) - box.start(1 - axis)) / grain;
    short[] ofSize = counts[part.length(axis) / grain][part.length(1 - axis) / grain];
    return ofSize == null ? NONE : ofSize[across * stride + along];
  }

  private static long steps(long positions, int cuts) {
    return 1 + (positions + ADDITIONS_TO_START_A_PASS) * (cuts + 10) / ADDITIONS_PER_STEP;
  }

  /** Follows the best cuts, and among equals the one whose sides promise the squarest tiles. */
  private Plan trace(Box part) {
    int count = count(part);
    if (count == 1) {
      return Plan.leaf(part, 1);
    }
    Box first = null;
    Box second = null;
    double least = Double.POSITIVE_INFINITY;
    for (int on = 0; on < 2; on++) {
      for (int cut = part.start(on) + grain; cut < part.end(on); cut += grain) {
        Box before = part.before(on, cut);
        Box after = part.after(on, cut);
        if (count(before) + count(after) == count) {
          // Ties go to the even cut, which keeps the recursion shallow.
          double cost = misfit(before) + misfit(after) + 0.01 * Math.abs(count - 2 * count(after));
          if (cost < least) {
            least = cost;
            first = before;
            second = after;
          }
        }
      }
    }
    return Plan.join(trace(first), trace(second));
  }

  /** Returns the summed aspects of the tiles of a part, if they were alike and in equal rows. */
  private double misfit(Box part) {
    int count = count(part);
    double aspect = AspectLimit.aspect(part.length(0), part.length(1));
    double rows = Math.max(1, Math.round(Math.sqrt(count / aspect)));
    double shape = aspect * rows * rows / count;
    return count * Math.max(shape, 1 / shape);
  }

  /** Returns a summed-area table of the box, with rows that run along the axis. */
  private long[] sums(Field field) {
    int across = 1 - axis;
    long[] sums = new long[(box.length(across) / grain + 1) * stride];
    for (int u = 1; u < stride; u++) {
      Box part = box.before(axis, box.start(axis) + u * grain);
      for (int v = 1; v <= box.length(across) / grain; v++) {
        sums[v * stride + u] = field.weightBefore(part, across, box.start(across) + v * grain);
      }
    }
    return sums;
  }

  /** Makes each rectangle that no cut can tile one tile, or none, and tells if any has a tiling. */
  private boolean settleUncut(short[] best, long[] sums, int w, int h, long need) {
    int below = h * stride;
    boolean any = false;
    for (int row = 0; row < best.length; row += stride) {
      for (int i = row; i < row + stride - w; i++) {
        if (best[i] == 0) {
          long weight = sums[i + below + w] - sums[i + below] - sums[i + w] + sums[i];
          best[i] = weight >= need ? 1 : NONE;
        }
        any |= best[i] > 0;
      }
    }
    return any;
  }

  /**
   * Raises best[i] to first[i] + second[offset + i] where that is more, and returns the passes
   * made. The copy, the two loops and the mask are what HotSpot needs to use vector instructions on
   * shorts.
   */
  private static int improve(
      short[] best, short[] first, short[] second, int offset, short[] lead) {
    if (first == null || second == null) {
      return 0;
    }
    System.arraycopy(second, offset, lead, 0, best.length);
    for (int i = 0; i < best.length; i++) {
      lead[i] = (short) (lead[i] + first[i] - best[i]);
    }
    raise(best, lead);
    return 1;
  }

  private static void raise(short[] best, short[] lead) {
    for (int i = 0; i < best.length; i++) {
      best[i] = (short) (best[i] + (lead[i] & ~(lead[i] >> 15)));
    }
  }
}
