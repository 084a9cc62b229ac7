package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SummedAreaTable;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/** Near-square tiles, and nearly as many as edge-to-edge cuts can give. */
public final class CompactTiler implements Tiler {

  static final int REGION = 1500;
  private final double maxAspect;
  private final Effort effort;

  /** Creates a tiler with an aspect limit, which may be infinite. */
  public CompactTiler(double maxAspect, Effort effort) {
    this.maxAspect = maxAspect;
    this.effort = effort;
  }

  @Override
  public Rectangles tile(Units units, Work work) {
    Rectangles tiles = search(units, work.part(0, 0.99));
    if (Double.isInfinite(maxAspect)) {
      Rectangles proven = new SliceDiceTiler().tile(units, work.part(0.99, 1));
      return proven.size() > tiles.size() ? proven : tiles;
    }
    return tiles;
  }

  private Rectangles search(Units units, Work work) {
    int width = units.width();
    int height = units.height();
    if (AspectLimit.allows(maxAspect, width, height) && Math.max(width, height) <= 32) {
      return new BspTiler(maxAspect).tile(units, work);
    }
    SummedAreaTable table = new SummedAreaTable(units, work.part(0, 0.02));
    Field field = new Field(table, units.need(), maxAspect);
    Box image = new Box(0, 0, width, height);
    List<Box> regions = divide(field, image, work.part(0.02, 0.02));
    int steps = effort == Effort.FAST ? 20 : effort == Effort.NORMAL ? 80 : 320;
    Rectangles[] tiled = new Rectangles[regions.size()];
    work.part(0.02, 1)
        .forEach(
            tiled.length,
            i -> {
              tiled[i] = new Rectangles();
              for (Box tile : new Region(field, work).tile(regions.get(i), steps).tiles()) {
                tiled[i].add(tile.x0, tile.y0, tile.x1, tile.y1);
              }
            });
    Rectangles tiles = new Rectangles();
    for (Rectangles part : tiled) {
      tiles.addAll(part);
    }
    return tiles;
  }

  /** Returns regions that cover the image, the heaviest first so that threads finish together. */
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
        if (size > 2 || (size == 2 && field.capacity(boxes.get(i)) > REGION)) {
          level.addAll(parts.get(i));
        } else {
          regions.add(boxes.get(i));
        }
      }
    }
    regions.sort(Comparator.comparingLong(field::weight).reversed());
    return regions;
  }
}
