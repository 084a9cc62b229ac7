package org.maxmintiling.weights;

import java.util.function.IntToDoubleFunction;

/** Weights on a row-major pixel array, which is not copied. */
public final class ArrayWeights {

  private ArrayWeights() {}

  /** Wraps unsigned bytes. */
  public static Weights of(byte[] pixels, int width, int height) {
    return view(
        width,
        height,
        (from, length, out) -> {
          for (int i = 0; i < length; i++) {
            out[i] = pixels[from + i] & 0xff;
          }
        });
  }

  /** Wraps unsigned shorts. */
  public static Weights of(short[] pixels, int width, int height) {
    return new Counts(pixels, 0, width, width, height);
  }

  /** Wraps signed ints. */
  static Weights of(int[] pixels, int width, int height) {
    return view(
        width,
        height,
        (from, length, out) -> {
          for (int i = 0; i < length; i++) {
            out[i] = pixels[from + i];
          }
        });
  }

  /** Wraps floats. */
  public static Weights of(float[] pixels, int width, int height) {
    return view(
        width,
        height,
        (from, length, out) -> {
          for (int i = 0; i < length; i++) {
            out[i] = pixels[from + i];
          }
        });
  }

  /** Wraps doubles. */
  public static Weights of(double[] pixels, int width, int height) {
    return view(
        width, height, (from, length, out) -> System.arraycopy(pixels, from, out, 0, length));
  }

  /** Wraps any other kind of array, as a function of the index. */
  public static Weights of(IntToDoubleFunction pixels, int width, int height) {
    return view(
        width,
        height,
        (from, length, out) -> {
          for (int i = 0; i < length; i++) {
            out[i] = pixels.applyAsDouble(from + i);
          }
        });
  }

  private static Weights view(int width, int height, Run run) {
    return new View(
        width, height, () -> (x, y, length, out) -> run.copy(y * width + x, length, out));
  }

  /** Converts a stretch of the array. */
  @FunctionalInterface
  private interface Run {
    void copy(int from, int length, double[] out);
  }
}
