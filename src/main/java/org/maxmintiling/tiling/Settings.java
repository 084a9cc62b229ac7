package org.maxmintiling.tiling;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * What to ask of a tiling. Immutable: start from {@link #ofMinWeight}, {@link #ofSnr} or {@link
 * #ofTiles}, and each {@code with} method returns a changed copy. A value out of range throws
 * {@link TilingException}.
 */
public final class Settings {

  private static final double DEFAULT_MAX_ASPECT = 4;

  private final double minWeight;
  private final double snr;
  private final int tiles;
  private final Algorithm algorithm;
  private final double maxAspect;
  private final Effort effort;
  private final double background;
  private final Negatives negatives;
  private final Weighting weighting;
  private final Planes planes;
  private final Channels channels;
  private final int channel;
  private final int threads;

  private Settings(Draft draft) {
    minWeight = draft.minWeight;
    snr = draft.snr;
    tiles = draft.tiles;
    algorithm = draft.algorithm;
    maxAspect = draft.maxAspect;
    effort = Objects.requireNonNull(draft.effort, "effort");
    background = draft.background;
    negatives = Objects.requireNonNull(draft.negatives, "negatives");
    weighting = Objects.requireNonNull(draft.weighting, "weighting");
    planes = Objects.requireNonNull(draft.planes, "planes");
    channels = Objects.requireNonNull(draft.channels, "channels");
    channel = draft.channel;
    threads = draft.threads;
  }

  /** Asks for as many tiles as possible that each weigh at least W, a positive number. */
  public static Settings ofMinWeight(double minWeight) {
    require(
        minWeight > 0 && Double.isFinite(minWeight), "minweight", minWeight, "a positive number");
    Draft draft = new Draft();
    draft.minWeight = minWeight;
    return new Settings(draft);
  }

  /**
   * Asks for tiles that each reach a signal-to-noise ratio: their summed signal is at least this
   * many times the root of their summed variance. Without a noise image, pixels are Poisson counts.
   */
  public static Settings ofSnr(double snr) {
    require(snr > 0 && Double.isFinite(snr), "snr", snr, "a positive number");
    Draft draft = new Draft();
    draft.snr = snr;
    return new Settings(draft);
  }

  /**
   * Asks for the largest W, or with a noise image the largest signal-to-noise ratio, that can be
   * found at which there are at least this many tiles.
   */
  public static Settings ofTiles(int tiles) {
    require(tiles >= 1, "tiles", tiles, "a whole number from 1");
    Draft draft = new Draft();
    draft.tiles = tiles;
    return new Settings(draft);
  }

  /**
   * Sets the tiler. The default is {@link Algorithm#COMPACT}, or {@link Algorithm#SHARP} for a
   * floor that compact cannot hold.
   */
  public Settings withAlgorithm(Algorithm value) {
    Draft draft = new Draft(this);
    draft.algorithm = Objects.requireNonNull(value, "algorithm");
    return new Settings(draft);
  }

  /**
   * Limits a tile's longest side over its shortest, in pixels: a number from 1, or {@link
   * Double#POSITIVE_INFINITY} for no limit. The default is 4.
   *
   * @see Algorithm#keepsAspect
   */
  public Settings withMaxAspect(double value) {
    require(value >= 1, "maxaspect", value, "a number from 1, or none");
    Draft draft = new Draft(this);
    draft.maxAspect = value;
    return new Settings(draft);
  }

  /** Sets how long the tiler searches. The default is {@link Effort#NORMAL}. */
  public Settings withEffort(Effort value) {
    Draft draft = new Draft(this);
    draft.effort = value;
    return new Settings(draft);
  }

  /**
   * Subtracts a value from each pixel of each plane. What is then below 0 weighs 0, unless negative
   * values are kept. The default is 0: none.
   */
  public Settings withBackground(double value) {
    require(value >= 0 && Double.isFinite(value), "background", value, "0 or a positive number");
    Draft draft = new Draft(this);
    draft.background = value;
    return new Settings(draft);
  }

  /** Sets what a negative pixel does. The default is {@link Negatives#STOP}. */
  public Settings withNegatives(Negatives value) {
    Draft draft = new Draft(this);
    draft.negatives = value;
    return new Settings(draft);
  }

  /** Sets what a pixel weighs. The default is {@link Weighting#VALUES}. */
  public Settings withWeighting(Weighting value) {
    Draft draft = new Draft(this);
    draft.weighting = value;
    return new Settings(draft);
  }

  /** Sets which planes of a stack give the weights. The default is {@link Planes#CURRENT}. */
  public Settings withPlanes(Planes value) {
    Draft draft = new Draft(this);
    draft.planes = value;
    return new Settings(draft);
  }

  /** Sets which channels give the weights. The default is {@link Channels#ONE}. */
  public Settings withChannels(Channels value) {
    Draft draft = new Draft(this);
    draft.channels = value;
    draft.channel = 0;
    return new Settings(draft);
  }

  /** Takes the weights from one channel, counted from 1. */
  public Settings withChannel(int value) {
    require(value >= 1, "channel", value, "a channel number from 1");
    Draft draft = new Draft(this);
    draft.channels = Channels.ONE;
    draft.channel = value;
    return new Settings(draft);
  }

  /**
   * Limits the threads used, which never changes the result. The default is one a core. With 1, the
   * image is read on the calling thread alone.
   */
  public Settings withThreads(int value) {
    require(value >= 1, "threads", value, "a whole number from 1");
    Draft draft = new Draft(this);
    draft.threads = value;
    return new Settings(draft);
  }

  /** Returns W, if that was asked for. */
  public OptionalDouble minWeight() {
    return minWeight == 0 ? OptionalDouble.empty() : OptionalDouble.of(minWeight);
  }

  /** Returns the signal-to-noise ratio, if that was asked for. */
  public OptionalDouble snr() {
    return snr == 0 ? OptionalDouble.empty() : OptionalDouble.of(snr);
  }

  /** Returns the number of tiles, if that was asked for. */
  public OptionalInt tiles() {
    return tiles == 0 ? OptionalInt.empty() : OptionalInt.of(tiles);
  }

  /**
   * Returns the tiler that was named, or else compact. A result's settings name the one that ran.
   */
  public Algorithm algorithm() {
    return namedAlgorithm().orElse(Algorithm.COMPACT);
  }

  /** Returns the tiler that {@link #withAlgorithm} named, if it was called. */
  public Optional<Algorithm> namedAlgorithm() {
    return Optional.ofNullable(algorithm);
  }

  /** Returns the aspect limit, which may be infinite. */
  public double maxAspect() {
    return maxAspect;
  }

  /** Returns the effort. */
  public Effort effort() {
    return effort;
  }

  /** Returns the value subtracted from each pixel. */
  public double background() {
    return background;
  }

  /** Returns what a negative pixel does. */
  public Negatives negatives() {
    return negatives;
  }

  /** Returns what a pixel weighs. */
  public Weighting weighting() {
    return weighting;
  }

  /** Returns which planes give the weights. */
  public Planes planes() {
    return planes;
  }

  /** Returns which channels give the weights. */
  public Channels channels() {
    return channels;
  }

  /** Returns the channel that {@link #withChannel} named, if it did. */
  public OptionalInt channel() {
    return channel == 0 ? OptionalInt.empty() : OptionalInt.of(channel);
  }

  /** Returns the most threads used. */
  public int threads() {
    return threads;
  }

  private static void require(boolean valid, String key, double value, String range) {
    if (!valid) {
      throw new TilingException(
          Mention.of(key, Numbers.text(value)) + " cannot be used: it must be " + range + ".");
    }
  }

  /** Settings while one of them is being changed. A new draft holds the defaults. */
  private static final class Draft {
    double minWeight;
    double snr;
    int tiles;
    Algorithm algorithm;
    double maxAspect = DEFAULT_MAX_ASPECT;
    Effort effort = Effort.NORMAL;
    double background;
    Negatives negatives = Negatives.STOP;
    Weighting weighting = Weighting.VALUES;
    Planes planes = Planes.CURRENT;
    Channels channels = Channels.ONE;
    int channel;
    int threads = Runtime.getRuntime().availableProcessors();

    Draft() {}

    Draft(Settings settings) {
      minWeight = settings.minWeight;
      snr = settings.snr;
      tiles = settings.tiles;
      algorithm = settings.algorithm;
      maxAspect = settings.maxAspect;
      effort = settings.effort;
      background = settings.background;
      negatives = settings.negatives;
      weighting = settings.weighting;
      planes = settings.planes;
      channels = settings.channels;
      channel = settings.channel;
      threads = settings.threads;
    }
  }
}
