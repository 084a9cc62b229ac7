package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/**
 * The planes that count, and the channel that each counts in, given a window and bands.
 *
 * <p>A band is a channel such as {@code C2}, a {@link PlaneRange} in all channels, or several
 * joined by {@code +}. With no bands, the channels are the image's own. A window over the channels
 * themselves makes one channel of them.
 */
public final class PlaneChoice {

  private static final Pattern CHANNELS = Pattern.compile("[Cc](\\d{1,9})(?:-[Cc]?(\\d{1,9}))?");

  private static final Pattern RANGE = Pattern.compile("\\s*-?[\\d.]");

  /** A plus that is not an exponent's. */
  private static final String PLUS = "(?<![\\d.][eE])\\+";

  private final StackShape shape;
  private final Dimension along;
  private final PlaneRange window;
  private final List<String> names = new ArrayList<>();

  /** For each band, whether it holds a stack index. */
  private final List<IntPredicate> bands = new ArrayList<>();

  private PlaneChoice(StackShape shape, Dimension along, PlaneRange window) {
    this.shape = shape;
    this.along = along;
    this.window = window;
  }

  /**
   * Reads a window and bands, each of which may be "", along the {@link StackShape#summed}
   * dimension. The bands of points are their channels already, so that text is not read.
   *
   * @throws org.maxmintiling.work.TilingException if either cannot be read, or is not in the stack
   */
  public static PlaneChoice of(Observation image, String window, String bands) {
    return of(image, image.shape().summed(), window, bands);
  }

  /** Reads a window and bands along C, Z or T. */
  public static PlaneChoice of(Observation image, Dimension along, String window, String bands) {
    StackShape shape = image.shape();
    String name = Key.WINDOW.with(window.trim());
    boolean whole = window.trim().isEmpty();
    if (!whole && image.isPoints() && along != Dimension.Z) {
      throw PlaneRange.refusal(name, "points have no planes. Choose their rows instead");
    }
    PlaneRange planes =
        whole
            ? PlaneRange.of(0, shape.length(along) - 1)
            : PlaneRange.parse(window, shape, along, name);
    PlaneChoice choice = new PlaneChoice(shape, along, planes);
    if (!bands.trim().isEmpty() && !image.isPoints()) {
      Arrays.stream(bands.split(",", -1)).map(String::trim).forEach(choice::addBand);
    } else if (!whole && along == Dimension.C) {
      choice.addBand(window.trim());
    }
    return choice;
  }

  /**
   * Returns whether bands name planes by a range. Like a window, that chooses among summed planes.
   */
  public static boolean hasRange(String bands) {
    return Arrays.stream(bands.split("[,+]", -1)).anyMatch(part -> RANGE.matcher(part).lookingAt());
  }

  private void addBand(String text) {
    String name = "Band " + (bands.size() + 1) + " of " + Key.BANDS.mention();
    if (text.isEmpty()) {
      throw PlaneRange.refusal(name, "it is empty. Give bands such as C1,C2 or 1-40,41-90");
    }
    String quoted = name + ", '" + text + "',";
    IntPredicate[] parts =
        Arrays.stream(text.split(PLUS, -1))
            .map(part -> part(part.trim(), quoted))
            .toArray(IntPredicate[]::new);
    IntPredicate band = index -> Arrays.stream(parts).anyMatch(part -> part.test(index));
    if (allIndices().noneMatch(band.and(this::inWindow))) {
      throw PlaneRange.refusal(
          quoted, "it has no plane in " + Key.WINDOW.mention() + ", which holds planes " + window);
    }
    names.add(text);
    bands.add(band);
  }

  private IntPredicate part(String text, String name) {
    Matcher channels = CHANNELS.matcher(text);
    if (!channels.matches()) {
      PlaneRange range = PlaneRange.parse(text, shape, along, name);
      return index -> range.contains(shape.coordinate(along, index));
    }
    int from = Integer.parseInt(channels.group(1));
    int to = channels.group(2) == null ? from : Integer.parseInt(channels.group(2));
    if (from < 1 || from > to || to > shape.channels) {
      throw PlaneRange.refusal(
          name,
          "the image has "
              + Numbers.count(shape.channels, "channel")
              + ", counted from C1"
              + (shape.positions() > 1 ? ". For planes of the stack, leave out the C" : ""));
    }
    return index -> shape.channel(index) >= from - 1 && shape.channel(index) < to;
  }

  /** Returns the number of channels: of bands, if there are any. */
  public int channels() {
    return hasBands() ? bands.size() : shape.channels;
  }

  /** Returns whether the channels are bands that were made here, and not the image's own. */
  public boolean hasBands() {
    return !bands.isEmpty();
  }

  /** Returns a channel's name: its band as it was written, or else its label, or such as "C2". */
  public String name(int channel) {
    String label = hasBands() ? names.get(channel) : shape.axis(Dimension.C).label(channel);
    return label.isEmpty() ? "C" + (channel + 1) : label;
  }

  /** Returns the window, which is the whole dimension if none was given. */
  public PlaneRange window() {
    return window;
  }

  /** Returns the stack indices of a channel at some positions. There may be none. */
  public int[] indices(int channel, int[] positions) {
    return indices(new int[] {channel}, positions);
  }

  /** Returns the stack indices that any of some channels has at some positions, each once. */
  public int[] indices(int[] channels, int[] positions) {
    IntStream stream = Arrays.stream(positions);
    if (!hasBands()) {
      return stream
          .flatMap(at -> Arrays.stream(channels).map(channel -> shape.index(channel, at)))
          .filter(this::inWindow)
          .toArray();
    }
    return stream
        .flatMap(at -> IntStream.range(0, shape.channels).map(channel -> shape.index(channel, at)))
        .filter(this::inWindow)
        .filter(index -> Arrays.stream(channels).anyMatch(band -> bands.get(band).test(index)))
        .toArray();
  }

  /** Returns whether two bands share a plane, so that their noise is not independent. */
  public boolean overlaps() {
    return allIndices()
        .filter(this::inWindow)
        .anyMatch(index -> bands.stream().filter(band -> band.test(index)).count() > 1);
  }

  private boolean inWindow(int index) {
    return window.contains(shape.coordinate(along, index));
  }

  private IntStream allIndices() {
    return IntStream.rangeClosed(1, shape.planes());
  }
}
