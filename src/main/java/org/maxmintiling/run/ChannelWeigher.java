package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Weighs the channels or bands that settings choose, within their window. */
final class ChannelWeigher implements Weigher {

  private final Settings settings;
  private final PlaneChoice choice;
  private final NetPlanes planes;

  /** The channels of the choice that count, from 0. */
  private final int[] channels;

  ChannelWeigher(Source source, FloorRules rules) {
    settings = rules.settings;
    Observation image = source.observation(settings);
    choice = PlaneChoice.of(image, settings.window(), settings.bands());
    planes =
        new NetPlanes(
            image,
            settings.weighting() == Weighting.FOREGROUND,
            settings.background(),
            rules.floor.isSnr(),
            rules.negatives == Negatives.KEEP);
    requireChoice(source);
    channels = channels(source);
  }

  private void requireChoice(Source source) {
    boolean hasWindow = source.shownIndex() > 0;
    int positions = source.shape().positions();
    String needed = "";
    if (!hasWindow && positions > 1 && settings.planes() == Planes.CURRENT) {
      needed +=
          " It has "
              + positions
              + " planes: give "
              + Key.PLANES.with(Planes.SUM)
              + " or "
              + Key.PLANES.with(Planes.EACH)
              + ".";
    }
    boolean lacksChannel =
        choice.channels() > 1
            && settings.channels() == Channels.ONE
            && !settings.channel().isPresent();
    String channels = Key.CHANNEL.mention() + " with a number, or " + Key.CHANNEL.with("all");
    if (lacksChannel && choice.hasBands()) {
      throw new TilingException(
          Key.BANDS.mention()
              + " makes "
              + choice.channels()
              + " channels: give "
              + channels
              + ", or "
              + Key.CHANNEL.with("each")
              + " for a floor in every band."
              + needed);
    }
    if (lacksChannel && !hasWindow) {
      needed += " It has " + choice.channels() + " channels: give " + channels + ".";
    }
    if (!needed.isEmpty()) {
      throw new TilingException(
          "Outside a window, an image has no current plane or channel." + needed);
    }
  }

  private int[] channels(Source source) {
    if (settings.channels() != Channels.ONE) {
      return IntStream.range(0, choice.channels()).toArray();
    }
    int shown = choice.hasBands() ? 0 : source.shape().channel(Math.max(1, source.shownIndex()));
    int channel = settings.channel().orElse(shown + 1);
    if (channel > choice.channels()) {
      throw new TilingException(
          Key.CHANNEL.with(channel)
              + " cannot be used: "
              + (choice.hasBands() ? Key.BANDS.mention() + " makes" : "the image has")
              + " only "
              + choice.channels()
              + ".");
    }
    return new int[] {channel - 1};
  }

  /** Returns the stack indices that count at some positions. There may be none. */
  int[] indices(int[] positions) {
    return choice.indices(channels, positions);
  }

  @Override
  public List<NetPlane> sums(int[] positions, Work work) {
    if (settings.channels() != Channels.EACH) {
      return Collections.singletonList(sum(indices(positions), work));
    }
    List<NetPlane> sums = new ArrayList<>();
    double count = channels.length;
    for (int channel : channels) {
      sums.add(
          sum(
              choice.indices(channel, positions),
              work.part(channel / count, (channel + 1) / count)));
    }
    return Collections.unmodifiableList(sums);
  }

  private NetPlane sum(int[] indices, Work work) {
    if (indices.length == 0) {
      throw new TilingException(
          Key.PLANES.with(settings.planes())
              + " tiles planes on their own that "
              + (choice.hasBands() ? Key.BANDS : Key.WINDOW).mention()
              + " would choose from. Give "
              + Key.PLANES.with(Planes.SUM)
              + ".");
    }
    NetPlane sum = planes.sum(indices, work);
    return settings.snrPer() == SnrPer.PLANE ? sum.perPlane(indices.length) : sum;
  }
}
