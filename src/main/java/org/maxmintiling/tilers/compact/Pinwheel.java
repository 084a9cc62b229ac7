package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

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
  static List<Box> around(Field field, Box box, boolean mirrored) {
    int axis = mirrored ? 1 : 0;
    int other = 1 - axis;
    Box centre = box;
    while (true) {
      // Each arm runs along one side of the centre and on to the edge of the box.
      Box[] lanes = {
        box.before(other, centre.end(other)),
        box.after(axis, centre.start(axis)),
        box.after(other, centre.start(other)),
        box.before(axis, centre.end(axis))
      };
      int start = field.reach(lanes[0], axis, centre.start(axis), field.need);
      int otherStart = field.reach(lanes[1], other, centre.start(other), field.need);
      int end = field.lastCut(lanes[2], axis);
      int otherEnd = field.lastCut(lanes[3], other);
      if (start >= end || otherStart >= otherEnd) {
        return Collections.emptyList();
      }
      Box smaller = box.slice(axis, start, end).slice(other, otherStart, otherEnd);
      if (field.weight(smaller) < field.need) {
        return Collections.emptyList();
      }
      if (smaller.equals(centre)) {
        return Arrays.asList(
            centre,
            lanes[0].before(axis, start),
            lanes[1].before(other, otherStart),
            lanes[2].after(axis, end),
            lanes[3].after(other, otherEnd));
      }
      centre = smaller;
    }
  }
}
