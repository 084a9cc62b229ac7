package org.maxmintiling.weights;

import org.maxmintiling.work.TilingException;

/**
 * A plane of noise laid on a plane of values. Each masks the other, and both are checked as they
 * are read. A tiler reads them many times, so a sound pixel costs just one test.
 */
final class NoiseImage {

  private final Companion form;
  private final Weights noise;
  private final Filters.Place place;

  /** Noise between these is sure to give a variance. */
  private final double least;

  private final double most;

  NoiseImage(Companion form, Weights noise, Filters.Place place) {
    this.form = form;
    this.noise = noise;
    this.place = place;
    least = form == Companion.IVAR ? 2 / Filters.LARGEST : 0;
    most = form == Companion.SIGMA ? Math.sqrt(Filters.LARGEST) / 2 : Filters.LARGEST;
  }

  /** Masks the values that have no variance, and fails on reading an infinite one. */
  Weights screen(Weights values) {
    return Filters.combineRuns(
        values,
        noise,
        (x, y, length, run, noises) -> {
          for (int i = 0; i < length; i++) {
            if (!(isPlain(noises[i]) && Math.abs(run[i]) <= Filters.LARGEST)) {
              run[i] = screened(run[i], noises[i], x + i, y);
            }
          }
        });
  }

  /** Returns the variances, masked where the values are. */
  Weights variances(Weights values) {
    return Filters.combineRuns(
        noise,
        values,
        (x, y, length, run, others) -> {
          for (int i = 0; i < length; i++) {
            if (Double.isNaN(others[i])) {
              run[i] = Double.NaN;
            } else if (form != Companion.VARIANCE || !isPlain(run[i])) {
              run[i] = variance(run[i], x + i, y);
            }
          }
        });
  }

  private boolean isPlain(double value) {
    return value >= least && value <= most;
  }

  private double screened(double value, double itsNoise, int x, int y) {
    if (Double.isNaN(value) || Double.isNaN(variance(itsNoise, x, y))) {
      return Double.NaN;
    }
    return Filters.finite(value, place, x, y);
  }

  private double variance(double value, int x, int y) {
    if (value < 0) {
      throw new TilingException(
          Filters.negative(place.in(form).name(x, y), value)
              + "and noise cannot be. Set such pixels to NaN to leave them out.");
    }
    return Variances.of(form, value);
  }
}
