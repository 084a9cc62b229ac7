package org.maxmintiling.tilers.descent;

import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Signal;

/**
 * What a tile must reach: one test on a rectangle's sums, with a sum for each of the {@link
 * PixelBatch#planesOf planes} of a signal.
 *
 * <p>A rectangle may fail although a part of it passes.
 */
interface Criterion {

  /** What rounded sums can tell. */
  enum Verdict {
    FAILS,
    TOO_CLOSE,
    PASSES
  }

  /** Returns the floor of a signal: a sum, or with variances an S/N, in each of its channels. */
  static Criterion of(Signal signal, double level) {
    int channels = signal.channels();
    Criterion[] floors = new Criterion[channels];
    for (int channel = 0; channel < channels; channel++) {
      floors[channel] =
          signal.hasVariance()
              ? new SnrCriterion(channel, channels + channel, level)
              : new SumCriterion(channel, level, signal.isSigned());
    }
    return channels == 1 ? floors[0] : new EveryChannelCriterion(floors);
  }

  /** Judges sums that are each at most their error away from the true ones. */
  Verdict judge(double[] sums, double[] errors);

  /**
   * Returns the first bottom line, from one on, at which a rectangle does not plainly fail, or else
   * {@code last + 1}. It is far quicker than judging each.
   *
   * @param slab for each horizontal line in turn, the sums above it
   */
  int skipFailing(double[] slab, double[] errors, int top, int from, int last);

  /** Returns true if a quick test shows that a rectangle of such a slab passes. */
  boolean plainlyPasses(double[] slab, double[] errors, int top, int bottom);

  /**
   * Returns true if any cells of a lattice that pass still do with any others added.
   *
   * @param cells for each cell in turn its sums, each right to a hundredth, up to an end
   */
  boolean isMonotoneOn(double[] cells, int end, int planes);

  /** Decides with no rounding at all, with any noise multiplied by a factor. */
  boolean holds(ExactSum[] sums, double noiseFactor);

  /**
   * Returns about how many tiles these sums would fill, if their pixels were all alike. It guides
   * the search, and is at least 1 unless {@link #judge} is sure that they fail.
   */
  double tiles(double[] sums, double[] errors);

  /** Returns the value to which a pixel can be lowered without changing any verdict. */
  double ceiling();
}
