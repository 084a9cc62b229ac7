package org.maxmintiling.tilers.descent;

import java.util.Arrays;

/**
 * How the weight of a box lies along one axis, and where lattice lines should go.
 *
 * <p>A short side has a total for each coordinate. A long one, as sparse images have, keeps a
 * sample of the pixels instead, in which each has a chance in proportion to its weight.
 */
final class Marginal {

  private static final int LONGEST_TALLY = 2048;
  private static final int SAMPLE = 1024;

  /** How much lighter than they are the margins may seem, in a sample and in a tally. */
  private static final double SAMPLING_ERROR = 0.15;

  private static final double ROUNDING_ERROR = 1e-9;
  private static final int LEVELLING_ROUNDS = 4;

  private int start;
  private int length;
  private boolean sampled;
  private double threshold;

  /** The occupied coordinates and their weights; rising, once {@link #finish} has run. */
  private int[] places = new int[0];

  private double[] weights = new double[0];
  private int size;
  private double[] chances = new double[0];

  /** Starts again, for the coordinates from {@code start} up to {@code end}. */
  void reset(int start, int end) {
    this.start = start;
    length = end - start;
    sampled = length > LONGEST_TALLY;
    int room = sampled ? SAMPLE : length;
    if (room > places.length) {
      places = new int[room];
      weights = new double[room];
      chances = new double[room];
    }
    Arrays.fill(weights, 0, room, 0);
    size = 0;
    threshold = 0;
  }

  /** Adds pixels by their coordinates on this axis and across it, with weights above 0. */
  void add(int[] along, int[] across, double[] pixelWeights, int count) {
    if (!sampled) {
      for (int i = 0; i < count; i++) {
        weights[along[i] - start] += pixelWeights[i];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      double luck = luck(along[i], across[i]);
      if (pixelWeights[i] > threshold * luck) {
        places[size] = along[i];
        weights[size] = pixelWeights[i];
        chances[size++] = pixelWeights[i] / luck;
        if (size == SAMPLE) {
          thinSample();
        }
      }
    }
  }

  /** Returns a number in (0, 1] that looks random, but depends on the pixel alone. */
  private static double luck(int along, int across) {
    long mixed = (((long) along << Integer.SIZE) + across + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> Integer.SIZE)) * 0xBF58476D1CE4E5B9L;
    return ((mixed >>> 40) + 1) * 0x1p-24;
  }

  /** Drops the half of the sample with the least priority, which is held in {@link #chances}. */
  private void thinSample() {
    double[] ranked = Arrays.copyOf(chances, size);
    Arrays.sort(ranked);
    threshold = ranked[size / 2];
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (chances[i] > threshold) {
        places[kept] = places[i];
        weights[kept] = weights[i];
        chances[kept++] = chances[i];
      }
    }
    size = kept;
  }

  /** Lists the occupied coordinates, after the last pixel. */
  void finish() {
    if (sampled) {
      sortSample();
      return;
    }
    for (int i = 0; i < length; i++) {
      if (weights[i] > 0) {
        places[size] = start + i;
        weights[size++] = weights[i];
      }
    }
  }

  private void sortSample() {
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      order[i] = ((long) places[i] << Integer.SIZE) | i;
      chances[i] = Math.max(weights[i], threshold);
    }
    Arrays.sort(order);
    size = 0;
    for (long entry : order) {
      int place = (int) (entry >>> Integer.SIZE);
      if (size == 0 || place != places[size - 1]) {
        places[size] = place;
        weights[size++] = 0;
      }
      weights[size - 1] += chances[(int) entry];
    }
  }

  /** Drops the coordinates at each end that are too light to be cut off. */
  void dropMargins(double tileWeight) {
    double least = tileWeight * (1 - (threshold > 0 ? SAMPLING_ERROR : ROUNDING_ERROR));
    if (size == 0) {
      return;
    }
    int first = 0;
    for (double sum = weights[0]; sum < least && first < size - 1; sum += weights[first]) {
      first++;
    }
    int last = size - 1;
    for (double sum = weights[last]; sum < least && last > first; sum += weights[last]) {
      last--;
    }
    size = last + 1 - first;
    System.arraycopy(places, first, places, 0, size);
    System.arraycopy(weights, first, weights, 0, size);
  }

  /** Returns the first occupied coordinate. */
  int first() {
    return size == 0 ? start : places[0];
  }

  /** Returns the distance over which the occupied coordinates lie. */
  int span() {
    return size == 0 ? 1 : places[size - 1] + 1 - places[0];
  }

  /** Returns the number of occupied coordinates that are known. */
  int size() {
    return size;
  }

  /** Returns whether a lattice of so many strips tells all occupied coordinates apart. */
  boolean isResolvedBy(int strips) {
    return threshold == 0 && strips >= size;
  }

  /**
   * Returns the lines that part the box into about so many strips, with its own edges. Lines lie
   * midway between occupied coordinates. Their density follows the eighth root of the weight's, so
   * that dim ground gets lines too, and a gap gets one.
   */
  int[] lines(int strips) {
    if (strips >= size) {
      Arrays.fill(chances, 0, size, 1);
    } else {
      weighGaps();
      level(strips - 1);
    }
    int[] lines = new int[strips + 1];
    lines[0] = start;
    int count = 1;
    double due = 0.5;
    for (int i = 1; i < size && count < strips; i++) {
      due += chances[i];
      if (due >= 1) {
        due--;
        lines[count++] = (places[i - 1] + 1 + places[i]) >>> 1;
      }
    }
    lines[count] = start + length;
    return Arrays.copyOf(lines, count + 1);
  }

  /** Gives the gap before each coordinate its share of the lines. */
  private void weighGaps() {
    double total = 0;
    for (int i = 1; i < size; i++) {
      double gap = places[i] - places[i - 1];
      double density = (weights[i - 1] + weights[i]) / gap;
      chances[i] = gap * Math.sqrt(Math.sqrt(Math.sqrt(density)));
      total += chances[i];
    }
    for (int i = 1; i < size; i++) {
      chances[i] /= total;
    }
  }

  /** Scales the shares to add up to the lines wanted, with at most one line in a gap. */
  private void level(int lines) {
    double full = 0;
    double rest = 1;
    for (int round = 0; round < LEVELLING_ROUNDS && rest > 0; round++) {
      double factor = (lines - full) / rest;
      full = 0;
      rest = 0;
      for (int i = 1; i < size; i++) {
        double chance = round > 0 && chances[i] == 1 ? 1 : chances[i] * factor;
        if (chance >= 1) {
          chance = 1;
          full++;
        } else {
          rest += chance;
        }
        chances[i] = chance;
      }
      if (full == 0) {
        return;
      }
    }
  }
}
