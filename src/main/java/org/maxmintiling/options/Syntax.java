package org.maxmintiling.options;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Numbers;

/** How an option's value is written, and where it goes. Immutable. */
final class Syntax {

  private static final String AUTO = "auto";
  private static final String NONE = "none";
  private static final String CURRENT = "current";

  final String placeholder;
  final List<String> choices;
  final boolean isFloor;

  /** Null unless the option names an image. */
  final Companion companion;

  /** Null unless the option is one of the settings. */
  final Parser parser;

  final Function<Settings, String> printer;
  final Predicate<Settings> hasEffect;

  private Syntax(
      String placeholder,
      List<String> choices,
      boolean isFloor,
      Companion companion,
      Parser parser,
      Function<Settings, String> printer,
      Predicate<Settings> hasEffect) {
    this.placeholder = placeholder;
    this.choices = Collections.unmodifiableList(choices);
    this.isFloor = isFloor;
    this.companion = companion;
    this.parser = parser;
    this.printer = printer;
    this.hasEffect = hasEffect;
  }

  private static Syntax setting(
      String placeholder, boolean isFloor, Parser parser, Function<Settings, String> printer) {
    return new Syntax(
        placeholder, Collections.emptyList(), isFloor, null, parser, printer, settings -> true);
  }

  /** A positive number from which settings start. */
  static Syntax floor(
      String placeholder,
      Function<Settings, OptionalDouble> getter,
      DoubleFunction<Settings> start) {
    return setting(
        placeholder,
        true,
        (settings, named, text) -> start.apply(OptionText.number(named, text, "a positive number")),
        settings -> print(getter.apply(settings)));
  }

  private static String print(OptionalDouble value) {
    return value.isPresent() ? Numbers.text(value.getAsDouble()) : "";
  }

  /** A number with no default. */
  static Syntax optional(
      Function<Settings, OptionalDouble> getter, BiFunction<Settings, Double, Settings> setter) {
    return setting(
        "N",
        false,
        (settings, named, text) ->
            setter.apply(settings, OptionText.number(named, text, "a number")),
        settings -> print(getter.apply(settings)));
  }

  /** A number that does nothing at 0, and then goes unsaid. */
  static Syntax unlessZero(
      ToDoubleFunction<Settings> getter, BiFunction<Settings, Double, Settings> setter) {
    return optional(
        settings -> DoubleStream.of(getter.applyAsDouble(settings)).filter(v -> v != 0).findAny(),
        setter);
  }

  /** Text that is read once the input is known. */
  static Syntax text(
      String placeholder,
      Function<Settings, String> getter,
      BiFunction<Settings, String, Settings> setter) {
    return setting(
        placeholder, false, (settings, named, text) -> setter.apply(settings, text), getter);
  }

  /** A level, or the word for one that is found. */
  static Syntax threshold() {
    return setting(
        "LEVEL",
        false,
        (settings, named, text) ->
            text.equalsIgnoreCase(AUTO)
                ? settings.withAutoThreshold()
                : settings.withThreshold(OptionText.number(named, text, "a number, or auto")),
        settings ->
            settings.hasThreshold() && !settings.threshold().isPresent()
                ? AUTO
                : print(settings.threshold()));
  }

  /** Bits, as a decimal or a hexadecimal number. */
  static Syntax bits() {
    return setting(
        "BITS",
        false,
        (settings, named, text) -> settings.withFlagBits(OptionText.bits(named, text)),
        settings -> settings.flagBits() == 0 ? "" : Long.toString(settings.flagBits()));
  }

  /** A count from which settings start. */
  static Syntax tiles() {
    return setting(
        "K",
        true,
        (settings, named, text) ->
            Settings.ofTiles(OptionText.count(named, text, "a whole number from 1")),
        settings ->
            settings.tiles().isPresent() ? Integer.toString(settings.tiles().getAsInt()) : "");
  }

  static Syntax number(
      String allowed,
      ToDoubleFunction<Settings> getter,
      BiFunction<Settings, Double, Settings> setter) {
    return setting(
        "N",
        false,
        (settings, named, text) -> setter.apply(settings, OptionText.number(named, text, allowed)),
        settings -> Numbers.text(getter.applyAsDouble(settings)));
  }

  /** A number from 1, or none for infinity. */
  static Syntax limit(
      ToDoubleFunction<Settings> getter, BiFunction<Settings, Double, Settings> setter) {
    return setting(
        "N",
        false,
        (settings, named, text) ->
            setter.apply(
                settings,
                text.equalsIgnoreCase(NONE)
                    ? Double.POSITIVE_INFINITY
                    : OptionText.number(named, text, "a number from 1, or none")),
        settings ->
            Double.isInfinite(getter.applyAsDouble(settings))
                ? NONE
                : Numbers.text(getter.applyAsDouble(settings)));
  }

  static <E extends Enum<E>> Syntax choice(
      Class<E> type, Function<Settings, E> getter, BiFunction<Settings, E, Settings> setter) {
    return new Syntax(
        "NAME",
        words(type),
        false,
        null,
        (settings, named, text) ->
            setter.apply(settings, OptionText.choice(named, text, EnumSet.allOf(type))),
        settings -> Objects.toString(getter.apply(settings), ""),
        settings -> true);
  }

  /** A channel's number, or a word for several or for the one shown. */
  static Syntax channel() {
    return setting(
        "N",
        false,
        Syntax::parseChannel,
        settings ->
            settings.channel().isPresent()
                ? Integer.toString(settings.channel().getAsInt())
                : word(settings.channels()));
  }

  private static Settings parseChannel(Settings settings, String named, String text) {
    for (Channels channels : Channels.values()) {
      if (word(channels).equalsIgnoreCase(text)) {
        return settings.withChannels(channels);
      }
    }
    return settings.withChannel(
        OptionText.count(named, text, "a channel number from 1, or all or each"));
  }

  private static String word(Channels channels) {
    return channels == Channels.ONE ? CURRENT : channels.name().toLowerCase(Locale.ROOT);
  }

  /** A word that is none of the settings. The first is the default. */
  static <E extends Enum<E>> Syntax word(Class<E> type) {
    return new Syntax("NAME", words(type), false, null, null, settings -> "", settings -> true);
  }

  /** An open image in Fiji, and a file in the shell. */
  static Syntax image(Companion role) {
    return new Syntax(
        "FILE", Collections.emptyList(), false, role, null, settings -> "", settings -> true);
  }

  private static <E extends Enum<E>> List<String> words(Class<E> type) {
    return EnumSet.allOf(type).stream().map(E::toString).collect(Collectors.toList());
  }

  /** Returns the same for an option that only some tilers honour. */
  Syntax onlyFor(Capability capability) {
    return onlyIf(settings -> Tilers.of(settings.algorithm()).honours(capability));
  }

  /** Returns the same for an option that foreground weights ignore. */
  Syntax onlyForValues() {
    return onlyIf(settings -> settings.weighting() == Weighting.VALUES);
  }

  private Syntax onlyIf(Predicate<Settings> condition) {
    return new Syntax(placeholder, choices, isFloor, companion, parser, printer, condition);
  }

  boolean isSetting() {
    return parser != null;
  }

  /** Reads a value into settings, which are null for a floor. */
  @FunctionalInterface
  interface Parser {
    /** {@code named} is the option with its value, as an error should name them. */
    Settings apply(Settings settings, String named, String text);
  }
}
