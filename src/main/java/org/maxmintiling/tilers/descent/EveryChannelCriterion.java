package org.maxmintiling.tilers.descent;

import java.util.Arrays;
import org.maxmintiling.weights.ExactSum;

/** Floors of one kind that must all hold, one for each channel. */
final class EveryChannelCriterion implements Criterion {

  private final Criterion[] floors;

  EveryChannelCriterion(Criterion[] floors) {
    this.floors = floors;
  }

  @Override
  public Verdict judge(double[] sums, double[] errors) {
    Verdict worst = Verdict.PASSES;
    for (Criterion floor : floors) {
      Verdict verdict = floor.judge(sums, errors);
      worst = verdict.compareTo(worst) < 0 ? verdict : worst;
    }
    return worst;
  }

  @Override
  public int skipFailing(double[] slab, double[] errors, int top, int from, int last) {
    int bottom = from;
    for (Criterion floor : floors) {
      bottom = floor.skipFailing(slab, errors, top, bottom, last);
    }
    return bottom;
  }

  @Override
  public boolean plainlyPasses(double[] slab, double[] errors, int top, int bottom) {
    for (Criterion floor : floors) {
      if (!floor.plainlyPasses(slab, errors, top, bottom)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isMonotoneOn(double[] cells, int end, int planes) {
    return Arrays.stream(floors).allMatch(floor -> floor.isMonotoneOn(cells, end, planes));
  }

  @Override
  public boolean holds(ExactSum[] sums, double noiseFactor) {
    for (Criterion floor : floors) {
      if (!floor.holds(sums, noiseFactor)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double tiles(double[] sums, double[] errors) {
    double fewest = Double.POSITIVE_INFINITY;
    for (Criterion floor : floors) {
      fewest = Math.min(fewest, floor.tiles(sums, errors));
    }
    return fewest;
  }

  @Override
  public double ceiling() {
    return floors[0].ceiling();
  }
}
