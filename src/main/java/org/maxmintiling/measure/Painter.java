package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.StackShape;

/**
 * Paints plane after plane of one size. It keeps the bin of each pixel for as long as the bins stay
 * the same, since looking a value up is quicker than filling many short runs.
 */
final class Painter {

  private final int width;
  private final int height;
  private Bins lastBins;
  private int lastSlice;

  /** For each pixel its bin plus 1, or 0 outside all bins. It is replaced, never changed. */
  private int[] owners;

  Painter(StackShape shape) {
    width = shape.width;
    height = shape.height;
  }

  /** Returns a plane with nothing measured. */
  float[] blank() {
    float[] pixels = new float[width * height];
    Arrays.fill(pixels, Float.NaN);
    return pixels;
  }

  /** Returns slice z of what was measured, or the plane if its bins are flat; NaN elsewhere. */
  float[] paint(MeasuredPlane plane, int z, IntToDoubleFunction valueOfBin) {
    Bins bins = plane.bins;
    int slice = bins.isVolume() ? z : 0;
    float[] values = new float[bins.size() + 1];
    values[0] = Float.NaN;
    for (int bin = 0; bin < bins.size(); bin++) {
      values[bin + 1] = (float) valueOfBin.applyAsDouble(bin);
    }
    int[] owner = owners(bins, slice);
    float[] pixels = new float[owner.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = values[owner[i]];
    }
    Box box = bins.box();
    plane
        .masked
        .rows(slice * box.height(), box.height())
        .forEachRun((y, x0, x1) -> Arrays.fill(pixels, at(box, x0, y), at(box, x1, y), Float.NaN));
    return pixels;
  }

  private synchronized int[] owners(Bins bins, int slice) {
    if (bins != lastBins || slice != lastSlice) {
      Bins flat = bins.section(slice);
      Box box = bins.box();
      int[] fresh = new int[width * height];
      for (int bin = 0; bin < flat.size(); bin++) {
        int owner = flat.indexInVolume(bin) + 1;
        flat.forEachRun(
            bin, (y, x0, x1) -> Arrays.fill(fresh, at(box, x0, y), at(box, x1, y), owner));
      }
      owners = fresh;
      lastBins = bins;
      lastSlice = slice;
    }
    return owners;
  }

  private int at(Box box, int x, int y) {
    return (box.y0 + y) * width + box.x0 + x;
  }
}
