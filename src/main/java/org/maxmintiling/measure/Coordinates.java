package org.maxmintiling.measure;

import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Where an image's pixels lie in calibrated units. Pixel edges are at whole numbers. */
public final class Coordinates {

  private final Axis across;
  private final Axis down;
  private final double pixelArea;

  private Coordinates(StackShape shape) {
    across = shape.axis(Dimension.X);
    down = shape.axis(Dimension.Y);
    pixelArea = shape.pixelArea();
  }

  /** Returns the coordinates along a stack's X and Y axes. */
  public static Coordinates of(StackShape shape) {
    return new Coordinates(shape);
  }

  /** Returns the width of a pixel. */
  public double pixelWidth() {
    return Math.abs(across.step());
  }

  /** Returns the height of a pixel. */
  public double pixelHeight() {
    return Math.abs(down.step());
  }

  /** Returns the area of a pixel, which is less than its sides give if the grid is sheared. */
  public double pixelArea() {
    return pixelArea;
  }

  /** Returns the calibrated x of a distance from the image's left edge. */
  public double x(double column) {
    return across.position(column);
  }

  /** Returns the calibrated y of a distance from the image's top edge. */
  public double y(double row) {
    return down.position(row);
  }
}
