package org.maxmintiling.tilers.bsp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * The most tiles that guillotine cuts can give. The paper keeps a partition for every rectangle and
 * tile count, in O(n^7); the best count for each rectangle is enough, which takes O(n^5).
 *
 * <p>Where no guillotine tiling keeps the aspect limit, it gives the best one with free shapes.
 *
 * @see Algorithm#BSP for guarantee, time, memory and limit
 */
public final class BspTiler implements Tiler {

  private static final int PIXELS_WORTH_THREADS = 1500;

  private final Algorithm algorithm;

  /** Creates the tiler at full W, or one of the two with a relaxed floor and free shapes. */
  public BspTiler(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public Algorithm algorithm() {
    return algorithm;
  }

  @Override
  public boolean honours(Capability capability) {
    return capability == Capability.MAX_ASPECT && algorithm.keepsAspect();
  }

  @Override
  public double bytes(int width, int height) {
    return CountTable.bytes(width, height, (long) width * height);
  }

  @Override
  public String guarantee(Problem problem) {
    if (algorithm == Algorithm.BSP) {
      return problem.promise()
          + ", and no tiling by edge-to-edge cuts"
          + (Double.isInfinite(problem.settings().maxAspect()) ? "" : " within the aspect limit")
          + " has more tiles.";
    }
    boolean third = algorithm == Algorithm.BSP_THIRD;
    return "Every tile weighs at least "
        + (third ? "W/3 = " : "W/4 = ")
        + Numbers.text(problem.floor())
        + ", not W, and there are at least "
        + (third ? "4/9" : "1/2")
        + " as many as in the best tiling at W.";
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Units units = problem.units(work.part(0, 0));
    double maxAspect =
        algorithm.keepsAspect() ? problem.settings().maxAspect() : Double.POSITIVE_INFINITY;
    int width = units.width();
    int height = units.height();
    long bound = Arrays.stream(units.rowTotals()).sum() / units.need();
    Memory.require(
        CountTable.bytes(width, height, bound),
        "The exact tiler on " + width + " x " + height + " pixels",
        "Use algorithm=compact, which comes close, or tile a smaller part");
    SummedAreaTable sums = new SummedAreaTable(units, work.part(0, 0));
    CountTable table = new CountTable(width, height, bound);
    fill(table, new Leaves(sums, units.need(), maxAspect), work);
    if (table.count(0, 0, width, height) < 0) {
      fill(table, new Leaves(sums, units.need(), Double.POSITIVE_INFINITY), work);
    }
    return trace(table);
  }

  private static void fill(CountTable table, Leaves leaves, Work work) {
    Work team = (long) table.width * table.height < PIXELS_WORTH_THREADS ? work.alone() : work;
    double share = table.hasWideSizes() ? 0.3 : 1;
    new NarrowProgram(table, leaves).run(team.part(0, share));
    new WideProgram(table, leaves).run(team.part(share, 1));
  }

  /** Follows the best cuts from the whole image down to its tiles. */
  private static Rectangles trace(CountTable table) {
    Rectangles tiles = new Rectangles();
    Deque<int[]> open = new ArrayDeque<>();
    open.push(new int[] {0, 0, table.width, table.height});
    while (!open.isEmpty()) {
      int[] part = open.pop();
      int x = part[0];
      int y = part[1];
      int w = part[2];
      int h = part[3];
      if (table.count(x, y, w, h) == 1) {
        tiles.add(x, y, x + w, y + h);
        continue;
      }
      int left = bestCut(table, part, true);
      int upper = bestCut(table, part, false);
      // Of two cuts that are as good, the one with the thicker thin part gives squarer tiles.
      if (Math.min(left, w - left) > Math.min(upper, h - upper)) {
        open.push(new int[] {x, y, left, h});
        open.push(new int[] {x + left, y, w - left, h});
      } else {
        open.push(new int[] {x, y, w, upper});
        open.push(new int[] {x, y + upper, w, h - upper});
      }
    }
    return tiles;
  }

  /** Returns the most central cut in one direction that attains the part's count, or 0. */
  private static int bestCut(CountTable table, int[] part, boolean vertical) {
    int x = part[0];
    int y = part[1];
    int w = part[2];
    int h = part[3];
    int length = vertical ? w : h;
    int best = 0;
    for (int at = 1; at < length; at++) {
      int sum =
          vertical
              ? table.count(x, y, at, h) + table.count(x + at, y, w - at, h)
              : table.count(x, y, w, at) + table.count(x, y + at, w, h - at);
      if (sum == table.count(x, y, w, h)
          && Math.min(at, length - at) > Math.min(best, length - best)) {
        best = at;
      }
    }
    return best;
  }
}
