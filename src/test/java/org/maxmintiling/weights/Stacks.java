package org.maxmintiling.weights;

/** Small stacks, and their values. */
public final class Stacks {

  private Stacks() {}

  /** Returns planes of one pixel, whose value is the stack index. */
  public static PlaneStack numbered(int channels, int slices, int frames) {
    return PlaneStack.of(
        new StackShape(1, 1, channels, slices, frames),
        index -> ArrayWeights.of(new double[] {index}, 1, 1));
  }

  /** Returns one plane of one row. */
  public static PlaneStack row(double... values) {
    return PlaneStack.of(ArrayWeights.of(values, values.length, 1));
  }

  /** Returns one plane, whose values are worked out once, in reading order. */
  public static PlaneStack plane(int width, int height, Pixel pixel) {
    double[] values = new double[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = pixel.at(i % width, i / width);
    }
    return PlaneStack.of(ArrayWeights.of(values, width, height));
  }

  /** Returns all values in reading order. */
  public static double[] values(Weights plane) {
    double[] all = new double[plane.width() * plane.height()];
    double[] row = new double[plane.width()];
    Weights.Reader reader = plane.reader();
    for (int y = 0; y < plane.height(); y++) {
      reader.read(0, y, row.length, row);
      System.arraycopy(row, 0, all, y * row.length, row.length);
    }
    return all;
  }

  /** A pixel's value. */
  public interface Pixel {
    double at(int x, int y);
  }
}
