package org.maxmintiling.weights;

import java.util.Arrays;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * A running sum of planes, in which a pixel is masked only while it is masked in all. A sum of
 * sparse planes is sparse, on the cells that any of them has.
 */
public final class PlaneSum {

  private final Box box;

  /** At most one of these two holds the sum. */
  private double[] sums;

  private SparseWeights cells;

  /** Starts an empty sum of planes the size of a box. */
  public PlaneSum(Box box) {
    this.box = box;
  }

  /** Adds weights, which must not be overstated. */
  public void addRoundingDown(Weights plane) {
    add(plane, 1);
  }

  /** Adds variances, which must not be understated. */
  public void addRoundingUp(Weights plane) {
    add(plane, -1);
  }

  /** Returns the sum, or null if nothing was added. */
  public Weights weights() {
    return sums == null ? cells : ArrayWeights.of(sums, box.width(), box.height());
  }

  private void add(Weights plane, int sign) {
    if (sums == null && plane.sparse().isPresent()) {
      cells = cells == null ? plane.sparse().get() : merge(cells, plane.sparse().get(), sign);
      return;
    }
    if (sums == null) {
      makeDense();
    }
    Weights.Reader reader = plane.reader();
    double[] row = new double[box.width()];
    for (int y = 0; y < box.height(); y++) {
      reader.read(0, y, box.width(), row);
      addRow(row, sums, y * row.length, sign);
    }
  }

  private static void addRow(double[] row, double[] sums, int start, int sign) {
    for (int x = 0; x < row.length; x++) {
      double old = sums[start + x];
      double sum = old + row[x];
      // Most sums are exact, which NaN never is.
      boolean exact = sum - old == row[x] && sum - row[x] == old;
      sums[start + x] = exact ? sum : plus(old, row[x], sign);
    }
  }

  /** Rounding a negated sum down rounds the sum up. */
  private static double plus(double sum, double value, int sign) {
    if (Double.isNaN(value)) {
      return sum;
    }
    return Double.isNaN(sum) ? value : sign * ExactSum.addRoundingDown(sign * sum, sign * value);
  }

  private void makeDense() {
    double pixels = (double) box.width() * box.height();
    if (pixels > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "Planes of more than 2^31 pixels cannot be summed. Select a smaller part.");
    }
    Memory.require(Double.BYTES * pixels, "Summing the planes", "Select a smaller part");
    sums = new double[box.width() * box.height()];
    Arrays.fill(sums, Double.NaN);
    if (cells != null) {
      add(cells, 1);
      cells = null;
    }
  }

  private static SparseWeights merge(SparseWeights one, SparseWeights other, int sign) {
    SparseWeights.RowListBuilder merged =
        new SparseWeights.RowListBuilder(
            one.width(), one.height(), (long) one.size() + other.size());
    for (int y = 0; y < one.height(); y++) {
      int i = one.start(y);
      int j = other.start(y);
      while (i < one.start(y + 1) || j < other.start(y + 1)) {
        int ours = i < one.start(y + 1) ? one.column(i) : Integer.MAX_VALUE;
        int theirs = j < other.start(y + 1) ? other.column(j) : Integer.MAX_VALUE;
        double sum = ours <= theirs ? one.value(i++) : 0;
        merged.add(
            Math.min(ours, theirs), y, plus(sum, theirs <= ours ? other.value(j++) : 0, sign));
      }
    }
    return merged.build();
  }
}
