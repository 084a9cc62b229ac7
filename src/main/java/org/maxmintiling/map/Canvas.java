package org.maxmintiling.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/**
 * A picture being painted, NaN at first. It holds every pixel of an image, or every so many of a
 * box in it. Places count from the corner of the bins' box.
 */
final class Canvas {

  final int stride;
  final int width;
  final int height;
  final float[] pixels;

  /** What it shows of the bins' box. */
  final Box window;

  private final int corner;
  private final BitSet marked = new BitSet();

  private Canvas(Box window, int width, int height, int corner, int stride) {
    this.window = window;
    this.width = width;
    this.height = height;
    this.corner = corner;
    this.stride = stride;
    pixels = new float[width * height];
    Arrays.fill(pixels, Float.NaN);
  }

  /** Returns a picture of a whole image, for bins in a box of it. */
  static Canvas ofImage(StackShape image, Box box) {
    RunPictures.requireRoom("map", image, Float.BYTES);
    Box all = Box.ofSize(0, 0, box.width(), box.height());
    return new Canvas(all, image.width, image.height, box.y0 * image.width + box.x0, 1);
  }

  /** Returns a picture of part of the bins' box, with about so many pixels a side at most. */
  static Canvas ofPart(Box part, int side) {
    int stride = (part.length(part.longAxis()) - 1) / side + 1;
    int left = part.x0 / stride;
    int top = part.y0 / stride;
    int width = (part.x1 - 1) / stride + 1 - left;
    int height = (part.y1 - 1) / stride + 1 - top;
    Box window = new Box(left * stride, top * stride, part.x1, part.y1);
    return new Canvas(window, width, height, -top * width - left, stride);
  }

  /** Returns the first row or column from this one on that the picture holds. */
  int sampledFrom(int place) {
    return place + Math.floorMod(-place, stride);
  }

  /** Returns the index of the pixel whose square holds a place. */
  int index(int x, int y) {
    return corner + y / stride * width + x / stride;
  }

  void set(int x, int y, double value) {
    pixels[index(x, y)] = (float) value;
  }

  /** Paints, and marks, the unmasked pixels of flat bins. */
  void paint(Bins bins, IntToDoubleFunction valueOfBin) {
    for (int bin = 0; bin < bins.size(); bin++) {
      float value = (float) valueOfBin.applyAsDouble(bins.indexInVolume(bin));
      bins.forEachPixelRun(
          bin,
          (y, x0, x1) -> {
            int first = sampledFrom(Math.max(x0, window.x0));
            int end = Math.min(x1, window.x1);
            if (y % stride == 0 && first < end && window.contains(first, y)) {
              int from = index(first, y);
              int to = index(end - 1, y) + 1;
              Arrays.fill(pixels, from, to, value);
              marked.set(from, to);
            }
          });
    }
  }

  /** Returns whether a place lies in a bin that was painted. */
  boolean isMarked(int x, int y) {
    return window.contains(x, y) && marked.get(index(x, y));
  }

  /**
   * Adds each unmasked value of a plane, or of the slice that starts at a row of it, to the pixel
   * whose square holds it.
   */
  void add(Weights plane, int firstRow) {
    Optional<SparseWeights> cells = plane.sparse();
    Weights.Reader reader = plane.reader();
    double[] row = new double[cells.isPresent() ? 0 : plane.width()];
    for (int y = window.y0; y < window.y1; y++) {
      if (cells.isPresent()) {
        SparseWeights sparse = cells.get();
        for (int i = sparse.start(firstRow + y); i < sparse.start(firstRow + y + 1); i++) {
          add(sparse.column(i), y, sparse.value(i));
        }
      } else {
        reader.read(0, firstRow + y, row.length, row);
        for (int x = 0; x < row.length; x++) {
          add(x, y, row[x]);
        }
      }
    }
  }

  private void add(int x, int y, double value) {
    if (!Double.isNaN(value) && window.contains(x, y)) {
      pixels[index(x, y)] += (float) value;
    }
  }
}
