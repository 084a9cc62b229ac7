package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Near-square tiles, and about as many as the best edge-to-edge cuts give. The image is parted into
 * regions ({@link Divider}), from which strips are peeled ({@link Peeler}); a strip is a row of
 * blocks ({@link Strip}), and a block is a few tiles ({@link BlockSearch}, {@link BlockCounts}).
 *
 * <p>Guarantee: every tile reaches the need, and keeps the aspect limit if the image does. With no
 * limit there are at least as many tiles as {@link SliceDiceTiler} gives. Otherwise the count is
 * measured, not proven. Time: linear in pixels and tiles, above a floor that gives small images a
 * deeper search. Memory: 8 bytes a pixel, the tiles, and up to about 50 MB a thread; up to 150 MB
 * where the exact tiler runs too. Limit: 2^31 pixels. Source: this project.
 */
public final class CompactTiler implements Tiler {

  /** A box is parted if it has more tiles than this, counted as {@link Allowance} pays for them. */
  private static final int REGION_TILES = 1500;

  /** Up to this size {@link BspTiler} also runs, for thorough effort or a limit below 2. */
  private static final int EXACT_PIXELS = 128 * 128;

  /** The share of the progress bar that passes before the regions are tiled. */
  private static final double PREPARATION = 0.03;

  @Override
  public Algorithm algorithm() {
    return Algorithm.COMPACT;
  }

  @Override
  public boolean honours(Capability capability) {
    return capability == Capability.MAX_ASPECT || capability == Capability.EFFORT;
  }

  @Override
  public double bytes(int width, int height) {
    double entries = (width + 1.0) * (height + 1.0);
    return entries > Memory.LONGEST_ARRAY ? Double.POSITIVE_INFINITY : 10 * entries;
  }

  @Override
  public String guarantee(Problem problem) {
    return Double.isInfinite(problem.settings().maxAspect())
        ? new SliceDiceTiler().guarantee(problem)
        : Tiler.super.guarantee(problem);
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Units units = problem.units(work.part(0, 0));
    double maxAspect = problem.settings().maxAspect();
    Effort effort = problem.settings().effort();
    SummedAreaTable table = new SummedAreaTable(units, work.part(0, PREPARATION));
    BoxGauge gauge = new BoxGauge(table, units.need(), maxAspect);
    Box image = new Box(0, 0, units.width(), units.height());
    Rectangles grid = RegularGrid.tile(gauge, image, work);
    if (grid != null) {
      return grid;
    }
    boolean exact =
        (effort == Effort.THOROUGH || maxAspect < 2)
            && image.area() <= EXACT_PIXELS
            && gauge.allows(image);
    if (exact) {
      Memory.require(
          0.55 * (double) image.area() * (double) image.area(),
          "Tiling this image exactly",
          "Use effort=normal and a maxaspect of 2 or more");
    }
    double searched = exact ? 0.5 : 0.99;
    // Beside the exact tiler, a search can add little but what a pinwheel gives.
    Effort depth = exact && effort == Effort.THOROUGH ? Effort.NORMAL : effort;
    Rectangles tiles = search(gauge, image, depth, work.part(PREPARATION, searched));
    if (exact && tiles.size() < gauge.capacity(image)) {
      tiles = more(tiles, new BspTiler(Algorithm.BSP).tile(problem, work.part(searched, 0.99)));
    }
    if (Double.isInfinite(maxAspect)) {
      tiles = more(tiles, new SliceDiceTiler().tile(problem, work.part(0.99, 1)));
    }
    return tiles;
  }

  private static Rectangles more(Rectangles one, Rectangles other) {
    return other.size() > one.size() ? other : one;
  }

  private static Rectangles search(BoxGauge gauge, Box image, Effort effort, Work work) {
    List<Box> regions = divide(gauge, image, work.part(0, 0));
    Allowance allowance = Allowance.of(effort, gauge, image);
    RegionJobs jobs = new RegionJobs(gauge, work);
    regions.forEach(region -> jobs.add(region, allowance));
    if (effort == Effort.THOROUGH && regions.size() == 1 && gauge.allows(image)) {
      // A second core would be idle, and another allowance makes another search.
      jobs.add(image, allowance.times(0.6));
      Rectangles[] runs = jobs.run();
      return more(runs[0], runs[1]);
    }
    return Rectangles.join(jobs.run());
  }

  /** Returns regions that cover the image, the largest job first so that threads end together. */
  private static List<Box> divide(BoxGauge gauge, Box image, Work work) {
    List<Box> regions = new ArrayList<>();
    List<Box> level = Collections.singletonList(image);
    while (!level.isEmpty()) {
      List<Box> boxes = level;
      List<List<Box>> parts = new ArrayList<>(Collections.nCopies(boxes.size(), null));
      work.forEach(
          boxes.size(), i -> parts.set(i, new Divider(gauge, work).cutOrPinwheel(boxes.get(i))));
      level = new ArrayList<>();
      for (int i = 0; i < boxes.size(); i++) {
        int size = parts.get(i).size();
        if (size > 2 || (size == 2 && Allowance.paidTiles(gauge, boxes.get(i)) > REGION_TILES)) {
          level.addAll(parts.get(i));
        } else {
          regions.add(boxes.get(i));
        }
      }
    }
    regions.sort(Comparator.comparingDouble(box -> -Allowance.paidTiles(gauge, box)));
    return regions;
  }
}
