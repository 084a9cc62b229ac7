package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Adds up planes, each read once and with its own factors, into each pixel's terms and their
 * covariances. It keeps count of gaps: pixels that are masked in some of the planes.
 */
final class PlaneStream {

  private final PlaneFeed feed;
  private final int terms;
  private final int width;
  private final int height;

  /** In the order of {@link Totals#place}. */
  private final double[][] sums;

  /** The number of planes in which each pixel is masked. */
  private final int[] missing;

  private int planes;
  private int emptyPlanes;
  private boolean whole = true;

  PlaneStream(PlaneFeed feed, int terms) {
    this.feed = feed;
    this.terms = terms;
    Box box = feed.image.selection().bounds();
    width = box.width();
    height = box.height();
    if (box.area() > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "Planes of more than 2^31 pixels cannot be mapped. Select a smaller part.");
    }
    int count = Totals.planes(terms) - 1;
    Memory.require(
        (Double.BYTES * count + Integer.BYTES) * (double) box.area(),
        "Summing the planes",
        "Select a smaller part");
    sums = new double[count][width * height];
    missing = new int[width * height];
  }

  /** Returns the plain sum of some planes. */
  static NetPlane sum(PlaneFeed feed, int[] indices, Work work) {
    if (indices.length == 1 || feed.image.isPoints()) {
      return feed.planes.sum(indices, work);
    }
    PlaneStream stream = new PlaneStream(feed, 1);
    for (int i = 0; i < indices.length; i++) {
      stream.add(indices[i], new double[] {1});
      work.report((i + 1.0) / indices.length);
    }
    List<Weights> sums = stream.finish();
    return feed.netPlane(sums.get(0), sums.get(1), indices, work);
  }

  /** Adds the plane at a stack index, and returns whether it has a pixel that is not masked. */
  boolean add(int index, double[] factor) {
    NetPlane plane = feed.planes.plane(index);
    boolean plain = feed.isPlain();
    Weights.Reader varianceReader = plane.variance().get().reader();
    Weights.Reader valueReader = plane.values().reader();
    double[] variances = new double[width];
    double[] values = plain ? variances : new double[width];
    int masked = 0;
    for (int y = 0; y < height; y++) {
      varianceReader.read(0, y, width, variances);
      if (!plain) {
        valueReader.read(0, y, width, values);
      }
      masked += addRow(y * width, values, variances, factor);
    }
    planes++;
    emptyPlanes += masked == missing.length ? 1 : 0;
    return masked < missing.length;
  }

  private int addRow(int start, double[] values, double[] variances, double[] factor) {
    int masked = 0;
    for (int x = 0; x < width; x++) {
      if (Double.isNaN(values[x])) {
        missing[start + x]++;
        masked++;
      } else if (values[x] != 0 || variances[x] != 0) {
        addPixel(start + x, values[x], variances[x], factor);
      }
    }
    return masked;
  }

  /** The weight rounds down and its variance up, so that no floor is overstated. */
  private void addPixel(int pixel, double value, double variance, double[] factor) {
    whole &= variance == Math.rint(variance);
    sums[0][pixel] = ExactSum.addRoundingDown(sums[0][pixel], factor[0] * value);
    sums[terms][pixel] =
        ExactSum.addRoundingUp(sums[terms][pixel], factor[0] * factor[0] * variance);
    int place = terms + 1;
    for (int i = 1; i < terms; i++) {
      sums[i][pixel] += factor[i] * value;
      for (int j = 0; j <= i; j++) {
        sums[place++][pixel] += factor[i] * factor[j] * variance;
      }
    }
  }

  /**
   * Returns the terms and their covariances. Scaling a bin up for its gaps takes their pixels to
   * have the spectrum of the others, so it comes to leaving those pixels out.
   */
  List<Weights> finish() {
    boolean leaveOut = feed.settings.gaps() == Gaps.SCALE;
    long gaps = 0;
    for (int pixel = 0; pixel < missing.length; pixel++) {
      boolean gap = missing[pixel] > emptyPlanes && missing[pixel] < planes;
      gaps += gap ? 1 : 0;
      if (missing[pixel] == planes || (gap && leaveOut)) {
        for (double[] plane : sums) {
          plane[pixel] = Double.NaN;
        }
      }
    }
    report(gaps, leaveOut);
    return Arrays.stream(sums)
        .map(plane -> ArrayWeights.of(plane, width, height))
        .collect(Collectors.toList());
  }

  private void report(long gaps, boolean leftOut) {
    feed.doubtCounts(whole);
    if (gaps > 0 && leftOut) {
      feed.remarks.note("Pixels that are masked in some planes are left out of the map.");
    } else if (gaps > 0) {
      feed.remarks.warn(
          "Pixels are masked in some planes but not in others, which shifts the values of their"
              + " bins. "
              + Key.GAPS.with(Gaps.SCALE)
              + " leaves those pixels out.");
    }
    if (emptyPlanes > 0 && emptyPlanes < planes) {
      feed.remarks.warn("Some planes are masked everywhere. The values are those of the others.");
    }
  }
}
