package org.maxmintiling.tilers.descent;

import org.maxmintiling.weights.ExactSum;

/** A floor on the sum of one plane, which may be signed. */
final class SumCriterion implements Criterion {

  private final int plane;
  private final double minWeight;
  private final boolean signed;

  SumCriterion(int plane, double minWeight, boolean signed) {
    this.plane = plane;
    this.minWeight = minWeight;
    this.signed = signed;
  }

  @Override
  public Verdict judge(double[] sums, double[] errors) {
    double surplus = sums[plane] - minWeight;
    if (surplus >= errors[plane]) {
      return Verdict.PASSES;
    }
    return surplus < -errors[plane] ? Verdict.FAILS : Verdict.TOO_CLOSE;
  }

  @Override
  public int skipFailing(double[] slab, double[] errors, int top, int from, int last) {
    int planes = errors.length;
    double above = slab[top * planes + plane];
    int bottom = from;
    while (bottom <= last && slab[bottom * planes + plane] - above - minWeight < -errors[plane]) {
      bottom++;
    }
    return bottom;
  }

  @Override
  public boolean plainlyPasses(double[] slab, double[] errors, int top, int bottom) {
    int planes = errors.length;
    return slab[bottom * planes + plane] - slab[top * planes + plane] - minWeight >= errors[plane];
  }

  @Override
  public boolean isMonotoneOn(double[] cells, int end, int planes) {
    for (int at = plane; at < end; at += planes) {
      if (cells[at] < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean holds(ExactSum[] sums, double noiseFactor) {
    return sums[plane].reaches(minWeight);
  }

  @Override
  public double tiles(double[] sums, double[] errors) {
    return (sums[plane] + errors[plane]) / minWeight;
  }

  @Override
  public double ceiling() {
    return signed ? Double.POSITIVE_INFINITY : minWeight;
  }
}
