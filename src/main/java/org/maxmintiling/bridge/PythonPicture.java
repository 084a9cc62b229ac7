package org.maxmintiling.bridge;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** An image that is painted a plane at a time, when Python asks for it. */
public final class PythonPicture {

  private static final Dimension[] SLOWEST_FIRST = {
    Dimension.T, Dimension.Z, Dimension.C, Dimension.Y, Dimension.X
  };

  private final String what;
  private final StackShape shape;
  private final IntFunction<Object> painter;

  /** Takes what gives the int or float array of a plane, from 0. */
  PythonPicture(String what, StackShape shape, IntFunction<Object> painter) {
    this.what = what;
    this.shape = shape;
    this.painter = painter;
  }

  /** Returns the letters of the five axes, of which the last changes fastest. */
  public String axes() {
    return Arrays.stream(SLOWEST_FIRST)
        .map(dimension -> SharedPlanes.letterOf(dimension, shape))
        .collect(Collectors.joining());
  }

  /** Returns the lengths of the five axes, or refuses planes that are too large to paint. */
  public int[] lengths() {
    RunPictures.requireRoom(what, shape, Float.BYTES);
    return Arrays.stream(SLOWEST_FIRST).mapToInt(shape::length).toArray();
  }

  /** Returns the pixels of a plane, from 0. */
  public Object plane(int index) {
    return painter.apply(index);
  }
}
