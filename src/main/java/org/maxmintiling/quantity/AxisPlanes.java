package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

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

  /** Returns the window, if the settings give one. */
  Optional<PlaneRange> window() {
    return range(feed.settings.window(), "window");
  }

  /** Returns the baseline, if the settings give one. */
  Optional<PlaneRange> baseline() {
    return range(feed.settings.baseline(), "baseline");
  }

  /** Returns words for the baseline that follow those for the window, or "". */
  String lessBaseline() {
    return baseline()
        .map(range -> ", less the mean of planes " + (range.first() + 1) + "-" + (range.last() + 1))
        .orElse("");
  }

  private Optional<PlaneRange> range(String text, String key) {
    return text.isEmpty() ? Optional.empty() : Optional.of(PlaneRange.parse(text, shape, key));
  }
}
