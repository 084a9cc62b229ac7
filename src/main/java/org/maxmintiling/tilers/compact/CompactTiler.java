package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/**
 * Near-square tiles, and about as many as the best edge-to-edge cuts give. The image is parted into
 * regions ({@link Divider}), from which strips are peeled ({@link Peeler}); a strip is a row of
 * blocks ({@link Strip}), and a block is a few tiles ({@link Blocks}, {@link Band}).
 *
 * <p>Guarantee: every tile reaches the need, and keeps the aspect limit if the image does. With no
 * limit there are at least as many tiles as {@link SliceDiceTiler} gives. Otherwise the count is
 * measured, not proven. Time: linear in pixels and tiles, above a floor that gives small images a
 * deeper search. Memory: 8 bytes a pixel, the tiles, and up to about 25 MB a thread. Limit: 2^31
 * pixels. Source: this project.
 */
public final class CompactTiler implements Tiler {

  /** A box is parted if it has more tiles than this, counted as {@link Allowance} pays for them. */
  private static final int REGION_TILES = 1500;

  /** The share of the progress bar that passes before the regions are tiled. */
  private static final double PREPARATION = 0.03;

  private final double maxAspect;
  private final Effort effort;

  /** Creates a tiler with an aspect limit of at least 1, which may be infinite. */
  public CompactTiler(double maxAspect, Effort effort) {
    this.maxAspect = maxAspect;
    this.effort = effort;
  }

  @Override
  public Rectangles tile(Units units, Work work) {
    SummedAreaTable table = new SummedAreaTable(units, work.part(0, PREPARATION));
    Field field = new Field(table, units.need(), maxAspect);
    Box image = new Box(0, 0, units.width(), units.height());
    if (Double.isFinite(maxAspect)) {
      return search(field, image, work.part(PREPARATION, 1));
    }
    Rectangles found = search(field, image, work.part(PREPARATION, 0.98));
    Rectangles proven = new SliceDiceTiler().tile(units, work.part(0.98, 1));
    return proven.size() > found.size() ? proven : found;
  }

  private Rectangles search(Field field, Box image, Work work) {
    Work unreported = work.part(0, 0);
    List<Box> regions = divide(field, image, unreported);
    Allowance allowance = Allowance.of(effort, field, image);
    double allSteps = regions.stream().mapToLong(box -> 1 + allowance.steps(field, box)).sum();
    AtomicLong done = new AtomicLong();
    Rectangles[] tiled = new Rectangles[regions.size()];
    unreported.forEach(
        tiled.length,
        i -> {
          long steps = 1 + allowance.steps(field, regions.get(i));
          AtomicLong counted = new AtomicLong();
          LongConsumer watcher =
              spent -> {
                long share = Math.min(spent, steps);
                work.report(done.addAndGet(share - counted.getAndSet(share)) / allSteps);
              };
          tiled[i] = new Region(field, new Meter(watcher), work).tile(regions.get(i), allowance);
          watcher.accept(steps);
        });
    Rectangles tiles = new Rectangles();
    for (int i = 0; i < tiled.length; i++) {
      tiles.addAll(tiled[i]);
      tiled[i] = null;
    }
    return tiles;
  }

  /** Returns regions that cover the image, the largest job first so that threads end together. */
  private static List<Box> divide(Field field, Box image, Work work) {
    List<Box> regions = new ArrayList<>();
    List<Box> level = Collections.singletonList(image);
    while (!level.isEmpty()) {
      List<Box> boxes = level;
      List<List<Box>> parts = new ArrayList<>(Collections.nCopies(boxes.size(), null));
      work.forEach(
          boxes.size(), i -> parts.set(i, new Divider(field, work).cutOrPinwheel(boxes.get(i))));
      level = new ArrayList<>();
      for (int i = 0; i < boxes.size(); i++) {
        int size = parts.get(i).size();
        if (size > 2 || (size == 2 && Allowance.paidTiles(field, boxes.get(i)) > REGION_TILES)) {
          level.addAll(parts.get(i));
        } else {
          regions.add(boxes.get(i));
        }
      }
    }
    regions.sort(Comparator.comparingDouble(box -> -Allowance.paidTiles(field, box)));
    return regions;
  }
}
