package org.maxmintiling.tilers.guillotine;

import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;

/**
 * Follows the best cuts of a {@link CountTable} from a rectangle down to its tiles. Among cuts that
 * give the same count, it takes the one whose sides promise the squarest tiles.
 */
final class CutTracer {

  /** The cost of each tile by which the sides differ. It settles ties, for the more even cut. */
  private static final double UNEVEN = 0.01;

  private final CountTable table;

  /** A stack of the rectangles that are still to be cut, in cells. */
  private final Rectangles open = new Rectangles();

  CutTracer(CountTable table) {
    this.table = table;
  }

  /** Returns the tiles, in pixels, of a rectangle of cells that has some. */
  Rectangles trace(int left, int top, int width, int height) {
    TableExtent extent = table.extent;
    Rectangles tiles = new Rectangles();
    open.add(left, top, left + width, top + height);
    while (open.size() > 0) {
      int last = open.size() - 1;
      int x = open.x0(last);
      int y = open.y0(last);
      int w = open.width(last);
      int h = open.height(last);
      open.truncate(last);
      int count = table.countCells(x, y, w, h);
      if (count > 1) {
        cut(x, y, w, h, count);
      } else {
        tiles.add(extent.pixelX(x), extent.pixelY(y), extent.pixelX(x + w), extent.pixelY(y + h));
      }
    }
    return tiles;
  }

  /** Pushes the two sides of the best cut. */
  private void cut(int x, int y, int w, int h, int count) {
    double least = Double.POSITIVE_INFINITY;
    int left = 0;
    int upper = 0;
    for (int at = 1; at < w; at++) {
      int before = table.countCells(x, y, at, h);
      if (before > 0 && before + table.countCells(x + at, y, w - at, h) == count) {
        double cost = cost(at, w - at, h, before, count - before);
        if (cost < least) {
          least = cost;
          left = at;
        }
      }
    }
    for (int at = 1; at < h; at++) {
      int before = table.countCells(x, y, w, at);
      if (before > 0 && before + table.countCells(x, y + at, w, h - at) == count) {
        double cost = cost(at, h - at, w, before, count - before);
        if (cost < least) {
          least = cost;
          upper = at;
        }
      }
    }
    if (upper > 0) {
      open.add(x, y + upper, x + w, y + h);
      open.add(x, y, x + w, y + upper);
    } else {
      open.add(x + left, y, x + w, y + h);
      open.add(x, y, x + left, y + h);
    }
  }

  private static double cost(int first, int second, int across, int inFirst, int inSecond) {
    return misfit(first, across, inFirst)
        + misfit(second, across, inSecond)
        + UNEVEN * Math.abs(inFirst - inSecond);
  }

  /** Returns the summed aspects of the tiles of a rectangle, if they were alike in equal rows. */
  private static double misfit(int length, int across, int count) {
    double aspect = AspectLimit.aspect(length, across);
    double rows = Math.max(1, Math.round(Math.sqrt(count / aspect)));
    double shape = aspect * rows * rows / count;
    return count * Math.max(shape, 1 / shape);
  }
}
