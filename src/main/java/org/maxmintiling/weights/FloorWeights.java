package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.work.Key;

/**
 * The second half of the one pipeline from values to weights: the net planes of one tiling, one for
 * each channel in which its floor must hold, under the rule for negative values. A pixel that is
 * masked in one channel is masked in all.
 */
public final class FloorWeights {

  private final Signal signal;
  private final List<Weights> unclipped = new ArrayList<>();
  private final List<Weights> trueVariances = new ArrayList<>();
  private final double backgroundLeftIn;
  private final Weights exposure;

  private FloorWeights(
      List<NetPlane> channels, UnaryOperator<Weights> rule, boolean signed, double background) {
    // Its masked pixels are those of any channel.
    Weights anyChannel = sum(channels.stream().map(NetPlane::values).collect(Collectors.toList()));
    UnaryOperator<Weights> mask =
        plane -> channels.size() == 1 ? plane : Filters.maskLike(plane, anyChannel);
    List<Weights> values = new ArrayList<>();
    List<Weights> variances = new ArrayList<>();
    backgroundLeftIn = anyChannel.sparse().isPresent() ? background : 0;
    for (NetPlane channel : channels) {
      Weights net = mask.apply(channel.values());
      values.add(rule.apply(net));
      unclipped.add(Filters.subtract(net, -backgroundLeftIn));
      channel.variance().map(mask).ifPresent(variances::add);
      Optional.ofNullable(channel.trueVariance).ifPresent(trueVariances::add);
    }
    signal = Signal.of(values, variances, signed);
    exposure = channels.get(0).exposure().map(mask).orElse(null);
  }

  /** Counts negative values as they are. */
  public static FloorWeights signed(List<NetPlane> channels) {
    return new FloorWeights(channels, UnaryOperator.identity(), true, 0);
  }

  /** Gives 0 to the negative values of planes that have had a constant background taken off. */
  public static FloorWeights clipped(List<NetPlane> channels, double background) {
    return new FloorWeights(channels, Filters::zeroNegatives, false, background);
  }

  /** Fails on reading a negative value. */
  public static FloorWeights refusingNegatives(List<NetPlane> channels, Filters.Place place) {
    String why =
        "and weights cannot be. Use "
            + Key.NEGATIVES.with("keep")
            + " to count such pixels as they are, or "
            + Key.NEGATIVES.with("zero")
            + " to count them as 0.";
    return new FloorWeights(
        channels,
        net ->
            Filters.requireNonNegative(
                net, place, start -> new NegativePixelException(start + why)),
        false,
        0);
  }

  /** Returns the weights of each channel, with their variances if the noise is known. */
  public Signal signal() {
    return signal;
  }

  /** Returns the weights of all channels added up, which is the mass of centres and spreads. */
  public Weights total() {
    return sum(
        IntStream.range(0, signal.channels())
            .mapToObj(signal::values)
            .collect(Collectors.toList()));
  }

  /** Returns the net values of all channels added up, with none set to 0. */
  public Weights net() {
    return backgroundLeftIn == 0
        ? sum(unclipped)
        : Filters.subtract(Filters.dense(sum(unclipped)), backgroundLeftIn * unclipped.size());
  }

  /** Returns the variances of {@link #net}, if the noise is known. */
  public Optional<Weights> netVariance() {
    return trueVariances.isEmpty() ? Optional.empty() : Optional.of(sum(trueVariances));
  }

  /** Returns the exposure of the first channel, if there is one. */
  public Optional<Weights> exposure() {
    return Optional.ofNullable(exposure);
  }

  /** Returns a channel's values before any was set to 0, but see {@link #backgroundLeftIn}. */
  public Weights unclipped(int channel) {
    return unclipped.get(channel);
  }

  /**
   * Returns what is still to be taken off each pixel of {@link #unclipped}. It is 0 except in a
   * sparse plane, whose empty cells cannot hold a background.
   */
  public double backgroundLeftIn() {
    return backgroundLeftIn;
  }

  private static Weights sum(List<Weights> planes) {
    return planes.stream().reduce((sum, plane) -> Filters.combine(sum, plane, Double::sum)).get();
  }
}
