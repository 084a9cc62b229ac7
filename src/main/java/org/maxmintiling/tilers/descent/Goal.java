package org.maxmintiling.tilers.descent;

import org.maxmintiling.tiling.Problem;
import org.maxmintiling.weights.Signal;

/** What is the same for every box of a run: the floor, and the cost. */
final class Goal {

  final Criterion floor;
  final TileCost cost;
  final int channels;

  /** The number of the signal's planes, which come before the cost's. */
  final int planes;

  final boolean signed;

  /** Whether a rectangle that passes still does with any pixels added, as for a plain sum. */
  final boolean monotone;

  /** The correlation of the noise, which a cost may count even where the floor does not. */
  final double noiseCorrelation;

  /** Whether two rectangles that pass, joined, pass too. Only correlated noise breaks that. */
  final boolean joinable;

  /** A pixel's height, in units of its width. */
  final double pixelAspect;

  /** Lists the masked pixels, if the floor counts pixels; otherwise null. */
  final PixelFeed masked;

  Goal(Problem problem, TileCost cost) {
    Signal signal = problem.signal();
    this.cost = cost;
    floor = Criterion.of(signal, problem.level());
    channels = signal.channels();
    planes = PixelBatch.planesOf(signal).size();
    signed = signal.isSigned();
    monotone = !signed && !signal.hasVariance();
    noiseCorrelation = problem.settings().correlation();
    joinable = problem.correlation() == 0;
    pixelAspect = problem.pixelAspect();
    masked = joinable ? null : PixelFeed.ofMasked(signal.values(0));
  }
}
