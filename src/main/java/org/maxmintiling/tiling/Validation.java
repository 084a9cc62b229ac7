package org.maxmintiling.tiling;

import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Checks the two halves of the promise, cover and floor, without trusting any tiler. */
public final class Validation {

  private Validation() {}

  /**
   * Throws unless the rectangles cover an area exactly once, in O(t log t).
   *
   * @param tiles rectangles inside the area and not empty, ordered by top, then left
   */
  public static void requireCover(Rectangles tiles, int width, int height, Filters.Place place) {
    // From each key to the next, the columns are covered down to the row that is its value.
    TreeMap<Integer, Integer> skyline = new TreeMap<>();
    skyline.put(0, 0);
    skyline.put(width, -1);
    for (int i = 0; i < tiles.size(); i++) {
      int x0 = tiles.x0(i);
      int x1 = tiles.x1(i);
      skyline.put(x1, skyline.floorEntry(x1).getValue());
      skyline.put(x0, skyline.floorEntry(x0).getValue());
      Map<Integer, Integer> above = skyline.subMap(x0, x1);
      requireLevel(above, tiles.y0(i), place);
      above.clear();
      skyline.put(x0, tiles.y1(i));
    }
    requireLevel(skyline.headMap(width), height, place);
  }

  private static void requireLevel(Map<Integer, Integer> skyline, int y, Filters.Place place) {
    for (Map.Entry<Integer, Integer> step : skyline.entrySet()) {
      if (step.getValue() != y) {
        throw new TilingException(
            "The tiles are not a tiling: "
                + (step.getValue() < y ? "none covers" : "two overlap at")
                + " the pixel "
                + place.name(step.getKey(), Math.min(y, step.getValue()))
                + ".");
      }
    }
  }

  /**
   * Returns the first tile whose exact sum is below the floor, if there is one.
   *
   * @param tiles a cover of the weights, ordered by top, then left
   */
  public static OptionalInt firstBelow(Weights weights, Rectangles tiles, double floor, Work work) {
    AtomicInteger first = new AtomicInteger(tiles.size());
    TileScan.visit(
        weights,
        tiles,
        () ->
            new WeighedTiles.SumVisitor(
                (tile, sum, masked) -> {
                  if (!sum.reaches(floor)) {
                    first.accumulateAndGet(tile, Math::min);
                  }
                }),
        work);
    return first.get() < tiles.size() ? OptionalInt.of(first.get()) : OptionalInt.empty();
  }
}
