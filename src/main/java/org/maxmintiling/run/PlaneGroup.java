package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

/** The planes of a source that give one tiling: some channels at some positions in Z and T. */
final class PlaneGroup {

  final Grouping grouping;
  final int number;
  final int[] positions;
  final Weigher weigher;

  /** The stack indices of the planes that count. */
  private final int[] indices;

  private final Source source;
  private final Settings settings;

  private PlaneGroup(
      Source source,
      Settings settings,
      int number,
      Weigher weigher,
      UnaryOperator<int[]> indicesAt) {
    this.source = source;
    this.settings = settings;
    this.number = number;
    this.weigher = weigher;
    grouping = new Grouping(settings.planes(), source.shape());
    positions =
        settings.planes() == Planes.CURRENT
            ? new int[] {source.shape().position(Math.max(1, source.shownIndex()))}
            : grouping.positions(number);
    indices = indicesAt.apply(positions);
  }

  /** Returns a group for each tiling that the settings ask for, in stack order. */
  static List<PlaneGroup> of(Source source, FloorRules rules) {
    ChannelWeigher weigher = new ChannelWeigher(source, rules);
    return of(source, rules.settings, weigher, weigher::indices);
  }

  /** Returns the groups for a weigher that chooses among the channels itself. */
  static List<PlaneGroup> of(Source source, Settings settings, Weigher weigher) {
    PlaneChoice all = PlaneChoice.of(source.observation(), "", "");
    int[] channels = IntStream.range(0, all.channels()).toArray();
    return of(source, settings, weigher, positions -> all.indices(channels, positions));
  }

  private static List<PlaneGroup> of(
      Source source, Settings settings, Weigher weigher, UnaryOperator<int[]> indicesAt) {
    return IntStream.range(0, new Grouping(settings.planes(), source.shape()).size())
        .mapToObj(number -> new PlaneGroup(source, settings, number, weigher, indicesAt))
        .collect(Collectors.toList());
  }

  /** Returns the pixels, as the settings have them read. */
  Observation observation() {
    return source.observation(settings);
  }

  /** Returns how many planes count; none if the group lies outside the window. */
  int size() {
    return indices.length;
  }

  /** Returns how many planes are added up in each channel of the floor. */
  int summed() {
    return (settings.channels() == Channels.EACH ? positions.length : indices.length) / depth();
  }

  /** Returns how many slices its weights have, one below the other: 1 outside a volume. */
  int depth() {
    return grouping.isVolume() ? source.shape().slices : 1;
  }

  /** Returns a signal of so many of these slices, which outside a volume is flat. */
  Signal inDepth(Signal signal, int slices) {
    return grouping.isVolume() ? signal.asVolume(slices, source.sliceStep()) : signal;
  }

  /** Returns the stack index of the first plane, or 0 if this is a sum that spans Z and T. */
  int slice() {
    boolean spansAll = positions.length == source.shape().positions();
    return size() == 0 || (spansAll && positions.length * size() > 1) ? 0 : indices[0];
  }

  /**
   * Returns the channel, the Z and the T that all its planes share, from 1; 0 for each that varies.
   */
  StackPlace place() {
    StackShape shape = source.shape();
    boolean single = settings.planes() == Planes.CURRENT;
    int channel = shape.channel(indices[0]);
    boolean oneChannel =
        settings.channels() == Channels.ONE
            && Arrays.stream(indices).allMatch(index -> shape.channel(index) == channel);
    return new StackPlace(
        oneChannel ? channel + 1 : 0,
        single || grouping.splitsZ() ? shape.z(positions[0]) + 1 : 0,
        single || grouping.splitsT() ? shape.t(positions[0]) + 1 : 0);
  }

  /** Returns the objects within the selection, if there are any to tile one by one. */
  Optional<LabelMap> objects(Work work) {
    Observation image = source.observation();
    return image
        .objects()
        .map(labels -> ObjectPlanes.read(image, grouping, positions, image.selection(), work));
  }

  /** Returns the weights in the selection's box, under a rule for negative values. */
  FloorWeights weights(Negatives negatives, Work work) {
    List<NetPlane> sums = grouping.isVolume() ? stackedSums(work) : weigher.sums(positions, work);
    if (negatives == Negatives.STOP) {
      return FloorWeights.refusingNegatives(sums, pixelNames());
    }
    return negatives == Negatives.KEEP
        ? FloorWeights.signed(sums)
        : FloorWeights.clipped(
            sums, settings.weighting() == Weighting.FOREGROUND ? 0 : settings.background());
  }

  private List<NetPlane> stackedSums(Work work) {
    List<List<NetPlane>> slices = new ArrayList<>();
    double count = depth();
    for (int z = 0; z < count; z++) {
      slices.add(
          weigher.sums(source.shape().positionsOfSlice(z), work.part(z / count, (z + 1) / count)));
    }
    return IntStream.range(0, slices.get(0).size())
        .mapToObj(c -> slices.stream().map(slice -> slice.get(c)).collect(Collectors.toList()))
        .map(Slices::stackNet)
        .collect(Collectors.toList());
  }

  /** Returns whether planes are summed, which takes a share of the time. */
  boolean sums() {
    return summed() > 1;
  }

  /** Names the pixels of the selection's box. */
  Filters.Place pixelNames() {
    Filters.Place place = source.observation().place(size() == 1 ? slice() : 0);
    Filters.Place inStack =
        grouping.isVolume()
            ? Slices.place(place, source.observation().selection().bounds().height())
            : place;
    String suffix = sums() ? " of the summed planes" : size() == depth() ? "" : " of a channel";
    return (x, y) -> inStack.name(x, y) + suffix;
  }
}
