package org.maxmintiling.quantity;

import java.util.Optional;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.PlaneSum;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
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
    if (indices.length == 1
        || (feed.image.hasOnePlane(Companion.VALUES) && !feed.image.isPoints())) {
      return of(feed, feed.planes.sum(indices, work), indices[0]);
    }
    Box box = feed.image.selection().bounds();
    PlaneSum weight = new PlaneSum(box);
    PlaneSum variance = new PlaneSum(box);
    PlaneSum sum = new PlaneSum(box);
    PlaneSum squares = new PlaneSum(box);
    boolean hasSquares = true;
    for (int i = 0; i < indices.length; i++) {
      ValueSums plane = of(feed, feed.planes.plane(indices[i]), indices[i]);
      weight.addRoundingDown(plane.weight);
      variance.addRoundingUp(plane.variance);
      sum.addRoundingDown(plane.sum);
      hasSquares &= plane.squares != null;
      if (hasSquares) {
        squares.addRoundingDown(plane.squares);
      }
      work.report((i + 1.0) / indices.length);
    }
    return new ValueSums(
        weight.weights(), variance.weights(), sum.weights(), hasSquares ? squares.weights() : null);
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
}
