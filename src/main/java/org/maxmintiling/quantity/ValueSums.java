package org.maxmintiling.quantity;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Each pixel's weight w and its sum of w x value, over some planes. A lit pixel whose value is NaN
 * is masked; a dark one needs no value.
 */
final class ValueSums {

  final Weights weight;
  final Weights variance;
  final Weights sum;

  /** The sum of the squared values of a cell's points; null unless their weights are counts. */
  final Weights squares;

  private ValueSums(Weights weight, Weights variance, Weights sum, Weights squares) {
    this.weight = weight;
    this.variance = variance;
    this.sum = sum;
    this.squares = squares;
  }

  static ValueSums of(PlaneFeed feed, int[] indices, Work work) {
    if (feed.image.hasOnePlane(Companion.VALUES) && !feed.image.isPoints()) {
      return of(feed, feed.planes.sum(indices, work), indices[0]);
    }
    ValueSums total = of(feed, feed.planes.plane(indices[0]), indices[0]);
    for (int i = 1; i < indices.length; i++) {
      total = total.plus(of(feed, feed.planes.plane(indices[i]), indices[i]));
      work.report((i + 1.0) / indices.length);
    }
    return total;
  }

  private static ValueSums of(PlaneFeed feed, NetPlane plane, int index) {
    Filters.Place place = feed.image.place(index);
    Weights values = feed.planes.companion(Companion.VALUES, index);
    Weights sum =
        Filters.finite(
            Filters.combine(plane.values(), values, (w, value) -> w == 0 ? 0 : w * value),
            (x, y) -> place.name(x, y) + " in " + Key.VALUES.mention());
    Weights weight = Filters.maskLike(plane.values(), sum);
    Weights squares = null;
    Optional<Weights> scatter = feed.planes.valueScatter(index);
    if (scatter.isPresent() && feed.isPlain() && new PlaneTotal(weight).isWhole()) {
      Weights ofMean = Filters.combine(weight, sum, (w, s) -> w == 0 ? 0 : s * s / w);
      squares = Filters.combine(ofMean, scatter.get(), Double::sum);
    }
    return new ValueSums(weight, Filters.maskLike(plane.variance().get(), sum), sum, squares);
  }

  private ValueSums plus(ValueSums other) {
    return new ValueSums(
        add(weight, other.weight, ExactSum::addRoundingDown),
        add(variance, other.variance, ExactSum::addRoundingUp),
        add(sum, other.sum, Double::sum),
        squares == null || other.squares == null ? null : add(squares, other.squares, Double::sum));
  }

  /** A pixel is masked only if it is in both. The result is a copy, so neither plane is held. */
  private static Weights add(Weights first, Weights second, DoubleBinaryOperator plus) {
    Weights both =
        Filters.combine(
            first,
            second,
            (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : plus.applyAsDouble(a, b));
    if (both.sparse().isPresent()) {
      return both;
    }
    int width = both.width();
    Memory.require(
        (double) Double.BYTES * width * both.height(),
        "Summing the planes",
        "Select a smaller part");
    double[] pixels = new double[Math.multiplyExact(width, both.height())];
    double[] row = new double[width];
    Weights.Reader reader = both.reader();
    for (int y = 0; y < both.height(); y++) {
      reader.read(0, y, width, row);
      System.arraycopy(row, 0, pixels, y * width, width);
    }
    return ArrayWeights.of(pixels, width, both.height());
  }
}
