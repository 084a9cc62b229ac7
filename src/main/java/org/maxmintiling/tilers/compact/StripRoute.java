package org.maxmintiling.tilers.compact;

import org.maxmintiling.weights.Box;

/**
 * What is left of a region: a strip to be tiled from one end, and the rest beside it. The rest, if
 * any, is flush with the strip's far end, and together they form a box or an L.
 */
final class StripRoute {

  final Box strip;
  final Box rest;
  final int axis;
  private final boolean forward;

  StripRoute(Box strip, Box rest, int axis, boolean forward) {
    this.strip = strip;
    this.rest = rest;
    this.axis = axis;
    this.forward = forward;
  }

  int length() {
    return strip.length(axis);
  }

  int thickness() {
    return strip.length(1 - axis);
  }

  /** Returns the part of the strip between two distances from its near end. */
  Box part(int from, int to) {
    return part(strip, from, to);
  }

  /** Returns the least distance, from this one on, within which the strip has a weight. */
  int reach(BoxGauge gauge, int from, long weight) {
    if (from >= length()) {
      return length();
    }
    if (forward) {
      return gauge.reach(strip, axis, strip.start(axis) + from, weight) - strip.start(axis);
    }
    int cut = gauge.reach(strip, axis, strip.start(axis), gauge.weight(strip) - weight + 1) - 1;
    return Math.max(from, Math.min(length(), strip.end(axis) - cut));
  }

  /**
   * Returns what is left if tiling stops at a distance and goes on round the corner, or null if the
   * rest has no corner there.
   */
  StripRoute turn(int distance) {
    int restStart = rest == null ? length() : length() - rest.length(axis);
    if (distance <= restStart || distance >= length()) {
      return null;
    }
    return new StripRoute(
        part(strip.union(rest), distance, length()),
        part(rest, restStart, distance),
        1 - axis,
        strip.start(1 - axis) < rest.start(1 - axis));
  }

  /** Returns whether one of the two arms ends in a part that no tile within the limit can cover. */
  boolean hasDarkEnd(BoxGauge gauge) {
    if (gauge.hasDarkEnd(strip, axis, forward)) {
      return true;
    }
    if (rest == null) {
      return gauge.hasDarkEnd(strip, axis, !forward);
    }
    Box arm = part(strip.union(rest), length() - rest.length(axis), length());
    return gauge.hasDarkEnd(arm, 1 - axis, rest.start(1 - axis) < strip.start(1 - axis));
  }

  private Box part(Box box, int from, int to) {
    return forward
        ? box.slice(axis, strip.start(axis) + from, strip.start(axis) + to)
        : box.slice(axis, strip.end(axis) - to, strip.end(axis) - from);
  }
}
