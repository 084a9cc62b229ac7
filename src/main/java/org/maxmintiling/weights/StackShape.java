package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * The dimensions of a stack with their axes, in ImageJ's order: the channel changes fastest, then
 * Z, then T. A stack index counts planes from 1. A position is a place in Z and T; it counts from
 * 0, as do channels, Z and T here.
 */
public final class StackShape {

  public final int width;
  public final int height;
  public final int channels;
  public final int slices;
  public final int frames;

  /** The axes that have been given. */
  private final Map<Dimension, Axis> axes;

  /** A pixel's area over that of a rectangle with its sides: 1 unless the grid is sheared. */
  private final double squareness;

  /** Creates the shape of a stack whose axes are X, Y, C, Z and T, with no calibration. */
  public StackShape(int width, int height, int channels, int slices, int frames) {
    this(width, height, channels, slices, frames, Collections.emptyMap(), 1);
  }

  private StackShape(
      int width,
      int height,
      int channels,
      int slices,
      int frames,
      Map<Dimension, Axis> axes,
      double squareness) {
    this.squareness = squareness;
    this.axes = axes;
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.slices = slices;
    this.frames = frames;
  }

  /** Returns the same with another axis along one dimension. */
  public StackShape with(Dimension dimension, Axis axis) {
    Map<Dimension, Axis> changed = new EnumMap<>(Dimension.class);
    changed.putAll(axes);
    changed.put(dimension, axis);
    return new StackShape(width, height, channels, slices, frames, changed, squareness);
  }

  /** Returns the same axes with other numbers of planes. */
  public StackShape withPlanes(int newChannels, int newSlices, int newFrames) {
    return new StackShape(width, height, newChannels, newSlices, newFrames, axes, squareness);
  }

  /** Returns the same with a sheared pixel's area. Call it once X and Y have their steps. */
  public StackShape withPixelArea(double area) {
    return new StackShape(width, height, channels, slices, frames, axes, area / sidesMultiplied());
  }

  /** Returns a pixel's calibrated area. */
  public double pixelArea() {
    return squareness * sidesMultiplied();
  }

  private double sidesMultiplied() {
    return Math.abs(axis(Dimension.X).step() * axis(Dimension.Y).step());
  }

  /** Returns what a dimension stands for, and its calibration. */
  public Axis axis(Dimension dimension) {
    Axis given = axes.get(dimension);
    return given != null ? given : Axis.of(Axis.Kind.valueOf(dimension.name()));
  }

  /** Returns the number of pixels or planes along a dimension. */
  public int length(Dimension dimension) {
    switch (dimension) {
      case X:
        return width;
      case Y:
        return height;
      case C:
        return channels;
      case Z:
        return slices;
      default:
        return frames;
    }
  }

  /**
   * Returns the dimension that holds a pixel's spectrum or decay: that of an energy axis, or else
   * the first of T, Z and C that has several planes. Of a single plane, it is Z.
   */
  public Dimension summed() {
    if (slices > 1 && axis(Dimension.Z).kind() == Axis.Kind.E) {
      return Dimension.Z;
    }
    if (frames > 1) {
      return Dimension.T;
    }
    return slices == 1 && channels > 1 ? Dimension.C : Dimension.Z;
  }

  /** Returns where a stack index lies along C, Z or T, from 0. */
  public int coordinate(Dimension dimension, int index) {
    if (dimension == Dimension.C) {
      return channel(index);
    }
    return dimension == Dimension.Z ? z(position(index)) : t(position(index));
  }

  /** Returns the position of each frame of a slice. */
  public int[] positionsOfSlice(int z) {
    int[] positions = new int[frames];
    Arrays.setAll(positions, t -> t * slices + z);
    return positions;
  }

  /** Returns the box of a whole plane. */
  public Box box() {
    return Box.ofSize(0, 0, width, height);
  }

  /** Returns the number of places in Z and T. */
  public int positions() {
    return slices * frames;
  }

  /** Returns the number of planes. */
  public int planes() {
    return channels * positions();
  }

  /** Returns the stack index of a channel at a position. */
  public int index(int channel, int position) {
    return position * channels + channel + 1;
  }

  /** Returns the channel of a stack index. */
  public int channel(int index) {
    return (index - 1) % channels;
  }

  /** Returns the position of a stack index. */
  public int position(int index) {
    return (index - 1) / channels;
  }

  /** Returns the Z of a position. */
  public int z(int position) {
    return position % slices;
  }

  /** Returns the T of a position. */
  public int t(int position) {
    return position / slices;
  }
}
