package org.maxmintiling.run;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicLong;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * A count that no partition into bins that reach a floor, of any shape, can pass.
 *
 * <p>Each positive pixel is worth its {@link Floor#shareOf share} of a bin, at most 1. The bound is
 * the sum of all shares, in the channel with the least.
 */
final class UpperBound {

  /** Shares are added as whole numbers, with this for one bin, so that their order is no matter. */
  private static final long ONE_BIN = 1L << 30;

  /** Added to a share once it is cut to a whole number, so that rounding never lowers it. */
  private static final int ROUNDING = 2;

  private UpperBound() {}

  /** Returns the bound for a floor that is not a plain sum, whose units have their own. */
  static long of(Problem problem, SignalSums whole, Work work) {
    Signal signal = problem.signal();
    Rectangles bands = Rectangles.bands(signal.width(), signal.height());
    long bound = Long.MAX_VALUE;
    for (int c = 0; c < signal.channels(); c++) {
      int channel = c;
      AtomicLong shares = new AtomicLong();
      TileScan.visit(signal.values(c), bands, () -> new Shares(problem, channel, shares), work);
      bound = Math.min(bound, shares.get() / ONE_BIN);
      if (!signal.hasVariance()) {
        BigDecimal bins =
            whole.value(c).exact().divideToIntegralValue(new BigDecimal(problem.level()));
        bound = bins.min(BigDecimal.valueOf(bound)).longValue();
      }
    }
    return bound;
  }

  /** Adds the shares of one channel's pixels to a total. */
  private static final class Shares implements TileScan.Visitor {
    private final Floor floor;
    private final AtomicLong total;

    /** Null for a floor on sums. */
    private final Weights.Reader variance;

    private double[] variances = new double[0];
    private long sum;

    Shares(Problem problem, int channel, AtomicLong total) {
      this.total = total;
      floor = problem.floor();
      variance =
          problem.signal().hasVariance() ? problem.signal().variance(channel).reader() : null;
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      if (variance != null) {
        variances = variances.length < length ? new double[values.length] : variances;
        variance.read(x, y, length, variances);
      }
      for (int i = 0; i < length; i++) {
        if (values[i] > 0) {
          double share = floor.shareOf(values[i], variance == null ? 0 : variances[i]);
          sum += share < 1 ? (long) (share * ONE_BIN) + ROUNDING : ONE_BIN;
        }
      }
    }

    @Override
    public void end(int tile) {
      total.addAndGet(sum);
      sum = 0;
    }
  }
}
