package org.maxmintiling.tiling;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/**
 * What to ask of a tiling or a map. Immutable: start from {@link #ofMinWeight}, {@link #ofSnr} or
 * {@link #ofTiles}, and each {@code with} method returns a changed copy. A value out of range
 * throws {@link TilingException}.
 */
public final class Settings {

  private final SettingValues values;

  private Settings(SettingValues values) {
    this.values = values;
  }

  /** Asks for as many tiles as possible that each weigh at least W, a positive number. */
  public static Settings ofMinWeight(double minWeight) {
    return starting(v -> v.minWeight = positive(Key.MINWEIGHT, minWeight));
  }

  /**
   * Asks for tiles that each reach a signal-to-noise ratio: their summed signal is at least this
   * many times the root of their summed variance. Without a noise image, pixels are Poisson counts.
   */
  public static Settings ofSnr(double snr) {
    return starting(v -> v.snr = positive(Key.SNR, snr));
  }

  /**
   * Asks for the largest W, or with a noise image the largest signal-to-noise ratio, that can be
   * found at which there are at least this many tiles.
   */
  public static Settings ofTiles(int tiles) {
    require(tiles >= 1, Key.TILES, tiles, "a whole number from 1");
    return starting(v -> v.tiles = tiles);
  }

  /**
   * Sets the tiler. The default is {@link Algorithm#COMPACT}, {@link Algorithm#SHARP} for a floor
   * that compact cannot hold, and {@link Algorithm#GUIDED} for a map.
   */
  public Settings withAlgorithm(Algorithm value) {
    return with(v -> v.algorithm = requireNonNull(value, "algorithm"));
  }

  /**
   * Limits a tile's longest side over its shortest, in pixels, where {@link Algorithm#keepsAspect}:
   * a number from 1, or infinity for no limit. The default is 4.
   */
  public Settings withMaxAspect(double value) {
    require(value >= 1, Key.MAXASPECT, value, "a number from 1, or none");
    return with(v -> v.maxAspect = value);
  }

  /** Sets how long the tiler searches. The default is {@link Effort#NORMAL}. */
  public Settings withEffort(Effort value) {
    return with(v -> v.effort = requireNonNull(value, "effort"));
  }

  /**
   * Subtracts a value from each pixel of each plane. What is then below 0 weighs 0, unless negative
   * values are kept. The default is 0: none.
   */
  public Settings withBackground(double value) {
    return with(v -> v.background = fromZero(Key.BACKGROUND, value));
  }

  /** Sets what a negative pixel does. The default is {@link Negatives#STOP}. */
  public Settings withNegatives(Negatives value) {
    return with(v -> v.negatives = requireNonNull(value, "negatives"));
  }

  /** Sets what a pixel weighs. The default is {@link Weighting#VALUES}. */
  public Settings withWeighting(Weighting value) {
    return with(v -> v.weighting = requireNonNull(value, "weighting"));
  }

  /** Sets which planes give the weights. The default is the current one, or for a map the sum. */
  public Settings withPlanes(Planes value) {
    return with(v -> v.planes = requireNonNull(value, "planes"));
  }

  /** Sets which channels give the weights. The default is {@link Channels#ONE}. */
  public Settings withChannels(Channels value) {
    return with(v -> v.channels = requireNonNull(value, "channels")).with(v -> v.channel = 0);
  }

  /** Takes the weights from one channel, counted from 1. */
  public Settings withChannel(int value) {
    require(value >= 1, Key.CHANNEL, value, "a channel number from 1");
    return withChannels(Channels.ONE).with(v -> v.channel = value);
  }

  /**
   * Limits the threads used, which never changes the result. The default is one a core. With 1, the
   * image is read on the calling thread alone.
   */
  public Settings withThreads(int value) {
    if (value < 1) {
      throw new TilingException(
          "threads=" + value + " cannot be used: it must be a whole number from 1.");
    }
    return with(v -> v.threads = value);
  }

  /** Leaves out pixels whose smoothed net value is under a level, and tiles each piece alone. */
  public Settings withThreshold(double level) {
    require(Double.isFinite(level), Key.THRESHOLD, level, "a number, or auto");
    return withAutoThreshold().with(v -> v.threshold = level);
  }

  /** Like {@link #withThreshold}, at a level that is found from the image. */
  public Settings withAutoThreshold() {
    return with(v -> v.hasThreshold = true).with(v -> v.threshold = Double.NaN);
  }

  /** Uses only some planes of the summed axis, such as {@code 45-240} or {@code 0.5-2keV}. */
  public Settings withWindow(String range) {
    return with(v -> v.window = range.trim());
  }

  /** Makes a channel of each band, such as {@code C1,C2+C3} or {@code 0.5-2keV,2-7keV}. */
  public Settings withBands(String bands) {
    return with(v -> v.bands = bands.trim());
  }

  /** Lets the image of flags mask only where one of these bits is set. */
  public Settings withFlagBits(long bits) {
    require(bits > 0, Key.FLAGBITS, (double) bits, "a whole number from 1");
    return with(v -> v.flagBits = bits);
  }

  /** Multiplies the noise of a bin of N pixels by 1 + value log10 N. The default is 0. */
  public Settings withCorrelation(double value) {
    return with(v -> v.correlation = fromZero(Key.CORRELATION, value));
  }

  /**
   * Takes the noise from a camera with this many electrons a count. Its offset is the background.
   */
  public Settings withGain(double value) {
    return with(v -> v.gain = positive(Key.GAIN, value));
  }

  /** Sets the camera's read noise, in electrons. The default is 0. */
  public Settings withReadNoise(double value) {
    return with(v -> v.readNoise = fromZero(Key.READNOISE, value));
  }

  /** Sets which S/N is meant where planes are summed. The default is {@link SnrPer#SUM}. */
  public Settings withSnrPer(SnrPer value) {
    return with(v -> v.snrPer = requireNonNull(value, "snrPer"));
  }

  /** Sets how pixels masked in some planes are measured. The default is {@link Gaps#SUM}. */
  public Settings withGaps(Gaps value) {
    return with(v -> v.gaps = requireNonNull(value, "gaps"));
  }

  /** Sets what a map shows. */
  public Settings withQuantity(Quantity value) {
    return with(v -> v.quantity = requireNonNull(value, "quantity"));
  }

  /** Names the planes whose mean is each plane's background in a decay, as a window does. */
  public Settings withBaseline(String range) {
    return with(v -> v.baseline = range.trim());
  }

  /** Sets the ns from one plane of a decay to the next. The default is the input's. */
  public Settings withPlaneStep(double value) {
    return with(v -> v.planeStep = positive(Key.PLANESTEP, value));
  }

  /** Sets a phasor's frequency in MHz. The default is one period a stack. */
  public Settings withFrequency(double value) {
    return with(v -> v.frequency = positive(Key.FREQUENCY, value));
  }

  /** Sets the lifetime in ns of the reference that calibrates a phasor. */
  public Settings withReferenceLifetime(double value) {
    return with(v -> v.referenceLifetime = fromZero(Key.REFERENCELIFETIME, value));
  }

  /** Returns W, if that was asked for. */
  public OptionalDouble minWeight() {
    return ifSet(values.minWeight);
  }

  /** Returns the signal-to-noise ratio, if that was asked for. */
  public OptionalDouble snr() {
    return ifSet(values.snr);
  }

  /** Returns the number of tiles, if that was asked for. */
  public OptionalInt tiles() {
    return values.tiles == 0 ? OptionalInt.empty() : OptionalInt.of(values.tiles);
  }

  /**
   * Returns the tiler that was named, or else compact. A result's settings name the one that ran.
   */
  public Algorithm algorithm() {
    return namedAlgorithm().orElse(Algorithm.COMPACT);
  }

  /** Returns the tiler that {@link #withAlgorithm} named, if it was called. */
  public Optional<Algorithm> namedAlgorithm() {
    return Optional.ofNullable(values.algorithm);
  }

  /** Returns the aspect limit, which may be infinite. */
  public double maxAspect() {
    return values.maxAspect;
  }

  /** Returns the effort. */
  public Effort effort() {
    return values.effort;
  }

  /** Returns the value subtracted from each pixel. */
  public double background() {
    return values.background;
  }

  /** Returns what a negative pixel does. */
  public Negatives negatives() {
    return values.negatives;
  }

  /** Returns what a pixel weighs. */
  public Weighting weighting() {
    return values.weighting;
  }

  /** Returns which channels give the weights. */
  public Channels channels() {
    return values.channels;
  }

  /** Returns the most threads used. */
  public int threads() {
    return values.threads;
  }

  /** Returns whether the ground is left out. */
  public boolean hasThreshold() {
    return values.hasThreshold;
  }

  /** Returns the window; empty for all planes. */
  public String window() {
    return values.window;
  }

  /** Returns the bands; empty for none. */
  public String bands() {
    return values.bands;
  }

  /** Returns the bits of the flags that mask; 0 for any. */
  public long flagBits() {
    return values.flagBits;
  }

  /** Returns the correlation; 0 for independent pixels. */
  public double correlation() {
    return values.correlation;
  }

  /** Returns the read noise. */
  public double readNoise() {
    return values.readNoise;
  }

  /** Returns which S/N is meant where planes are summed. */
  public SnrPer snrPer() {
    return values.snrPer;
  }

  /** Returns how pixels masked in some planes are measured. */
  public Gaps gaps() {
    return values.gaps;
  }

  /** Returns the baseline; empty for none. */
  public String baseline() {
    return values.baseline;
  }

  /** Returns which planes give the weights. */
  public Planes planes() {
    return values.planes != null
        ? values.planes
        : values.quantity != null ? Planes.SUM : Planes.CURRENT;
  }

  /** Returns the channel that {@link #withChannel} named, if it did. */
  public OptionalInt channel() {
    return values.channel == 0 ? OptionalInt.empty() : OptionalInt.of(values.channel);
  }

  /** Returns the threshold's level, if one was given. */
  public OptionalDouble threshold() {
    return ifNumber(values.threshold);
  }

  /** Returns the camera's gain, if one was given. */
  public OptionalDouble gain() {
    return ifSet(values.gain);
  }

  /** Returns what is mapped, if anything. */
  public Optional<Quantity> quantity() {
    return Optional.ofNullable(values.quantity);
  }

  /** Returns the ns a plane, if that was given. */
  public OptionalDouble planeStep() {
    return ifSet(values.planeStep);
  }

  /** Returns the phasor's frequency, if one was given. */
  public OptionalDouble frequency() {
    return ifSet(values.frequency);
  }

  /** Returns the reference's lifetime, if one was given. */
  public OptionalDouble referenceLifetime() {
    return ifNumber(values.referenceLifetime);
  }

  private static Settings starting(Consumer<SettingValues> floor) {
    return new Settings(new SettingValues()).with(floor);
  }

  private Settings with(Consumer<SettingValues> change) {
    SettingValues changed = values.copy();
    change.accept(changed);
    return new Settings(changed);
  }

  private static OptionalDouble ifSet(double value) {
    return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static OptionalDouble ifNumber(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static double positive(Key key, double value) {
    require(value > 0 && Double.isFinite(value), key, value, "a positive number");
    return value;
  }

  private static double fromZero(Key key, double value) {
    require(value >= 0 && Double.isFinite(value), key, value, "0 or a positive number");
    return value;
  }

  private static void require(boolean valid, Key key, double value, String allowed) {
    if (!valid) {
      throw key.refuse(value, allowed);
    }
  }
}
