package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;

/** Paints each bin's unmasked pixels with one value. It keeps a bit a pixel, not the image. */
public final class Stencil {

  private final Bins bins;
  private final BitSet masked = new BitSet();

  /** Notes which pixels are masked in the values that gave the bins' sums. */
  public Stencil(Weights values, Bins bins, WeighedTiles sums) {
    this.bins = bins;
    int width = bins.box().width();
    boolean paintable = bins.box().area() <= Memory.LONGEST_ARRAY;
    if (!paintable
        || IntStream.range(0, bins.size()).allMatch(i -> sums.pixels(i) == bins.area(i))) {
      return;
    }
    Weights.Reader reader = values.reader();
    double[] row = new double[width];
    for (int y = 0; y < values.height(); y++) {
      reader.read(0, y, width, row);
      for (int x = 0; x < width; x++) {
        if (Double.isNaN(row[x])) {
          masked.set(y * width + x);
        }
      }
    }
  }

  /** Paints a row-major plane of the whole image, and leaves its other pixels as they are. */
  public void paint(float[] plane, int planeWidth, IntToDoubleFunction valueOfBin) {
    for (int bin = 0; bin < bins.size(); bin++) {
      float value = (float) valueOfBin.applyAsDouble(bin);
      forEachStretch(bin, planeWidth, (from, to) -> Arrays.fill(plane, from, to, value));
    }
  }

  /** Paints each bin with its number. */
  public void paintNumbers(int[] plane, int planeWidth) {
    for (int bin = 0; bin < bins.size(); bin++) {
      int number = bins.number(bin);
      forEachStretch(bin, planeWidth, (from, to) -> Arrays.fill(plane, from, to, number));
    }
  }

  private void forEachStretch(int bin, int planeWidth, Stretch stretch) {
    Box box = bins.box();
    bins.forEachRun(
        bin,
        (y, x0, x1) -> {
          int pixel = (box.y0 + y) * planeWidth + box.x0;
          int from = x0;
          for (int x = x0; x < x1 && !masked.isEmpty(); x++) {
            if (masked.get(y * box.width() + x)) {
              stretch.fill(pixel + from, pixel + x);
              from = x + 1;
            }
          }
          stretch.fill(pixel + from, pixel + x1);
        });
  }

  /** Fills a range of a plane's array. */
  @FunctionalInterface
  private interface Stretch {
    void fill(int from, int to);
  }
}
