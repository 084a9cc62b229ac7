package org.maxmintiling.tilers.sharp;

import org.maxmintiling.weights.Signal;

/** What is the same for every box of a run: the floor, and how spread is measured. */
final class Goal {

  final Criterion floor;
  final int channels;
  final int planes;
  final boolean signed;

  /** Whether a rectangle that passes still does with any pixels added, as for a plain sum. */
  final boolean monotone;

  /** A pixel's height, in units of its width. */
  final double pixelAspect;

  Goal(Signal signal, double level, double pixelAspect) {
    floor = Criterion.of(signal, level);
    channels = signal.channels();
    planes = PixelBatch.planesOf(signal).size();
    signed = signal.isSigned();
    monotone = !signed && !signal.hasVariance();
    this.pixelAspect = pixelAspect;
  }
}
