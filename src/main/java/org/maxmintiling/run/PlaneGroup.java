package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.measure.ObjectPlanes;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The planes of a source that give one tiling: some channels at some positions in Z and T. */
final class PlaneGroup {

  private final Source source;
  private final Settings settings;
  final Grouping grouping;
  final int number;
  final int[] positions;
  private final int[] channels;

  private PlaneGroup(Source source, Settings settings, int number, int[] channels) {
    this.source = source;
    this.settings = settings;
    this.number = number;
    this.channels = channels;
    grouping = new Grouping(settings.planes(), source.shape());
    positions =
        settings.planes() == Planes.CURRENT
            ? new int[] {source.shape().position(Math.max(1, source.shownIndex()))}
            : grouping.positions(number);
  }

  /** Returns a group for each tiling that the settings ask for, in stack order. */
  static List<PlaneGroup> of(Source source, Settings settings) {
    requireChoice(source, settings);
    int[] channels = channels(source, settings);
    return IntStream.range(0, new Grouping(settings.planes(), source.shape()).size())
        .mapToObj(number -> new PlaneGroup(source, settings, number, channels))
        .collect(Collectors.toList());
  }

  private static void requireChoice(Source source, Settings settings) {
    StackShape shape = source.shape();
    String needed = "";
    if (shape.positions() > 1 && settings.planes() == Planes.CURRENT) {
      needed +=
          " It has "
              + shape.positions()
              + " planes: give "
              + Key.PLANES.with(Planes.SUM)
              + " or "
              + Key.PLANES.with(Planes.EACH)
              + ".";
    }
    if (shape.channels > 1
        && settings.channels() == Channels.ONE
        && !settings.channel().isPresent()) {
      needed +=
          " It has "
              + shape.channels
              + " channels: give "
              + Key.CHANNEL.mention()
              + " with a number, or "
              + Key.CHANNEL.with("all")
              + ".";
    }
    if (source.shownIndex() == 0 && !needed.isEmpty()) {
      throw new TilingException(
          "Outside a window, an image has no current plane or channel." + needed);
    }
  }

  private static int[] channels(Source source, Settings settings) {
    StackShape shape = source.shape();
    if (settings.channels() != Channels.ONE) {
      return IntStream.range(0, shape.channels).toArray();
    }
    int channel = settings.channel().orElse(shape.channel(Math.max(1, source.shownIndex())) + 1);
    if (channel > shape.channels) {
      throw new TilingException(
          Key.CHANNEL.with(channel)
              + " cannot be used: the image has only "
              + shape.channels
              + ".");
    }
    return new int[] {channel - 1};
  }

  /** Returns the stack index of the first plane, or 0 if this is a sum that spans Z and T. */
  int slice() {
    boolean spansAll = positions.length == source.shape().positions();
    return spansAll && positions.length * channels.length > 1
        ? 0
        : source.shape().index(channels[0], positions[0]);
  }

  /**
   * Returns the channel, the Z and the T that all its planes share, from 1; 0 for each that varies.
   */
  StackPlace place() {
    StackShape shape = source.shape();
    boolean single = settings.planes() == Planes.CURRENT;
    return new StackPlace(
        settings.channels() == Channels.ONE ? channels[0] + 1 : 0,
        single || grouping.splitsZ() ? shape.z(positions[0]) + 1 : 0,
        single || grouping.splitsT() ? shape.t(positions[0]) + 1 : 0);
  }

  /** Returns the objects within the selection, if there are any to tile one by one. */
  Optional<LabelMap> objects() {
    Observation image = source.observation();
    return image
        .objects()
        .map(
            labels ->
                LabelMap.of(
                    labels, ObjectPlanes.indexFor(image, grouping, positions), image.selection()));
  }

  /** Returns the weights in the selection's box. */
  FloorWeights weights(FloorRules rules, Work work) {
    NetPlanes planes =
        new NetPlanes(
            source.observation(),
            settings.weighting() == Weighting.FOREGROUND,
            settings.background(),
            rules.floor.isSnr(),
            rules.negatives == Negatives.KEEP);
    List<NetPlane> sums = new ArrayList<>();
    if (settings.channels() == Channels.EACH) {
      double count = channels.length;
      for (int channel : channels) {
        sums.add(planes.sum(indices(channel), work.part(channel / count, (channel + 1) / count)));
      }
    } else {
      sums.add(planes.sum(indices(channels), work));
    }
    if (rules.negatives == Negatives.STOP) {
      return FloorWeights.refusingNegatives(sums, pixelNames());
    }
    return rules.negatives == Negatives.KEEP
        ? FloorWeights.signed(sums)
        : FloorWeights.clipped(sums, planes);
  }

  /** Returns whether planes are summed, which takes a share of the time. */
  boolean sums() {
    return positions.length > 1 || (channels.length > 1 && settings.channels() == Channels.ALL);
  }

  private Filters.Place pixelNames() {
    boolean single = positions.length * channels.length == 1;
    Filters.Place place = source.observation().place(single ? slice() : 0);
    String suffix = sums() ? " of the summed planes" : single ? "" : " of a channel";
    return (x, y) -> place.name(x, y) + suffix;
  }

  private int[] indices(int... ofChannels) {
    return Arrays.stream(positions)
        .flatMap(
            position ->
                Arrays.stream(ofChannels).map(channel -> source.shape().index(channel, position)))
        .toArray();
  }
}
