package org.maxmintiling.io.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.weights.StackShape;

/** What lies in all of some figures and in none of some others: an object, or a piece of one. */
final class Region {

  /** Where it is written, such as "line 3". */
  final String place;

  final List<Figure> inside = new ArrayList<>(1);
  final List<Figure> outside = new ArrayList<>(0);

  /** The object's number from 1, or 0 until it has one. */
  int number;

  /** The stack index of its plane, or 0 if that is given by Z and T, which count from 0. */
  int slice;

  int z;
  int t;

  Region(String place) {
    this.place = place;
  }

  /** Returns the position of its plane in a stack, or -1 if the stack has no such plane. */
  int positionIn(StackShape stack) {
    if (slice > 0) {
      return slice <= stack.planes() ? stack.position(slice) : -1;
    }
    return z < stack.slices && t < stack.frames ? t * stack.slices + z : -1;
  }

  boolean sharesPlaneWith(Region other) {
    return slice == other.slice && z == other.z && t == other.t;
  }

  Area on(FigurePlacer placer) {
    Area area = Area.intersection(place(inside, placer));
    return outside.isEmpty() ? area : area.without(Area.union(place(outside, placer)));
  }

  static List<Area> place(List<Figure> figures, FigurePlacer placer) {
    return figures.stream().map(figure -> figure.on(placer)).collect(Collectors.toList());
  }
}
