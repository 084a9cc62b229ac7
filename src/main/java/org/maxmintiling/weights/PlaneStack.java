package org.maxmintiling.weights;

import java.util.function.IntFunction;

/** The planes of an image as values, each loaded when it is asked for. */
public interface PlaneStack {

  /** Returns the dimensions. */
  StackShape shape();

  /** Returns the values at a stack index. */
  Weights plane(int index);

  /** Returns 1 for the foreground and 0 for the rest. By default it is all that is not 0. */
  default Weights foreground(int index) {
    return Filters.nonZero(plane(index));
  }

  /** Returns the same planes with another axis along one dimension. */
  default PlaneStack with(Dimension dimension, Axis axis) {
    PlaneStack planes = this;
    StackShape shape = shape().with(dimension, axis);
    return new PlaneStack() {
      @Override
      public StackShape shape() {
        return shape;
      }

      @Override
      public Weights plane(int index) {
        return planes.plane(index);
      }

      @Override
      public Weights foreground(int index) {
        return planes.foreground(index);
      }
    };
  }

  /** Returns a stack of one plane, which may be sparse. */
  static PlaneStack of(Weights plane) {
    return of(new StackShape(plane.width(), plane.height(), 1, 1, 1), index -> plane);
  }

  /** Returns a stack of the planes that a function gives for each stack index. */
  static PlaneStack of(StackShape shape, IntFunction<Weights> planes) {
    return new PlaneStack() {
      @Override
      public StackShape shape() {
        return shape;
      }

      @Override
      public Weights plane(int index) {
        return planes.apply(index);
      }
    };
  }
}
