package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tilers.guillotine.CountTable;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileRoom;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Near-square tiles, and about as many as the best edge-to-edge cuts give. The image is parted into
 * regions ({@link Divider}), from which strips are peeled ({@link Peeler}); a strip is a row of
 * blocks ({@link Strip}), and a block is a few tiles ({@link BlockSearch}, {@link BlockCounts}).
 *
 * <p>Guarantee: every tile reaches the need. If the image keeps the aspect limit, so does every
 * tile, or else it stretches over {@link DarkGround} and holds such a tile. With no limit there are
 * at least as many tiles as {@link SliceDiceTiler} gives. Otherwise the count is measured, not
 * proven. Time: linear in pixels and tiles, above a floor that gives small images a deeper search.
 * Memory: 8 bytes a pixel, the tiles, and up to about 50 MB a thread; up to 150 MB where the exact
 * tiler runs too. Limit: 2^31 pixels. Source: this project.
 */
public final class CompactTiler implements Tiler {

  /** Up to this size {@link BspTiler} also runs, for thorough effort or a limit below 2. */
  private static final int EXACT_PIXELS = 128 * 128;

  /** The summed-area table takes 8, and the rest is room for the searches. */
  private static final int BYTES_A_PIXEL = 10;

  /** The share of the progress bar that passes before the regions are tiled. */
  private static final double PREPARATION = 0.03;

  /** The share that has passed when there is a tiling within the limit. */
  private static final double STRICT_END = 0.9;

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
    return entries > Memory.LONGEST_ARRAY ? Double.POSITIVE_INFINITY : BYTES_A_PIXEL * entries;
  }

  @Override
  public double sparseBytes(int width, int height, int cells) {
    return bytes(Math.min(width, cells), Math.min(height, cells)) + 4.0 * width + 4.0 * height;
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
    if (!TileRoom.fits((double) problem.scaled(work.part(0, 0)).upperBound())) {
      // That count is lower than this tiler's, and takes a moment.
      TileRoom.require(new SliceDiceTiler().tile(problem, work.part(0, 0)).size());
    }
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
          CountTable.bytes(units.width(), units.height(), gauge.capacity(image)),
          "Tiling this image exactly",
          "Use "
              + Key.EFFORT.with(Effort.NORMAL)
              + " and a "
              + Key.MAXASPECT.mention()
              + " of 2 or more");
    }
    double searched = exact ? STRICT_END / 2 : STRICT_END;
    // Beside the exact tiler, a search can add little but what a pinwheel gives.
    Effort depth = exact && effort == Effort.THOROUGH ? Effort.NORMAL : effort;
    ImageSearch search = new ImageSearch(gauge, depth, problem.share());
    Rectangles tiles = search.tile(image, work.part(PREPARATION, searched));
    if (exact && tiles.size() < gauge.capacity(image)) {
      tiles =
          ImageSearch.more(
              tiles, new BspTiler(Algorithm.BSP).tile(problem, work.part(searched, STRICT_END)));
    }
    Work rest = work.part(STRICT_END, 1);
    return Double.isInfinite(maxAspect)
        ? ImageSearch.more(tiles, new SliceDiceTiler().tile(problem, rest))
        : new DarkGround(gauge, image, tiles).bestTiles(search, rest);
  }
}
