package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Finds gaps, which are pixels of a bin that are masked in some of its planes but not in all. A sum
 * without them dips, and in a spectrum the dip looks like an absorption line.
 */
final class GapReview {

  private final Gaps rule;
  private long partial;
  private long empty;
  private String first = "";

  GapReview(Gaps rule) {
    this.rule = rule;
  }

  /**
   * Counts the gaps in the planes of one tiling, and scales their sums if that is the rule.
   *
   * @param summed gives the sum of the planes, which is read only if their masks differ
   */
  void review(List<MeasuredPlane> planes, Supplier<NetPlane> summed, Work work) {
    if (planes.stream().allMatch(plane -> plane.masked == planes.get(0).masked)) {
      return;
    }
    Bins bins = planes.get(0).bins;
    NetPlane total = summed.get();
    MeasuredPlane usual = new MeasuredPlane(0, bins, total, 0, work);
    planes.forEach(plane -> plane.usual = usual);
    Weights.Reader reader = total.values().reader();
    double[][] factors = new double[planes.size()][rule == Gaps.SCALE ? bins.size() : 0];
    Arrays.stream(factors).forEach(ofPlane -> Arrays.fill(ofPlane, 1));
    for (int bin = 0; bin < bins.size(); bin++) {
      work.checkCancelled();
      if (count(planes, bin, usual.pixels(bin)) && rule == Gaps.SCALE) {
        double[] ofBin = GapScales.of(bin, planes, reader);
        for (int k = 0; k < ofBin.length; k++) {
          factors[k][bin] = ofBin[k];
        }
      }
    }
    for (int k = 0; rule == Gaps.SCALE && k < factors.length; k++) {
      planes.get(k).scale(factors[k]);
    }
  }

  /** Returns whether any plane has some of a bin's usual pixels, but not all. */
  private boolean count(List<MeasuredPlane> planes, int bin, double usual) {
    long before = partial;
    for (MeasuredPlane plane : planes) {
      if (plane.isMissing(bin)) {
        empty++;
      } else if (plane.pixels(bin) < usual && ++partial == 1) {
        first = "tile " + plane.bins.number(bin) + " in slice " + plane.index;
      }
    }
    return partial > before;
  }

  /** Returns whether any sum was scaled. */
  boolean scaled() {
    return rule == Gaps.SCALE && partial > 0;
  }

  void report(List<String> warnings, List<String> notes) {
    String gaps =
        "Pixels that other planes have are masked in "
            + Numbers.count(partial, "sum")
            + (partial > 1 ? ", first in " : ", that of ")
            + first;
    if (scaled()) {
      notes.add(gaps + ". Sum and noise are scaled up by those pixels' usual share of the light.");
    } else if (partial > 0) {
      warnings.add(
          gaps
              + ". Such a sum is too low, and may look like a dip in the spectrum or decay. "
              + Key.GAPS.with(Gaps.SCALE)
              + " makes up for them.");
    }
    if (empty > 0) {
      warnings.add(
          Numbers.count(empty, "sum")
              + (empty > 1 ? " are" : " is")
              + " NaN, as all pixels of the tile are masked in that plane.");
    }
  }
}
