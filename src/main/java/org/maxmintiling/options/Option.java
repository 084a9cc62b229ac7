package org.maxmintiling.options;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Key;

/**
 * The options that Fiji and the shell share. Everything about one follows from its line here: its
 * macro key, flag, dialog label, help, default, summary entry and the wording of its errors.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Syntax is immutable, but holds functions.
public enum Option {
  MINWEIGHT(
      "--min-weight",
      "Min weight W",
      "W: the least pixel sum that every tile must have.",
      Syntax.floor("W", Settings::minWeight, Settings::ofMinWeight)),
  SNR(
      "--snr",
      "Min S/N",
      "In place of W: the least signal-to-noise ratio that every tile must have. Without a noise image, pixels are Poisson counts.",
      Syntax.floor("T", Settings::snr, Settings::ofSnr)),
  TILES(
      "--tiles",
      "Number of tiles",
      "In place of W: find the largest W, or with a noise image the largest S/N, that gives at least this many tiles.",
      Syntax.tiles()),
  ALGORITHM(
      "--algorithm",
      "Algorithm",
      "The tiler: compact for the most tiles, sharp for the sharpest, guided for a map.",
      Syntax.choice(Algorithm.class, Settings::algorithm, Settings::withAlgorithm)),
  MAXASPECT(
      "--max-aspect",
      "Max aspect",
      "The most that a tile's longest side may be over its shortest, or none. For compact and bsp.",
      Syntax.limit(Settings::maxAspect, Settings::withMaxAspect).onlyFor(Capability.MAX_ASPECT)),
  EFFORT(
      "--effort",
      "Effort",
      "How long compact and sharp search: fast, normal or thorough.",
      Syntax.choice(Effort.class, Settings::effort, Settings::withEffort)
          .onlyFor(Capability.EFFORT)),
  WEIGHTS(
      "--weights",
      "Weights",
      "values: calibrated pixel values. foreground: 1 inside the threshold, or where not zero if there is none.",
      Syntax.choice(Weighting.class, Settings::weighting, Settings::withWeighting)),
  BACKGROUND(
      "--background",
      "Background",
      "Subtracted from each pixel of each plane. What is then below 0 weighs 0, unless negatives are kept.",
      Syntax.number("0 or a positive number", Settings::background, Settings::withBackground)
          .onlyForValues()),
  NEGATIVES(
      "--negatives",
      "Negatives",
      "For a pixel below 0, after planes are summed. stop: it is an error. zero: it weighs 0. keep: signed sums must reach W.",
      Syntax.choice(Negatives.class, Settings::negatives, Settings::withNegatives).onlyForValues()),
  PLANES(
      "--planes",
      "Planes",
      "current: the plane shown in a window. sum: one tiling from the sum over Z and T. each: a tiling per plane. each-z: one for each Z, from the sum over T. each-t: one for each T, from the sum over Z. volume: boxes through Z, from the sum over T.",
      Syntax.choice(Planes.class, Settings::planes, Settings::withPlanes)),
  CHANNEL(
      "--channel",
      "Channel",
      "The channel to weigh: current (in a window), a number from 1, all (summed), or each (the floor holds in every channel).",
      Syntax.channel()),
  THRESHOLD(
      "--threshold",
      "Threshold",
      "Leaves out the ground: pixels whose smoothed net value is under this level, or auto. Each connected piece is tiled on its own.",
      Syntax.threshold()),
  WINDOW(
      "--window",
      "Window",
      "Only these planes of the summed axis: 45-240, or with a calibrated axis 0.5-2keV.",
      Syntax.text("RANGE", Settings::window, Settings::withWindow)),
  BANDS(
      "--bands",
      "Bands",
      "Bands between commas, each of which becomes a channel. For images, C2 or a range, several joined by +. For points, conditions joined by &.",
      Syntax.text("LIST", Settings::bands, Settings::withBands)),
  FLAGBITS(
      "--flag-bits",
      "Flag bits",
      "The flags mask only where one of these bits is set, such as 5 or 0x404.",
      Syntax.bits()),
  CORRELATION(
      "--correlation",
      "Correlation",
      "A: the noise of a bin of N pixels is multiplied by 1 + A log10 N. CALIFA has 1.07 and MaNGA 1.62.",
      Syntax.unlessZero(Settings::correlation, Settings::withCorrelation)),
  GAIN(
      "--gain",
      "Gain",
      "A camera's electrons a count, from which the noise follows. The background is its offset.",
      Syntax.optional(Settings::gain, Settings::withGain)),
  READNOISE(
      "--read-noise",
      "Read noise",
      "The camera's read noise, in electrons.",
      Syntax.unlessZero(Settings::readNoise, Settings::withReadNoise)),
  SNRPER(
      "--snr-per",
      "S/N per",
      "sum: the S/N of the summed planes. plane: that over the root of their number, as spectroscopists quote it.",
      Syntax.choice(SnrPer.class, Settings::snrPer, Settings::withSnrPer)),
  GAPS(
      "--gaps",
      "Gaps",
      "Where some of a bin's pixels are masked in a plane. sum: add the others, and warn. scale: scale up by the masked pixels' usual share of the light.",
      Syntax.choice(Gaps.class, Settings::gaps, Settings::withGaps)),

  QUANTITY(
      "--quantity",
      "Quantity",
      "What to map: ratio, fraction or hardness of two bands; lifetime or phasor of a decay; centroid along the summed axis; mean of other values.",
      Syntax.choice(
          Quantity.class, settings -> settings.quantity().orElse(null), Settings::withQuantity)),
  BASELINE(
      "--baseline",
      "Baseline",
      "For a lifetime: planes, such as 1-30, whose mean is each plane's background.",
      Syntax.text("RANGE", Settings::baseline, Settings::withBaseline)),
  PLANESTEP(
      "--plane-step",
      "Plane step (ns)",
      "For a decay: the ns from one plane to the next. By default from the file.",
      Syntax.optional(Settings::planeStep, Settings::withPlaneStep)),
  FREQUENCY(
      "--frequency",
      "Frequency (MHz)",
      "For a phasor: the frequency in MHz. By default one period a stack.",
      Syntax.optional(Settings::frequency, Settings::withFrequency)),
  REFERENCELIFETIME(
      "--reference-lifetime",
      "Reference lifetime (ns)",
      "For a phasor: the reference's lifetime in ns.",
      Syntax.optional(Settings::referenceLifetime, Settings::withReferenceLifetime)),

  OBJECTS(
      "--objects",
      "Objects",
      "A label image or a set of ROIs. Each object is tiled on its own, and no bin mixes two.",
      Syntax.image(Companion.OBJECTS)),
  VARIANCE(
      "--variance",
      "Variance",
      "Each pixel's noise, as a variance. NaN masks the pixel.",
      Syntax.image(Companion.VARIANCE)),
  SIGMA(
      "--sigma",
      "Sigma",
      "Each pixel's noise, as a standard deviation. NaN masks the pixel.",
      Syntax.image(Companion.SIGMA)),
  IVAR(
      "--ivar",
      "Inverse variance",
      "Each pixel's noise, as 1 over its variance. 0 or NaN masks the pixel.",
      Syntax.image(Companion.IVAR)),
  BACKGROUNDIMAGE(
      "--background-image",
      "Background image",
      "A background for each pixel, taken as exact. Sums are then net, and count negative pixels as they are.",
      Syntax.image(Companion.BACKGROUNDIMAGE)),
  EXPOSURE(
      "--exposure",
      "Exposure",
      "Each pixel's exposure. Pixels with none are masked, and the table gets rates.",
      Syntax.image(Companion.EXPOSURE)),
  FLAGS(
      "--flags",
      "Flags",
      "An image that masks where it is not 0, as a DQ unit does. It may have a plane for each plane.",
      Syntax.image(Companion.FLAGS)),
  VALUES(
      "--values",
      "Values",
      "For a mean: the values to average, as an image or a column of a point table.",
      Syntax.image(Companion.VALUES)),
  REFERENCE(
      "--reference",
      "Reference",
      "For a phasor: the decays of a sample of known lifetime, which calibrate it.",
      Syntax.image(Companion.REFERENCE)),

  PAINT(
      "--paint",
      "Paint",
      "What fills each tile of the binned stack. mean keeps the total of every plane. sum gives each pixel the counts of its whole tile, as a fit of a decay needs.",
      Syntax.word(Paint.class)),
  LAYOUT(
      "--layout",
      "Layout",
      "long: a row for each tile in each plane. wide: a row a tile and a column a plane.",
      Syntax.word(Layout.class));

  private final Key key = Key.valueOf(name());
  private final String flag;
  private final String label;
  private final String help;
  final Syntax syntax;

  Option(String flag, String label, String help, Syntax syntax) {
    this.flag = flag;
    this.label = label;
    this.help = help;
    this.syntax = syntax;
  }

  /** Returns the options that make up a tiling's {@link Settings}, the floors first. */
  public static List<Option> ofSettings() {
    return where(
        option -> option.syntax.isSetting() && option != GAPS && !ofMaps().contains(option));
  }

  /** Returns the options that each name a companion image of a tiling. */
  public static List<Option> ofImages() {
    return where(option -> option.companion().isPresent() && !ofMaps().contains(option));
  }

  /** Returns the settings and images that only a quantity takes, itself first. */
  public static List<Option> ofMaps() {
    return Arrays.asList(
        QUANTITY, BASELINE, PLANESTEP, FREQUENCY, REFERENCELIFETIME, VALUES, REFERENCE);
  }

  /** Returns the settings that say how pixels are read into bins that exist. */
  public static List<Option> ofMeasuring() {
    return Arrays.asList(
        BACKGROUND, WINDOW, BANDS, FLAGBITS, CORRELATION, GAIN, READNOISE, SNRPER, GAPS);
  }

  /** Returns the option with a macro key, if there is one. */
  public static Optional<Option> withKey(String key) {
    return where(option -> option.key().equals(key)).stream().findFirst();
  }

  private static List<Option> where(Predicate<Option> test) {
    return Arrays.stream(values()).filter(test).collect(Collectors.toList());
  }

  /** Returns the macro key, which is also the key in a summary. */
  public String key() {
    return key.toString();
  }

  /** Returns the option, for a message. */
  public String mention() {
    return key.mention();
  }

  /** Returns the option with a value, for a message. */
  public String with(Object value) {
    return key.with(value);
  }

  /** Returns the shell's flag. */
  public String flag() {
    return flag;
  }

  /** Returns the label of its field in a dialog. */
  public String label() {
    return label;
  }

  /** Returns a line of help. */
  public String help() {
    return help;
  }

  /** Returns what stands for its value in the shell's help, such as W or FILE. */
  public String placeholder() {
    return syntax.placeholder;
  }

  /** Returns the words that it takes, or none if it takes a number or an image. */
  public List<String> choices() {
    return syntax.choices;
  }

  /** Returns whether it is one of the ways to give the floor, of which a run takes exactly one. */
  public boolean isFloor() {
    return syntax.isFloor;
  }

  /** Returns the role of the image that it names, if it names one. */
  public Optional<Companion> companion() {
    return Optional.ofNullable(syntax.companion);
  }

  /** Returns the default as text; empty if it has none. */
  public String defaultText() {
    if (isFloor() || companion().isPresent()) {
      return "";
    }
    return syntax.isSetting() ? textIn(Settings.ofTiles(1)) : choices().get(0);
  }

  /**
   * Returns its value in some settings, as {@link SettingsText#parse} reads it; empty if it is not
   * set.
   */
  public String textIn(Settings settings) {
    return syntax.printer.apply(settings);
  }

  /** Returns whether changing it can change a run with these settings. */
  public boolean hasEffectOn(Settings settings) {
    return syntax.hasEffect.test(settings);
  }

  /** Reads the value of an option that takes the words of an enum; null gives the default. */
  public <E extends Enum<E>> E read(String text, Class<E> choices) {
    return OptionText.choice(
        with(text), text == null ? defaultText() : text, EnumSet.allOf(choices));
  }
}
