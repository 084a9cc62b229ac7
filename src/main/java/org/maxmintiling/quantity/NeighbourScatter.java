package org.maxmintiling.quantity;

import java.util.Optional;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;

/**
 * The variance of one count's value, from the differences between each lit pixel and the last one
 * in reading order. A pixel of weight w and variance V is taken to have a value whose variance is
 * that times V / w^2.
 */
final class NeighbourScatter {

  /** A difference of over 5 standard deviations is an edge, and counts as 5. */
  private static final double EDGE = 25;

  private static final int ROUNDS = 3;

  private final double limit;
  private double lastValue = Double.NaN;
  private double lastVariance;
  private double total;
  private long pairs;

  private NeighbourScatter(double limit) {
    this.limit = limit;
  }

  /** Returns the variance, or NaN if fewer than two pixels are lit. */
  static double of(Weights weight, Weights sum, Weights variance) {
    double scatter = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      NeighbourScatter pass = new NeighbourScatter(EDGE * scatter);
      pass.read(weight, sum, variance);
      scatter = pass.total / (double) pass.pairs;
    }
    return scatter;
  }

  private void read(Weights weight, Weights sum, Weights variance) {
    Optional<SparseWeights> cells = weight.sparse();
    if (cells.isPresent()) {
      SparseWeights sums = sum.sparse().get();
      SparseWeights variances = variance.sparse().get();
      for (int i = 0; i < sums.size(); i++) {
        add(cells.get().value(i), sums.value(i), variances.value(i));
      }
      return;
    }
    Weights.Reader[] readers = {weight.reader(), sum.reader(), variance.reader()};
    double[][] rows = new double[readers.length][weight.width()];
    for (int y = 0; y < weight.height(); y++) {
      for (int i = 0; i < readers.length; i++) {
        readers[i].read(0, y, weight.width(), rows[i]);
      }
      for (int x = 0; x < weight.width(); x++) {
        add(rows[0][x], rows[1][x], rows[2][x]);
      }
    }
  }

  private void add(double weight, double sum, double variance) {
    if (weight > 0 && variance > 0) {
      double value = sum / weight;
      double spread = variance / weight / weight;
      if (!Double.isNaN(lastValue)) {
        total +=
            Math.min(limit, (value - lastValue) * (value - lastValue) / (spread + lastVariance));
        pairs++;
      }
      lastValue = value;
      lastVariance = spread;
    }
  }
}
