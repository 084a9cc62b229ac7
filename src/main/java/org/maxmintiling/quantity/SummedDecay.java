package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * The decay of all selected pixels together, with the window and the baseline that a lifetime takes
 * from it. Planes count from 0. Immutable.
 */
public final class SummedDecay {

  private final AxisPlanes axis;
  private final double[] counts;
  private final double[] variances;
  private final boolean noiseKnown;

  private SummedDecay(AxisPlanes axis, double[] counts, double[] variances, boolean noiseKnown) {
    this.axis = axis;
    this.counts = counts;
    this.variances = variances;
    this.noiseKnown = noiseKnown;
  }

  /**
   * Reads a stack once.
   *
   * @throws org.maxmintiling.work.TilingException if it is no stack, or its channel is not chosen
   */
  public static SummedDecay of(Source source, Settings settings, Progress progress) {
    PlaneFeed feed =
        new PlaneFeed(source.observation(settings), source.shownIndex(), settings, new Remarks());
    return of(new AxisPlanes(feed), Work.start(progress, settings.threads()));
  }

  static SummedDecay of(AxisPlanes axis, Work work) {
    PlaneFeed feed = axis.feed;
    int[] indices = axis.indices(IntStream.range(0, feed.image.shape().positions()).toArray());
    double[] counts = new double[axis.length];
    double[] variances = new double[axis.length];
    boolean whole = true;
    for (int i = 0; i < indices.length; i++) {
      NetPlane plane = feed.planes.plane(indices[i]);
      PlaneTotal variance = new PlaneTotal(plane.variance().get());
      PlaneTotal net = feed.isPlain() ? variance : new PlaneTotal(plane.values());
      counts[axis.planeOf(indices[i])] += net.sum();
      variances[axis.planeOf(indices[i])] += variance.sum();
      whole &= variance.isWhole();
      work.report((i + 1.0) / indices.length);
    }
    return new SummedDecay(axis, counts, variances, whole || feed.image.hasNoise());
  }

  /** Returns each plane's net sum, with no baseline off. */
  public double[] counts() {
    return counts.clone();
  }

  /** Returns where each plane lies: in ns from the first, or else its number from 1. */
  public double[] positions() {
    OptionalDouble step = TimeStep.of(axis.axis());
    double[] positions = new double[counts.length];
    Arrays.setAll(positions, plane -> step.isPresent() ? plane * step.getAsDouble() : plane + 1);
    return positions;
  }

  /** Returns the unit of the {@link #positions}: "ns" or "planes". */
  public String unit() {
    return TimeStep.of(axis.axis()).isPresent() ? "ns" : "planes";
  }

  /** Returns the first plane of the window, by default the peak. */
  public int windowFirst() {
    return axis.window().map(PlaneRange::first).orElseGet(this::peak);
  }

  /** Returns the last plane of the window, by default the last with counts. */
  public int windowLast() {
    return axis.window().map(PlaneRange::last).orElseGet(() -> Math.max(peak(), lastWithCounts()));
  }

  /** Returns the first plane of the baseline, if there is one. */
  public OptionalInt baselineFirst() {
    return axis.baseline().map(range -> OptionalInt.of(range.first())).orElse(OptionalInt.empty());
  }

  /** Returns the last plane of the baseline, if there is one. */
  public OptionalInt baselineLast() {
    return axis.baseline().map(range -> OptionalInt.of(range.last())).orElse(OptionalInt.empty());
  }

  int peak() {
    return IntStream.range(0, counts.length)
        .reduce(0, (best, plane) -> counts[plane] > counts[best] ? plane : best);
  }

  /** Returns whether anything was recorded in a plane, even if a background cancels it. */
  boolean hasCounts(int plane) {
    return axis.feed.image.hasNoise() ? counts[plane] != 0 : variances[plane] > 0;
  }

  int lastWithCounts() {
    return IntStream.range(0, counts.length).filter(this::hasCounts).max().orElse(0);
  }

  double count(int plane) {
    return counts[plane];
  }

  double variance(int plane) {
    return variances[plane];
  }

  /** Returns the totals of the whole decay. */
  Totals totals(PlaneFactors factors) {
    return factors.totals(counts, variances);
  }

  /**
   * Returns whether a difference stands clear of its noise. Values that are not counts have no
   * known noise, so any difference beyond rounding does.
   */
  boolean isClear(double difference, double deviation) {
    return difference > Math.max(1e-9, noiseKnown ? 4 * deviation : 0);
  }
}
