package org.maxmintiling.measure;

import java.util.SortedMap;
import java.util.TreeMap;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Selection;

/** A tile as a table or an overlay gives it, in the image's pixels. A flat one lies in slice 0. */
final class StoredTile {

  final int number;
  final int object;
  Box face;
  int front;
  int back;

  /** Its outline in each slice; null if only its bounds were given. */
  private SortedMap<Integer, Selection> outlines;

  StoredTile(int number, int object, Box face, int front, int back) {
    this.number = number;
    this.object = object;
    this.face = face;
    this.front = front;
    this.back = back;
  }

  /** Adds its outline in a slice, and returns false if it had one there. */
  boolean addOutline(int z, Selection pixels) {
    outlines = outlines == null ? new TreeMap<>() : outlines;
    face = face.union(pixels.bounds());
    front = Math.min(front, z);
    back = Math.max(back, z + 1);
    return outlines.put(z, pixels) == null;
  }

  /** Returns whether it has the same rectangle in each of its slices. */
  boolean isBox() {
    return outlines == null
        || (outlines.size() == back - front
            && outlines.values().stream().allMatch(pixels -> pixels.bounds().equals(face)));
  }

  /** Gives the runs of its outlines, in the stacked slices of a box of the image. */
  void forEachRun(Box box, PixelRuns.RunAction action) {
    if (outlines == null) {
      addOutline(front, Selection.of(face));
    }
    outlines.forEach(
        (z, pixels) ->
            pixels.forEachRun(
                (y, x0, x1) ->
                    action.accept(z * box.height() + y - box.y0, x0 - box.x0, x1 - box.x0)));
  }

  /** Gives the runs of a set, in stacked slices of this height, that lie within its bounds. */
  void forEachRunOf(PixelRuns sets, int set, int height, PixelRuns.RunAction action) {
    for (int z = front; z < back; z++) {
      int bottom = z * height + Math.min(face.y1, height);
      sets.forEachIn(set, new Box(face.x0, z * height + face.y0, face.x1, bottom), action);
    }
  }

  /** Returns whether a set has pixels within its bounds, along each of their sides. */
  boolean isTightAround(PixelRuns sets, int set, int height) {
    boolean[] touched = new boolean[6];
    forEachRunOf(
        sets,
        set,
        height,
        (row, x0, x1) -> {
          touched[0] |= x0 == face.x0;
          touched[1] |= x1 == face.x1;
          touched[2] |= row % height == face.y0;
          touched[3] |= row % height == face.y1 - 1;
          touched[4] |= row / height == front;
          touched[5] |= row / height == back - 1;
        });
    return touched[0] && touched[1] && touched[2] && touched[3] && touched[4] && touched[5];
  }
}
