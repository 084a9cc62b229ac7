package org.maxmintiling.tiling;

import java.util.Arrays;
import org.maxmintiling.weights.StackShape;

/** How a choice of {@link Planes} sorts a stack's positions into groups, each with one tiling. */
public final class Grouping {

  private final StackShape stack;
  private final boolean splitsZ;
  private final boolean splitsT;
  private final boolean isVolume;

  /** Groups the positions of a stack. */
  public Grouping(Planes planes, StackShape stack) {
    this.stack = stack;
    splitsZ = planes == Planes.EACH || planes == Planes.EACH_Z;
    splitsT = planes == Planes.EACH || planes == Planes.EACH_T;
    isVolume = planes == Planes.VOLUME;
  }

  /** Returns whether each Z has groups of its own. */
  public boolean splitsZ() {
    return splitsZ;
  }

  /** Returns whether each T has groups of its own. */
  public boolean splitsT() {
    return splitsT;
  }

  /** Returns whether the one group is tiled through Z. */
  public boolean isVolume() {
    return isVolume;
  }

  /** Returns the shape of a picture of the tiles: a plane for each group, or slice of a volume. */
  public StackShape shape() {
    return stack.withPlanes(1, splitsZ || isVolume ? stack.slices : 1, splitsT ? stack.frames : 1);
  }

  /** Returns the plane of that picture, from 0, that shows the tiles at a position. */
  public int planeOf(int position) {
    return isVolume ? stack.z(position) : groupOf(position);
  }

  /** Returns the number of groups. */
  public int size() {
    return isVolume ? 1 : shape().positions();
  }

  /** Returns the group of a position, from 0. */
  public int groupOf(int position) {
    return (splitsT ? stack.t(position) : 0) * shape().slices + (splitsZ ? stack.z(position) : 0);
  }

  /** Returns the positions of a group, in stack order. */
  public int[] positions(int group) {
    StackShape groups = shape();
    int slices = splitsZ ? 1 : stack.slices;
    int[] positions = new int[stack.positions() / size()];
    Arrays.setAll(
        positions,
        i -> (groups.t(group) + i / slices) * stack.slices + groups.z(group) + i % slices);
    return positions;
  }
}
