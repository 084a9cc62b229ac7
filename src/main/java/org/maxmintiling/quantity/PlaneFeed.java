package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The planes that a quantity reads: net values, with variances under the noise model in force. */
final class PlaneFeed {

  final Observation image;
  final Settings settings;
  final Remarks remarks;
  final NetPlanes planes;
  private final int shownIndex;

  /**
   * Prepares to read.
   *
   * @param shownIndex as in {@link Source}
   */
  PlaneFeed(Observation image, int shownIndex, Settings settings, Remarks remarks) {
    this.image = image;
    this.shownIndex = shownIndex;
    this.settings = settings;
    this.remarks = remarks;
    planes = new NetPlanes(image, false, settings.background(), true, true);
  }

  /** Returns the feed of another image or other settings, with the same plane shown. */
  PlaneFeed of(Observation otherImage, Settings otherSettings) {
    return new PlaneFeed(otherImage, shownIndex, otherSettings, remarks);
  }

  /** Returns whether the pixels are counts with no background, each its own variance. */
  boolean isPlain() {
    return !image.hasNoise()
        && settings.background() == 0
        && !image.companions().contains(Companion.BACKGROUNDIMAGE);
  }

  /** Returns the channels that the settings choose, from 0, among so many. */
  int[] channels(int count) {
    if (count > 1 && settings.channels() == Channels.EACH) {
      throw new TilingException(
          Key.CHANNEL.with("each")
              + " is for quantities of two bands. Give "
              + Key.CHANNEL.mention()
              + " with a number, or "
              + Key.CHANNEL.with("all")
              + ".");
    }
    if (settings.channels() != Channels.ONE) {
      return IntStream.range(0, count).toArray();
    }
    if (count > 1 && shownIndex == 0 && !settings.channel().isPresent()) {
      throw new TilingException(
          "The image has "
              + count
              + " channels: give "
              + Key.CHANNEL.mention()
              + " with a number, or "
              + Key.CHANNEL.with("all")
              + ".");
    }
    int shown =
        count == image.shape().channels ? image.shape().channel(Math.max(1, shownIndex)) : 0;
    int channel = settings.channel().orElse(shown + 1);
    if (channel > count) {
      throw new TilingException(
          Key.CHANNEL.with(channel) + " cannot be used: the image has only " + count + ".");
    }
    return new int[] {channel - 1};
  }

  /** Returns the planes that the window and the bands choose. */
  PlaneChoice choice() {
    StackShape shape = image.shape();
    Dimension along = settings.planes() == Planes.EACH_T ? Dimension.Z : shape.summed();
    return PlaneChoice.of(
        image,
        shape.length(along) > 1 ? along : shape.summed(),
        settings.window(),
        settings.bands());
  }

  /** Returns the stack indices of some channels or bands at some positions, or throws if none. */
  int[] indices(PlaneChoice choice, int[] channels, int[] positions) {
    int[] indices = choice.indices(channels, positions);
    if (indices.length == 0) {
      throw new TilingException(
          Key.PLANES.with(settings.planes())
              + " parts the planes that "
              + (choice.hasBands() ? Key.BANDS : Key.WINDOW).mention()
              + " chooses among. Use "
              + Key.PLANES.with(Planes.SUM)
              + ".");
    }
    return indices;
  }

  /**
   * Returns a sum of so many planes as the floor is to see it. Plain counts need no variance for W.
   */
  NetPlane forFloor(NetPlane sum, int planeCount) {
    if (isPlain() && settings.baseline().isEmpty() && !settings.snr().isPresent()) {
      return NetPlane.of(sum.values(), null, sum.exposure().orElse(null));
    }
    return settings.snrPer() == SnrPer.PLANE ? sum.perPlane(planeCount) : sum;
  }

  /** Returns a sum of some planes with their exposure, if there is one. */
  NetPlane netPlane(Weights weight, Weights variance, int[] indices, Work work) {
    if (!image.companions().contains(Companion.EXPOSURE)) {
      return NetPlane.of(weight, variance, null);
    }
    boolean shared = image.hasOnePlane(Companion.EXPOSURE);
    NetPlane sum = planes.sum(shared ? Arrays.copyOf(indices, 1) : indices, work.part(1, 1));
    return NetPlane.of(weight, variance, Filters.maskLike(sum.exposure().get(), weight));
  }

  /** Warns if values that are taken as Poisson counts are not whole numbers. */
  void doubtCounts(boolean whole) {
    if (!whole && !image.hasNoise()) {
      remarks.warn(
          "The values are not whole numbers, but the errors take them as Poisson counts. Give the"
              + " noise with "
              + Companion.VARIANCE.mention()
              + " or "
              + Key.GAIN.mention()
              + ", or use raw counts.");
    }
  }
}
