package org.maxmintiling.measure;

import java.util.function.DoubleUnaryOperator;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Where an image's pixels lie in calibrated units. Pixel edges are at whole numbers. */
public interface Coordinates {

  /** Returns the width of a pixel. */
  double pixelWidth();

  /** Returns the height of a pixel. */
  double pixelHeight();

  /** Returns the area of a pixel, which is less than its sides give if the grid is sheared. */
  double pixelArea();

  /** Returns the calibrated x of a distance from the image's left edge. */
  double x(double column);

  /** Returns the calibrated y of a distance from the image's top edge. */
  double y(double row);

  /** Returns the coordinates along a stack's X and Y axes. */
  static Coordinates of(StackShape shape) {
    Axis x = shape.axis(Dimension.X);
    Axis y = shape.axis(Dimension.Y);
    return of(Math.abs(x.step()), Math.abs(y.step()), shape.pixelArea(), x::position, y::position);
  }

  /** Returns coordinates that a function gives along each axis. */
  static Coordinates of(
      double pixelWidth, double pixelHeight, DoubleUnaryOperator xs, DoubleUnaryOperator ys) {
    return of(pixelWidth, pixelHeight, pixelWidth * pixelHeight, xs, ys);
  }

  /** Returns the same for a pixel of any area. */
  static Coordinates of(
      double pixelWidth,
      double pixelHeight,
      double area,
      DoubleUnaryOperator xs,
      DoubleUnaryOperator ys) {
    return new Coordinates() {
      @Override
      public double pixelArea() {
        return area;
      }

      @Override
      public double pixelWidth() {
        return pixelWidth;
      }

      @Override
      public double pixelHeight() {
        return pixelHeight;
      }

      @Override
      public double x(double column) {
        return xs.applyAsDouble(column);
      }

      @Override
      public double y(double row) {
        return ys.applyAsDouble(row);
      }
    };
  }
}
