package org.maxmintiling.weights;

import java.util.Arrays;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** A running sum of planes, in which a pixel is masked only while it is masked in all. */
final class PlaneSum {

  private final Box box;
  private final double[] sums;

  PlaneSum(Box box) {
    this.box = box;
    double pixels = (double) box.width() * box.height();
    if (pixels > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "Planes of more than 2^31 pixels cannot be summed. Select a smaller part.");
    }
    Memory.require(Double.BYTES * pixels, "Summing the planes", "Select a smaller part");
    sums = new double[box.width() * box.height()];
    Arrays.fill(sums, Double.NaN);
  }

  void addRoundingDown(Weights plane) {
    add(plane, 1);
  }

  void addRoundingUp(Weights plane) {
    add(plane, -1);
  }

  /** Rounding a negated sum down rounds the sum up. */
  private void add(Weights plane, int sign) {
    Weights.Reader reader = plane.reader();
    double[] row = new double[box.width()];
    for (int y = 0; y < box.height(); y++) {
      reader.read(0, y, box.width(), row);
      for (int x = 0, i = y * box.width(); x < box.width(); x++, i++) {
        if (!Double.isNaN(row[x])) {
          sums[i] =
              Double.isNaN(sums[i])
                  ? row[x]
                  : sign * ExactSum.addRoundingDown(sign * sums[i], sign * row[x]);
        }
      }
    }
  }

  Weights weights() {
    return ArrayWeights.of(sums, box.width(), box.height());
  }
}
