package org.maxmintiling.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Streams the planes of a decay or spectrum, once, into {@link PixelSums}. A pixel that lacks some
 * planes is masked, as its mean position would be wrong.
 */
final class AxisSums {

  private final AxisPlanes axis;
  private final PlaneFactors factors;
  private final int terms;
  private final int width;
  private final int height;

  /** In the order of {@link Totals#place}. The variance of the weight is that of term 0. */
  private final double[][] sums;

  /** The number of planes in which each pixel is masked. */
  private final int[] missing;

  private int emptyPlanes;
  private boolean whole = true;

  private AxisSums(AxisPlanes axis, PlaneFactors factors) {
    this.axis = axis;
    this.factors = factors;
    terms = factors.terms();
    Box box = axis.feed.image.selection().bounds();
    width = box.width();
    height = box.height();
    if (box.area() > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "Planes of more than 2^31 pixels cannot be mapped. Select a smaller part.");
    }
    int planes = Totals.planes(terms) - 1;
    Memory.require(
        (Double.BYTES * planes + Integer.BYTES) * (double) box.area(),
        "Summing the planes",
        "Select a smaller part");
    sums = new double[planes][width * height];
    missing = new int[width * height];
  }

  /**
   * Sums the planes at some positions.
   *
   * @param needsEveryPlane whether a plane that is masked everywhere is an error, or passed over
   */
  static PixelSums of(
      AxisPlanes axis, PlaneFactors factors, boolean needsEveryPlane, int[] positions, Work work) {
    int[] indices =
        Arrays.stream(axis.indices(positions))
            .filter(index -> factors.uses(axis.planeOf(index)))
            .toArray();
    AxisSums sums = new AxisSums(axis, factors);
    for (int i = 0; i < indices.length; i++) {
      int plane = axis.planeOf(indices[i]);
      if (!sums.add(axis.feed.planes.plane(indices[i]), factors.of(plane))) {
        sums.passOver(plane, needsEveryPlane || factors.hasBaseline);
      }
      work.report((i + 1.0) / indices.length);
    }
    sums.maskGaps(indices.length);
    axis.feed.doubtCounts(sums.whole);
    return sums.finish(axis.feed.exposure(indices, work.part(1, 1)));
  }

  /** Returns whether the plane has a pixel that is not masked. */
  private boolean add(NetPlane plane, double[] factor) {
    boolean plain = axis.feed.isPlain();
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
        -ExactSum.addRoundingDown(-sums[terms][pixel], -factor[0] * factor[0] * variance);
    int place = terms + 1;
    for (int i = 1; i < terms; i++) {
      sums[i][pixel] += factor[i] * value;
      for (int j = 0; j <= i; j++) {
        sums[place++][pixel] += factor[i] * factor[j] * variance;
      }
    }
  }

  private void passOver(int plane, boolean needed) {
    if (needed) {
      throw new TilingException(
          "Plane "
              + (plane + 1)
              + " is masked everywhere. Give a "
              + Key.WINDOW.mention()
              + (factors.hasBaseline ? " and a " + Key.BASELINE.mention() : "")
              + " without it.");
    }
    emptyPlanes++;
  }

  private void maskGaps(int planes) {
    long gaps = 0;
    for (int pixel = 0; pixel < missing.length; pixel++) {
      if (missing[pixel] > emptyPlanes || missing[pixel] == planes) {
        gaps += missing[pixel] < planes ? 1 : 0;
        for (double[] plane : sums) {
          plane[pixel] = Double.NaN;
        }
      }
    }
    if (gaps > 0) {
      axis.feed.remarks.warn(
          "Left out of the map: "
              + Numbers.count(gaps, "pixel")
              + " masked in some planes, which would shift the value. A narrower "
              + Key.WINDOW.mention()
              + " may keep more.");
    }
    if (emptyPlanes > 0) {
      axis.feed.remarks.warn(
          "The window holds "
              + Numbers.count(emptyPlanes, "plane")
              + " masked everywhere. The value is that of the other planes.");
    }
  }

  private PixelSums finish(Weights exposure) {
    List<Weights> planes = new ArrayList<>();
    for (double[] plane : sums) {
      planes.add(ArrayWeights.of(plane, width, height));
    }
    Weights weight = planes.get(0);
    Weights variance = planes.get(terms);
    planes.add(variance);
    NetPlane floor =
        NetPlane.of(weight, variance, exposure == null ? null : Filters.maskLike(exposure, weight));
    boolean plain = axis.feed.isPlain() && !factors.hasBaseline;
    return new PixelSums(
        terms - 1,
        planes,
        Collections.singletonList(axis.feed.forFloor(floor, factors.last - factors.first + 1)),
        plain ? PixelSums.Noise.WEIGHT : PixelSums.Noise.COVARIANCES);
  }
}
