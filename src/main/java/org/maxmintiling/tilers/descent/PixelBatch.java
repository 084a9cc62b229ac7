package org.maxmintiling.tilers.descent;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;

/** Some occupied pixels: those that are not masked, and not 0 in every plane. */
final class PixelBatch {

  final int[] xs;
  final int[] ys;

  /** By plane, then by pixel. */
  final double[][] values;

  int size;

  PixelBatch(int planes, int capacity) {
    xs = new int[capacity];
    ys = new int[capacity];
    values = new double[planes][capacity];
  }

  /** Returns a signal's planes: the values of each channel, and then any variances. */
  static List<Weights> planesOf(Signal signal) {
    List<Weights> planes = new ArrayList<>();
    for (int channel = 0; channel < signal.channels(); channel++) {
      planes.add(channel, signal.values(channel));
      if (signal.hasVariance()) {
        planes.add(signal.variance(channel));
      }
    }
    return planes;
  }

  int capacity() {
    return xs.length;
  }

  /** Appends a pixel of another batch. */
  void add(PixelBatch other, int pixel) {
    xs[size] = other.xs[pixel];
    ys[size] = other.ys[pixel];
    for (int plane = 0; plane < values.length; plane++) {
      values[plane][size] = other.values[plane][pixel];
    }
    size++;
  }

  /** Returns a pixel's part in the spread: the sum of its channels, or 0 if that is negative. */
  double mass(int pixel, int channels) {
    double sum = values[0][pixel];
    for (int channel = 1; channel < channels; channel++) {
      sum += values[channel][pixel];
    }
    return sum > 0 ? sum : 0;
  }

  /** Exchanges two pixels. */
  void swap(int first, int second) {
    int x = xs[first];
    xs[first] = xs[second];
    xs[second] = x;
    int y = ys[first];
    ys[first] = ys[second];
    ys[second] = y;
    for (double[] plane : values) {
      double value = plane[first];
      plane[first] = plane[second];
      plane[second] = value;
    }
  }

  /** Returns the least rectangle around a range of the pixels. */
  Box bounds(int from, int to) {
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int right = 0;
    int bottom = 0;
    for (int i = from; i < to; i++) {
      left = Math.min(left, xs[i]);
      top = Math.min(top, ys[i]);
      right = Math.max(right, xs[i] + 1);
      bottom = Math.max(bottom, ys[i] + 1);
    }
    return new Box(left, top, right, bottom);
  }
}
