package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.weights.Box;

/**
 * Four arms that wind around a centre. They cover a dark border of any width with four well-shaped
 * tiles, where edge-to-edge cuts must leave a sliver beside a small bright object.
 */
final class Pinwheel {

  private Pinwheel() {}

  /**
   * Returns the largest centre and its four arms, each of which holds a tile's weight, or nothing
   * if there is no such pinwheel.
   */
  static List<Box> around(BoxGauge gauge, Box box, boolean mirrored) {
    int axis = mirrored ? 1 : 0;
    int other = 1 - axis;
    Box centre = box;
    while (true) {
      // Each arm runs along one side of the centre and on to the edge of the box.
      Box[] sides = {
        box.before(other, centre.end(other)),
        box.after(axis, centre.start(axis)),
        box.after(other, centre.start(other)),
        box.before(axis, centre.end(axis))
      };
      int start = gauge.reach(sides[0], axis, centre.start(axis), gauge.need);
      int otherStart = gauge.reach(sides[1], other, centre.start(other), gauge.need);
      int end = gauge.lastCut(sides[2], axis);
      int otherEnd = gauge.lastCut(sides[3], other);
      if (start >= end || otherStart >= otherEnd) {
        return Collections.emptyList();
      }
      Box smaller = box.slice(axis, start, end).slice(other, otherStart, otherEnd);
      if (gauge.weight(smaller) < gauge.need) {
        return Collections.emptyList();
      }
      if (smaller.equals(centre)) {
        return Arrays.asList(
            centre,
            sides[0].before(axis, start),
            sides[1].before(other, otherStart),
            sides[2].after(axis, end),
            sides[3].after(other, otherEnd));
      }
      centre = smaller;
    }
  }
}
