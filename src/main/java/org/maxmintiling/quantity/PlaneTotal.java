package org.maxmintiling.quantity;

import java.util.Optional;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;

/** The sum of a whole plane's unmasked pixels, and whether they look like counts. */
final class PlaneTotal {

  private double sum;
  private long pixels;
  private boolean whole = true;

  PlaneTotal(Weights plane) {
    pixels = (long) plane.width() * plane.height();
    Optional<SparseWeights> cells = plane.sparse();
    if (cells.isPresent()) {
      for (int i = 0; i < cells.get().size(); i++) {
        add(cells.get().value(i));
      }
      return;
    }
    Weights.Reader reader = plane.reader();
    double[] row = new double[plane.width()];
    for (int y = 0; y < plane.height(); y++) {
      reader.read(0, y, row.length, row);
      for (double value : row) {
        add(value);
      }
    }
  }

  private void add(double value) {
    if (Double.isNaN(value)) {
      pixels--;
    } else {
      sum += value;
      whole &= value == Math.rint(value);
    }
  }

  double sum() {
    return sum;
  }

  /** Returns the number of unmasked pixels. */
  long pixels() {
    return pixels;
  }

  /** Returns whether every pixel is a whole number. */
  boolean isWhole() {
    return whole;
  }
}
