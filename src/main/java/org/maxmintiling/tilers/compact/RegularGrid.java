package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/** Equal tiles in rows and columns, which no search can better on a flat or saturated image. */
final class RegularGrid {

  private RegularGrid() {}

  /** Returns the squarest grid with as many tiles as the weight of a box allows, or null. */
  static Rectangles tile(BoxGauge gauge, Box box, Work work) {
    int count = gauge.capacity(box);
    if (box.area() % count != 0) {
      return null;
    }
    long area = box.area() / count;
    for (int side = (int) Math.sqrt((double) area); side > 0; side--) {
      long other = area / side;
      if (area % side == 0 && other <= box.length(box.longAxis())) {
        if (fits(gauge, box, (int) other, side, work)) {
          return cells(box, (int) other, side, work);
        }
        if (fits(gauge, box, side, (int) other, work)) {
          return cells(box, side, (int) other, work);
        }
      }
    }
    return null;
  }

  private static boolean fits(BoxGauge gauge, Box box, int width, int height, Work work) {
    if (box.length(0) % width != 0
        || box.length(1) % height != 0
        || !AspectLimit.allows(gauge.maxAspect, width, height)) {
      return false;
    }
    for (int y = box.y0; y < box.y1; y += height) {
      work.checkCancelled();
      for (int x = box.x0; x < box.x1; x += width) {
        if (gauge.table.sum(x, y, x + width, y + height) < gauge.need) {
          return false;
        }
      }
    }
    return true;
  }

  private static Rectangles cells(Box box, int width, int height, Work work) {
    Rectangles cells = new Rectangles();
    for (int y = box.y0; y < box.y1; y += height) {
      work.checkCancelled();
      for (int x = box.x0; x < box.x1; x += width) {
        cells.add(x, y, x + width, y + height);
      }
    }
    return cells;
  }
}
