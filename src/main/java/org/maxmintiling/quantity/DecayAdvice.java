package org.maxmintiling.quantity;

import java.util.stream.IntStream;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/** Warns of what the summed decay shows to be wrong with a lifetime's window or baseline. */
final class DecayAdvice {

  /** A shift of the lifetime by less than this share is not worth a warning. */
  private static final double SLIGHT = 0.02;

  private static final int FEWEST_BASELINE_PLANES = 3;

  private final SummedDecay decay;
  private final PlaneFactors factors;
  private final CutExponential model;
  private final Remarks remarks;

  DecayAdvice(SummedDecay decay, PlaneFactors factors, CutExponential model, Remarks remarks) {
    this.decay = decay;
    this.factors = factors;
    this.model = model;
    this.remarks = remarks;
  }

  void give() {
    int peak = decay.peak();
    if (factors.first < peak && isClearlyUnder(factors.first, 0.8 * decay.count(peak))) {
      remarks.warn(
          "The window starts before the summed decay's peak in plane "
              + (peak + 1)
              + ", so lifetimes come out too long. Start "
              + Key.WINDOW.mention()
              + " there or later.");
    }
    int end = decay.lastWithCounts();
    if (factors.last > end && isClearlyAboveZero(end)) {
      remarks.warn(
          "Nothing was recorded after plane "
              + (end + 1)
              + ", so lifetimes come out too short. End "
              + Key.WINDOW.mention()
              + " there or earlier.");
    }
    if (factors.hasBaseline) {
      reviewBaseline(decay.baselineFirst().getAsInt(), decay.baselineLast().getAsInt());
    } else {
      suggestBaseline(peak);
    }
  }

  private boolean isClearlyUnder(int plane, double level) {
    return decay.isClear(level - decay.count(plane), Math.sqrt(decay.variance(decay.peak())));
  }

  private boolean isClearlyAboveZero(int plane) {
    return decay.isClear(decay.count(plane), Math.sqrt(decay.variance(plane)));
  }

  private void reviewBaseline(int first, int last) {
    long empty = IntStream.rangeClosed(first, last).filter(k -> !decay.hasCounts(k)).count();
    double level = meanOf(first, last);
    if (empty > 0 && decay.isClear(level, Math.sqrt(Math.abs(level)))) {
      remarks.warn(
          "Nothing was recorded in "
              + empty
              + " of the baseline's planes, so too little is taken off. Leave them out of "
              + Key.BASELINE.mention()
              + ".");
    }
    if (level > meanOf(factors.first, factors.last) / 2
        && first <= decay.peak()
        && decay.peak() <= last) {
      remarks.warn(
          "The baseline holds the decay's peak, so too much is taken off. Give "
              + Key.BASELINE.mention()
              + " planes from before the rise.");
    }
  }

  /** Looks before the rise for the longest run of planes that keep one level. */
  private void suggestBaseline(int peak) {
    double level = medianUnder(1.5 * medianUnder(decay.count(peak) / 2, peak), peak);
    int first = 0;
    int foot = -1;
    int start = 0;
    for (int plane = 0; plane < peak; plane++) {
      double slack = 0.03 * level + 4 * Math.sqrt(decay.variance(plane));
      if (!decay.hasCounts(plane) || !(Math.abs(decay.count(plane) - level) <= slack)) {
        start = plane + 1;
      } else if (plane - start > foot - first) {
        first = start;
        foot = plane;
      }
    }
    if (foot - first + 1 < FEWEST_BASELINE_PLANES) {
      return;
    }
    Totals whole = decay.totals(factors);
    int planes = factors.last - factors.first + 1;
    double flat = planes * meanOf(first, foot);
    double netMean = (whole.sum(0) - flat * (planes - 1) / 2) / (whole.weight() - flat);
    double shift = model.rate(netMean) / model.rate(whole.means()[0]) - 1;
    if (shift > SLIGHT) {
      remarks.warn(
          "There are counts before the decay rises. If they are background, lifetimes are about "
              + Math.round(100 * shift)
              + "% too long: "
              + Key.BASELINE.with((first + 1) + "-" + (foot + 1))
              + " takes them off.");
    }
  }

  /** Returns the median of the recorded planes before the peak that are under a limit, or NaN. */
  private double medianUnder(double limit, int peak) {
    double[] counts =
        IntStream.range(0, peak)
            .filter(decay::hasCounts)
            .mapToDouble(decay::count)
            .filter(count -> count < limit)
            .toArray();
    return counts.length == 0 ? Double.NaN : Numbers.median(counts);
  }

  private double meanOf(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToDouble(decay::count).sum() / (last - first + 1);
  }
}
