package org.maxmintiling.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The planes of a decay or a spectrum: which they are, and where each lies along its axis. */
final class AxisPlanes {

  final PlaneFeed feed;

  /** The number of planes along the axis. */
  final int length;

  private final StackShape shape;
  private final Dimension dimension;
  private final int[] channels;

  AxisPlanes(PlaneFeed feed) {
    this.feed = feed;
    StackShape stored = feed.image.shape();
    dimension = stored.summed();
    length = stored.length(dimension);
    shape =
        feed.settings.planeStep().isPresent()
            ? stored.with(
                dimension,
                Axis.of(stored.axis(dimension).kind())
                    .scaled(feed.settings.planeStep().getAsDouble(), "ns"))
            : stored;
    requireAxis();
    channels =
        dimension == Dimension.C
            ? IntStream.range(0, length).toArray()
            : feed.channels(shape.channels);
  }

  private void requireAxis() {
    if (length == 1) {
      throw new TilingException(
          "This "
              + Key.QUANTITY.mention()
              + " needs a stack that holds a decay or a spectrum, but there is one plane. For"
              + " the mean time or energy of events, use "
              + Key.QUANTITY.with("mean")
              + " with "
              + Key.VALUES.mention()
              + ".");
    }
    Planes planes = feed.settings.planes();
    Grouping grouping = new Grouping(planes, shape);
    boolean split =
        dimension == Dimension.T
            ? grouping.splitsT()
            : grouping.splitsZ() || planes == Planes.VOLUME;
    if (dimension != Dimension.C && (split || planes == Planes.CURRENT)) {
      throw new TilingException(
          Key.PLANES.with(planes)
              + " parts the planes of the decay or spectrum, which lies along "
              + dimension
              + ". Use "
              + Key.PLANES.with(Planes.SUM)
              + ".");
    }
  }

  /** Returns the axis, with any step that the settings give. */
  Axis axis() {
    return shape.axis(dimension);
  }

  /** Returns the stack indices of the chosen channels at some positions. */
  int[] indices(int[] positions) {
    return Arrays.stream(positions)
        .flatMap(position -> Arrays.stream(channels).map(channel -> shape.index(channel, position)))
        .toArray();
  }

  /** Returns where a stack index lies along the axis, from 0. */
  int planeOf(int index) {
    return shape.coordinate(dimension, index);
  }

  /**
   * Reads the planes at some positions, once.
   *
   * @param needsEveryPlane whether a plane that is masked everywhere is an error, or passed over
   */
  PixelSums sum(PlaneFactors factors, boolean needsEveryPlane, int[] positions, Work work) {
    int[] used =
        Arrays.stream(indices(positions)).filter(index -> factors.uses(planeOf(index))).toArray();
    PlaneStream stream = new PlaneStream(feed, factors.terms());
    for (int i = 0; i < used.length; i++) {
      int plane = planeOf(used[i]);
      if (!stream.add(used[i], factors.of(plane)) && (needsEveryPlane || factors.hasBaseline)) {
        throw new TilingException(
            "Plane "
                + (plane + 1)
                + " is masked everywhere. Give a "
                + Key.WINDOW.mention()
                + (factors.hasBaseline ? " and a " + Key.BASELINE.mention() : "")
                + " without it.");
      }
      work.report((i + 1.0) / used.length);
    }
    List<Weights> planes = new ArrayList<>(stream.finish());
    Weights variance = planes.get(factors.terms());
    planes.add(variance);
    NetPlane floor = feed.netPlane(planes.get(0), variance, used, work);
    return new PixelSums(
        factors.terms() - 1,
        planes,
        Collections.singletonList(feed.forFloor(floor, factors.last - factors.first + 1)),
        feed.isPlain() && !factors.hasBaseline
            ? PixelSums.Noise.WEIGHT
            : PixelSums.Noise.COVARIANCES);
  }

  /** Returns the window, if the settings give one. */
  Optional<PlaneRange> window() {
    return range(feed.settings.window(), Key.WINDOW);
  }

  /** Returns the baseline, if the settings give one. */
  Optional<PlaneRange> baseline() {
    return range(feed.settings.baseline(), Key.BASELINE);
  }

  /** Returns words for the baseline that follow those for the window, or "". */
  String lessBaseline() {
    return baseline().map(range -> ", less the mean of planes " + range).orElse("");
  }

  private Optional<PlaneRange> range(String text, Key key) {
    return text.isEmpty() ? Optional.empty() : Optional.of(PlaneRange.parse(text, shape, key));
  }
}
