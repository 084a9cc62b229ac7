package org.maxmintiling.tilers.volume;

import java.math.BigDecimal;
import java.util.Arrays;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Signal;

/**
 * Holds sums against a floor: quickly, as a capacity, which is how many times over a box reaches
 * it, and exactly, on the voxels.
 *
 * <p>Its planes are the values of each channel, then their variances, and then, where the noise
 * depends on the number of voxels, a count of the masked ones.
 */
final class Gauge {

  /** A capacity worked out from exact sums is off by far less than this. */
  private static final double DOUBT = 1e-12;

  private final Floor floor;
  private final int channels;
  private final boolean growsWithBox;

  Gauge(Signal signal, Floor floor) {
    this.floor = floor;
    channels = signal.channels();
    growsWithBox = !floor.isSnr() && !signal.isSigned();
  }

  int planes() {
    return (floor.isSnr() ? 2 * channels : channels) + (countsMasked() ? 1 : 0);
  }

  boolean countsMasked() {
    return floor.correlation() > 0;
  }

  /** Returns whether no part of a box has more capacity than the box. */
  boolean growsWithBox() {
    return growsWithBox;
  }

  /** Returns whether a box of some capacity may hold two. Noise can lie mostly in one of them. */
  boolean mayHoldTwo(double capacity) {
    return floor.isSnr() || capacity >= 2 - DOUBT;
  }

  /** Returns a voxel's weight in the spread. */
  double mass(Voxels voxels, int entry) {
    double sum = voxels.planes[0][entry];
    for (int channel = 1; channel < channels; channel++) {
      sum += voxels.planes[channel][entry];
    }
    return sum > 0 ? sum : 0;
  }

  /** Returns the capacity of a box of so many voxels, from its sum in each plane. */
  double capacity(double[] sums, long volume) {
    double least = Double.POSITIVE_INFINITY;
    for (int channel = 0; channel < channels; channel++) {
      double share = sums[channel] / floor.level();
      if (floor.isSnr()) {
        double variance = sums[channels + channel];
        share = share > 0 && variance > 0 ? share / variance * share : 0;
      }
      least = share < least ? share : least;
    }
    if (countsMasked() && least >= 1 - DOUBT) {
      double factor = floor.noiseFactor(volume - (long) sums[2 * channels]);
      return least / (factor * factor);
    }
    return least;
  }

  /**
   * Writes the capacity of each run of a row's cells that starts at {@code first}, by its end.
   *
   * @param row for each plane, the sums of the cells
   * @param lines where the cells start and end, in voxels
   * @param across the voxels in a section of the row
   */
  void capacities(double[][] row, int first, int[] lines, long across, double[] out) {
    if (planes() == 1) {
      double[] values = row[0];
      double level = floor.level();
      double sum = 0;
      for (int cell = first; cell < values.length; cell++) {
        sum += values[cell];
        out[cell + 1] = sum / level;
      }
      return;
    }
    double[] sums = new double[planes()];
    for (int cell = first; cell < row[0].length; cell++) {
      for (int plane = 0; plane < sums.length; plane++) {
        sums[plane] += row[plane][cell];
      }
      out[cell + 1] = capacity(sums, across * (lines[cell + 1] - lines[first]));
    }
  }

  /** Returns whether a box reaches the floor, in exact arithmetic. */
  boolean isReachedBy(Content content) {
    ExactSum[] sums = new ExactSum[planes()];
    Arrays.setAll(sums, plane -> new ExactSum());
    content.forEach(
        voxels -> {
          for (int plane = 0; plane < sums.length; plane++) {
            for (int i = voxels.from; i < voxels.to; i++) {
              sums[plane].add(voxels.planes[plane][i]);
            }
          }
        });
    long masked = countsMasked() ? (long) sums[2 * channels].value() : 0;
    double factor = floor.noiseFactor(content.box().volume() - masked);
    for (int channel = 0; channel < channels; channel++) {
      boolean reached =
          floor.isSnr()
              ? reachesSnr(sums[channel], sums[channels + channel], factor)
              : sums[channel].reaches(floor.level());
      if (!reached) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesSnr(ExactSum value, ExactSum variance, double factor) {
    if (value.value() <= 0 || variance.value() <= 0) {
      return false;
    }
    double share = value.value() / Math.sqrt(variance.value()) / factor / floor.level();
    if (Math.abs(share - 1) > DOUBT && Double.isFinite(share)) {
      return share > 1;
    }
    BigDecimal noise = new BigDecimal(floor.level()).multiply(new BigDecimal(factor));
    return value.exact().pow(2).compareTo(noise.pow(2).multiply(variance.exact())) >= 0;
  }
}
