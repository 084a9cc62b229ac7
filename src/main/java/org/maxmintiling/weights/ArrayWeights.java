package org.maxmintiling.weights;

import java.util.function.IntToDoubleFunction;

/** Weights on a row-major pixel array, which is not copied. */
public final class ArrayWeights implements Weights {

  private final int width;
  private final int height;
  private final Run run;

  private ArrayWeights(int width, int height, Run run) {
    this.width = width;
    this.height = height;
    this.run = run;
  }

  /** Wraps unsigned bytes. */
  public static Weights of(byte[] pixels, int width, int height) {
    return new ArrayWeights(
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

  /** Wraps floats. */
  public static Weights of(float[] pixels, int width, int height) {
    return new ArrayWeights(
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
    return new ArrayWeights(
        width, height, (from, length, out) -> System.arraycopy(pixels, from, out, 0, length));
  }

  /** Wraps any other kind of array, as a function of the index. */
  public static Weights of(IntToDoubleFunction pixels, int width, int height) {
    return new ArrayWeights(
        width,
        height,
        (from, length, out) -> {
          for (int i = 0; i < length; i++) {
            out[i] = pixels.applyAsDouble(from + i);
          }
        });
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Reader reader() {
    return (x, y, length, out) -> run.copy(y * width + x, length, out);
  }

  /** Converts a stretch of the array. */
  @FunctionalInterface
  private interface Run {
    void copy(int from, int length, double[] out);
  }
}
