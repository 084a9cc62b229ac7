package org.maxmintiling.tilers.compact;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.maxmintiling.testing.Grid;

/** A random object in a box of its own, with counts that are 0 outside its outline. */
record Specimen(Shape shape, Grid cropped) {

  /** The outlines, as brightness over coordinates from -1 to 1. */
  enum Shape {
    BLOCK((u, v) -> 1),
    DISC((u, v) -> Math.hypot(u, v) < 1 ? 1 : 0),
    BLOB((u, v) -> Math.hypot(u, v) < 1 ? 2 * Math.exp(-4 * (u * u + v * v)) : 0),
    RING((u, v) -> Math.abs(Math.hypot(u, v) - 0.85) < 0.15 ? 1 : 0),
    ELL((u, v) -> u < -0.5 || v > 0.5 ? 1 : 0),
    DIAGONAL((u, v) -> Math.abs(u - v) < 0.15 ? 1 : 0),
    FIBRE((u, v) -> 1);

    private final DoubleBinaryOperator brightness;

    Shape(DoubleBinaryOperator brightness) {
      this.brightness = brightness;
    }
  }

  /** Returns an object of up to this many pixels a side. */
  static Specimen of(Shape shape, int largest, Random random) {
    int length = largest / 3 + random.nextInt(largest - largest / 3);
    int breadth =
        shape == Shape.FIBRE ? 1 + random.nextInt(6) : length - random.nextInt(length / 2);
    boolean upright = random.nextBoolean();
    int width = upright ? breadth : length;
    int height = upright ? length : breadth;
    return new Specimen(
        shape,
        Pictures.of(
            width,
            height,
            (x, y) -> {
              double u = (2 * x + 1.0) / width - 1;
              double v = (2 * y + 1.0) / height - 1;
              return (int) (shape.brightness.applyAsDouble(u, v) * (5 + random.nextInt(10)));
            }));
  }

  /** Writes the object's lit pixels into a frame, with its corner at (left, top). */
  void place(Grid frame, int left, int top) {
    for (int y = 0; y < cropped.height(); y++) {
      for (int x = 0; x < cropped.width(); x++) {
        if (cropped.at(x, y) > 0) {
          frame.values()[(top + y) * frame.width() + left + x] = cropped.at(x, y);
        }
      }
    }
  }
}
