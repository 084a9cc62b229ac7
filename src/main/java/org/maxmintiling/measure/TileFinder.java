package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Sections;
import org.maxmintiling.weights.CountingSort;

/**
 * Finds the tile that holds a pixel, in O(tiles + rows) memory, so with no label image.
 *
 * <p>This is an interval tree over the rows, numbered from 1. A row's level is the number of zero
 * bits at the end of its number, and each tile is filed under its row of highest level. Tiles filed
 * under one row all cross it, so they lie side by side and a binary search finds the only
 * candidate. A pixel has one row to ask on each level. The levels with the most tiles are asked
 * first, so two or three searches are usual.
 */
public final class TileFinder {

  /** Stands for a pixel in no tile. */
  public static final int NO_TILE = -1;

  private final int height;

  /** The tiles by the row that they are filed under, then from left to right. */
  private final int[] filed;

  /** Where each row's tiles start among those filed. */
  private final int[] starts;

  /** The left edges of the filed tiles, which are searched. */
  private final int[] lefts;

  private final Rectangles sorted;
  private final int[] levels;
  private final int sliceHeight;

  /** Prepares for tiles that do not overlap, inside an area, or slices, of this size. */
  public TileFinder(Rectangles boxes, int width, int sliceHeight) {
    this.sliceHeight = sliceHeight;
    height = sliceHeight * boxes.slices();
    Sections sections = new Sections(boxes, width, height);
    Rectangles tiles = sections.rectangles();
    filed =
        CountingSort.byRowThenColumn(
            tiles.size(), tiles::x0, width, tile -> filingRow(tiles, tile), height + 1);
    sorted = tiles.select(filed);
    lefts = Arrays.stream(filed).map(tiles::x0).toArray();
    Arrays.setAll(filed, i -> sections.tile(filed[i]));
    starts = new int[height + 2];
    int[] tilesOnLevel = new int[Integer.SIZE];
    for (int tile = 0; tile < tiles.size(); tile++) {
      int row = filingRow(tiles, tile);
      starts[row + 1]++;
      tilesOnLevel[Integer.numberOfTrailingZeros(row)]++;
    }
    for (int row = 0; row <= height; row++) {
      starts[row + 1] += starts[row];
    }
    levels =
        IntStream.range(0, Integer.SIZE)
            .filter(level -> tilesOnLevel[level] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(level -> -tilesOnLevel[level]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  private static int filingRow(Rectangles tiles, int tile) {
    return tiles.y1(tile) & -Integer.highestOneBit(tiles.y0(tile) ^ tiles.y1(tile));
  }

  /** Returns the index of the box that holds a voxel, or {@link #NO_TILE}. */
  public int tileAt(int x, int y, int z) {
    boolean inside = y >= 0 && y < sliceHeight && z >= 0 && z < height / sliceHeight;
    return inside ? tileAt(x, z * sliceHeight + y) : NO_TILE;
  }

  /** Returns the index of the tile that holds a pixel, or {@link #NO_TILE}. */
  public int tileAt(int x, int y) {
    for (int level : levels) {
      int row = ((y + 1) >> level | 1) << level;
      if (row > 0 && row <= height) {
        int found = Arrays.binarySearch(lefts, starts[row], starts[row + 1], x);
        int i = found < 0 ? ~found - 1 : found;
        if (i >= starts[row] && x < sorted.x1(i) && y >= sorted.y0(i) && y < sorted.y1(i)) {
          return filed[i];
        }
      }
    }
    return NO_TILE;
  }
}
