package org.maxmintiling.tiling;

import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.work.TilingException;

/** Checks that tiles cover their image exactly once, without trusting any tiler. */
public final class Validation {

  private Validation() {}

  /**
   * Throws unless the rectangles cover an area exactly once, in O(t + width).
   *
   * @param tiles rectangles inside the area and not empty, ordered by top, then left
   * @param height in a volume, that of all its slices together
   */
  public static void requireCover(Rectangles tiles, int width, int height, Filters.Place place) {
    if (tiles.isVolume()) {
      requireCover(
          new Sections(tiles, width, height).rectangles(),
          width,
          height,
          Slices.place(place, tiles.sliceHeight()));
      return;
    }
    // The columns are parted into steps. The step that starts at column x ends before ends[x] and
    // is covered down to depths[x]; where no step starts, ends[x] is 0.
    int[] ends = new int[width];
    int[] depths = new int[width];
    ends[0] = width;
    for (int i = 0; i < tiles.size(); i++) {
      int top = tiles.y0(i);
      int right = tiles.x1(i);
      int x = tiles.x0(i);
      if (ends[x] == 0) {
        int start = x;
        while (ends[start] == 0) {
          start--;
        }
        // On a level step, no later tile can fill the corner left of this one.
        throw notCovered(depths[start] == top ? start : x, depths[start], top, place);
      }
      while (x < right) {
        if (depths[x] != top) {
          throw notCovered(x, depths[x], top, place);
        }
        int end = ends[x];
        ends[x] = 0;
        x = end;
      }
      if (x > right) {
        ends[right] = x;
        depths[right] = top;
      }
      ends[tiles.x0(i)] = right;
      depths[tiles.x0(i)] = tiles.y1(i);
    }
    for (int x = 0; x < width; x = ends[x]) {
      if (depths[x] != height) {
        throw notCovered(x, depths[x], height, place);
      }
    }
  }

  private static TilingException notCovered(int x, int depth, int top, Filters.Place place) {
    return new TilingException(
        "The tiles are not a tiling: "
            + (depth <= top ? "none covers" : "two overlap at")
            + " the pixel "
            + place.name(x, Math.min(top, depth))
            + ".");
  }
}
