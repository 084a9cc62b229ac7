package org.maxmintiling.tilers.guided;

import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;

/** The result of smoothing, which can be read anywhere: each feature's means, then the noise. */
@FunctionalInterface
interface SmoothPlanes {

  /** Writes a plane's row y, from column x0 up to x1, to {@code out} from an index on. */
  void read(int plane, int x0, int x1, int y, double[] out, int index);

  /** Returns a raster's planes. Outside its box, they have the values of the nearest cell. */
  static SmoothPlanes of(
      Box box, int block, float[][] means, double[] centre, double scale, float[] noise) {
    int columns = (box.width() - 1) / block + 1;
    return (plane, x0, x1, y, out, index) -> {
      float[] cells = plane < means.length ? means[plane] : noise;
      double offset = plane < means.length ? centre[plane] : 0;
      double factor = plane < means.length ? scale : 1;
      int row = (Math.max(box.y0, Math.min(box.y1 - 1, y)) - box.y0) / block * columns;
      for (int x = x0; x < x1; x++) {
        int column = Math.max(box.x0, Math.min(box.x1 - 1, x)) - box.x0;
        out[index + x - x0] = offset + factor * cells[row + (block == 1 ? column : column / block)];
      }
    };
  }

  /** Returns these planes before a line on an axis, and others from it on. */
  default SmoothPlanes until(int axis, int line, SmoothPlanes rest) {
    return (plane, x0, x1, y, out, index) -> {
      int split = axis == 0 ? Math.max(x0, Math.min(x1, line)) : y < line ? x1 : x0;
      if (split > x0) {
        read(plane, x0, split, y, out, index);
      }
      if (split < x1) {
        rest.read(plane, split, x1, y, out, index + split - x0);
      }
    };
  }

  /** Returns one plane as an image of a size. */
  default Weights plane(int plane, int width, int height) {
    return Weights.of(
        width, height, () -> (x, y, length, out) -> read(plane, x, x + length, y, out, 0));
  }
}
