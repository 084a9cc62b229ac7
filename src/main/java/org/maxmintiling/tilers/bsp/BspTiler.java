package org.maxmintiling.tilers.bsp;

import java.util.Arrays;
import java.util.Optional;
import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.tilers.guillotine.TableExtent;
import org.maxmintiling.tilers.guillotine.TileRule;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Key;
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
  public Optional<Settings> quicker(Settings settings) {
    return algorithm == Algorithm.BSP
        ? Optional.of(settings.withAlgorithm(Algorithm.COMPACT).withEffort(Effort.NORMAL))
        : Optional.empty();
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
          + " has more tiles."
          + problem.proviso();
    }
    boolean third = algorithm == Algorithm.BSP_THIRD;
    return "Every tile weighs at least "
        + (third ? "W/3 = " : "W/4 = ")
        + Numbers.text(problem.level())
        + ", not W, and there are at least "
        + (third ? "4/9" : "1/2")
        + " as many as in the best tiling at W."
        + problem.proviso();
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
        "Use "
            + Key.ALGORITHM.with(Algorithm.COMPACT)
            + ", which comes close, or tile a smaller part");
    SummedAreaTable sums = new SummedAreaTable(units, work.part(0, 0));
    TableExtent extent = TableExtent.of(0, 0, width, height, 1);
    Work team = (long) width * height < PIXELS_WORTH_THREADS ? work.alone() : work;
    Rectangles tiles =
        new CountTable(extent, new TileRule(sums, units.need(), maxAspect), bound, team).tiles();
    if (tiles.size() > 0) {
      return tiles;
    }
    TileRule free = new TileRule(sums, units.need(), Double.POSITIVE_INFINITY);
    return new CountTable(extent, free, bound, team).tiles();
  }
}
