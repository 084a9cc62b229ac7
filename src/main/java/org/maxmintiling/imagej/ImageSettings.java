package org.maxmintiling.imagej;

import java.util.Map;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Every {@link Option} with its value. Immutable; Fiji and the shell both make it from text. */
public final class ImageSettings {

  static final int CURRENT_CHANNEL = 0;
  static final int ALL_CHANNELS = -1;

  private static final String NONE = "none";
  private static final String CURRENT = "current";
  private static final String ALL = "all";

  private static final ImageSettings DEFAULTS =
      new ImageSettings(
          Settings.ofMinWeight(1), WeightKind.VALUES, Planes.CURRENT, CURRENT_CHANNEL);

  private final Settings tiling;
  private final WeightKind weights;
  private final Planes planes;
  private final int channel;

  private ImageSettings(Settings tiling, WeightKind weights, Planes planes, int channel) {
    this.tiling = tiling;
    this.weights = weights;
    this.planes = planes;
    this.channel = channel;
  }

  /**
   * Reads options as the user wrote them. Exactly one of {@code minweight} and {@code tiles} is
   * needed; any other that is absent takes its default.
   *
   * @throws TilingException if a value cannot be used
   */
  public static ImageSettings parse(Map<Option, String> given) {
    String aspect = valueOf(Option.MAXASPECT, given);
    Settings tiling =
        goal(given.get(Option.MINWEIGHT), given.get(Option.TILES))
            .withAlgorithm(choice(Option.ALGORITHM, given, Algorithm.class))
            .withMaxAspect(
                aspect.equalsIgnoreCase(NONE)
                    ? Double.POSITIVE_INFINITY
                    : OptionText.number(Option.MAXASPECT.key(), aspect, "a number from 1, or none"))
            .withEffort(choice(Option.EFFORT, given, Effort.class))
            .withBackground(
                OptionText.number(
                    Option.BACKGROUND.key(),
                    valueOf(Option.BACKGROUND, given),
                    "0 or a positive number"))
            .withNegatives(choice(Option.NEGATIVES, given, Negatives.class));
    return new ImageSettings(
        tiling,
        choice(Option.WEIGHTS, given, WeightKind.class),
        choice(Option.PLANES, given, Planes.class),
        parseChannel(valueOf(Option.CHANNEL, given)));
  }

  /** Returns an option's default as text; empty for {@code minweight} and {@code tiles}. */
  public static String defaultText(Option option) {
    return option == Option.MINWEIGHT ? "" : DEFAULTS.text(option);
  }

  private static String valueOf(Option option, Map<Option, String> given) {
    return given.getOrDefault(option, defaultText(option)).trim();
  }

  private static <E extends Enum<E>> E choice(
      Option option, Map<Option, String> given, Class<E> choices) {
    return OptionText.choice(option.key(), valueOf(option, given), choices);
  }

  private static Settings goal(String minWeight, String tiles) {
    if ((minWeight == null) == (tiles == null)) {
      throw new TilingException(
          "Give minweight=W, the least weight of a tile, or tiles=K, the number of tiles"
              + (tiles == null ? "." : ", but not both."));
    }
    return tiles == null
        ? Settings.ofMinWeight(
            OptionText.number(Option.MINWEIGHT.key(), minWeight, "a positive number"))
        : Settings.ofTiles(OptionText.count(Option.TILES.key(), tiles, "a whole number from 1"));
  }

  private static int parseChannel(String text) {
    if (text.equalsIgnoreCase(CURRENT)) {
      return CURRENT_CHANNEL;
    }
    return text.equalsIgnoreCase(ALL)
        ? ALL_CHANNELS
        : OptionText.count(Option.CHANNEL.key(), text, "a channel number from 1, or all");
  }

  /** Returns an option's value as {@link #parse} reads it; empty for the goal that was not set. */
  public String text(Option option) {
    switch (option) {
      case MINWEIGHT:
        return tiling.minWeight().isPresent() ? Numbers.text(tiling.minWeight().getAsDouble()) : "";
      case TILES:
        return tiling.tiles().isPresent() ? Integer.toString(tiling.tiles().getAsInt()) : "";
      case ALGORITHM:
        return tiling.algorithm().toString();
      case MAXASPECT:
        return Double.isInfinite(tiling.maxAspect()) ? NONE : Numbers.text(tiling.maxAspect());
      case EFFORT:
        return tiling.effort().toString();
      case WEIGHTS:
        return weights.toString();
      case BACKGROUND:
        return Numbers.text(tiling.background());
      case NEGATIVES:
        return tiling.negatives().toString();
      case PLANES:
        return planes.toString();
      case CHANNEL:
        if (channel == CURRENT_CHANNEL) {
          return CURRENT;
        }
        return channel == ALL_CHANNELS ? ALL : Integer.toString(channel);
    }
    throw new AssertionError(option);
  }

  /** Returns a copy that uses at most this many threads, which never changes the result. */
  public ImageSettings withThreads(int threads) {
    return new ImageSettings(tiling.withThreads(threads), weights, planes, channel);
  }

  /** Returns the settings of the core. */
  public Settings tiling() {
    return tiling;
  }

  /** Returns what a pixel weighs. */
  public WeightKind weights() {
    return weights;
  }

  /** Returns which planes give the weights. */
  public Planes planes() {
    return planes;
  }

  /** Returns a channel from 1, {@link #CURRENT_CHANNEL} or {@link #ALL_CHANNELS}. */
  int channel() {
    return channel;
  }
}
