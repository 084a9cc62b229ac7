package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import ij.util.Tools;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.Product;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.work.TilingException;

/** The pages of settings of the dialogs that make tiles: for a tiling, or for a map. */
final class TilingFields {

  static final String ALL_CHANNELS = "all";

  final ThresholdField threshold;

  private final Form form;
  private final ImagePlus image;
  private final Product product;
  private final SettingFields fields;
  private final CompanionFields companions;
  private final FloorField floor;
  private final JTextArea algorithmHelp = Form.text("", 2);

  /** The values that were set to suit this image, and not by the user. */
  private final Map<Option, String> adjusted = new EnumMap<>(Option.class);

  /** The user's tiler. The field shows another while the settings need that. */
  private String algorithm;

  /** Whether the user has just chosen it. It then shows even if it cannot work, with the reason. */
  private boolean insists;

  /**
   * Adds the fields to a form, with the values that were last accepted.
   *
   * @param decay the plot to show for a lifetime
   */
  TilingFields(Form form, ImagePlus image, Product product, DecayPlot decay, Runnable onEdit) {
    this.form = form;
    this.image = image;
    this.product = product;
    fields = new SettingFields(this::defaultText, this::settle, onEdit);
    companions = new CompanionFields(() -> image, fields::edited);
    boolean isMap = product == Product.MAP;
    Form main = form.page("Main");
    Form pixels = form.page("Pixels");
    Form noise = form.page("Noise");
    Form tiler = form.page("Tiler");
    if (isMap) {
      if (image.getStackSize() == 1) {
        main.wide(
            Form.text(
                "This image has one plane. A lifetime needs a stack, and a ratio two channels.",
                2));
      }
      QuantityFields quantity = new QuantityFields(main, fields, companions, false, () -> false);
      main.shownIf(() -> quantity.is(Quantity.LIFETIME), () -> main.wide(decay));
      decay.onDrag((option, range) -> fields.edited(() -> fields.set(option, range)));
    }
    floor = new FloorField(main, fields, isMap ? SettingsText.MAP_WEIGHT : "");
    form.focusFirst(floor.component());
    addAlgorithm(isMap ? tiler : main);
    addPlanes(isMap && image.getNDimensions() < 4 ? pixels : main);
    threshold = new ThresholdField(main, fields);
    companions.add(isMap ? pixels : main, Option.OBJECTS);
    fields.add(pixels, Option.BACKGROUND, Option.NEGATIVES);
    if (!isMap) {
      fields.add(pixels, Option.WEIGHTS);
      pixels.shownIf(
          () -> image.getStackSize() > 1, () -> fields.add(pixels, Option.WINDOW, Option.BANDS));
    }
    addMasks(pixels, fields, companions, isMap);
    addNoise(noise, fields, companions);
    fields.add(tiler, Option.MAXASPECT, Option.EFFORT);
    load(
        (option, fallback) -> Prefs.get(prefix(product) + option.key(), fallback),
        companions::recall);
  }

  /** Returns what starts a dialog's keys in ImageJ's preferences. */
  static String prefix(Product product) {
    return SettingFields.PREFIX + (product == Product.MAP ? "map." : "");
  }

  /** Adds the fields that say which pixels count, and for how much. Measuring has them too. */
  static void addMasks(
      Form form, SettingFields fields, CompanionFields companions, boolean withGaps) {
    companions.add(form, Option.BACKGROUNDIMAGE, Option.EXPOSURE, Option.FLAGS);
    fields.add(form, Option.FLAGBITS);
    if (withGaps) {
      fields.add(form, Option.GAPS);
    }
  }

  /** Adds the fields of the noise model. Measuring has them too. */
  static void addNoise(Form form, SettingFields fields, CompanionFields companions) {
    form.wide(Form.text("Pixels are Poisson counts, unless you give a noise image or a gain.", 1));
    companions.addNoise(form);
    fields.add(form, Option.GAIN, Option.READNOISE, Option.CORRELATION, Option.SNRPER);
  }

  /** Those that most users choose between come first, ahead of the paper's. */
  private void addAlgorithm(Form page) {
    Set<String> keys = new LinkedHashSet<>();
    Stream.of(defaultText(Option.ALGORITHM), Algorithm.SHARP)
        .forEach(it -> keys.add(it.toString()));
    keys.addAll(Option.ALGORITHM.choices());
    if (product != Product.MAP) {
      keys.remove(Algorithm.GUIDED.toString());
    }
    Runnable chosen =
        () ->
            fields.edited(
                () -> {
                  algorithm = fields.get(Option.ALGORITHM);
                  insists = true;
                });
    fields.addRow(
        page, Option.ALGORITHM, TextInput.chosen(Option.ALGORITHM, new ArrayList<>(keys), chosen));
    page.wide(algorithmHelp);
  }

  private void addPlanes(Form page) {
    if (image.getStackSize() > image.getNChannels()) {
      List<String> keys = new ArrayList<>(Option.PLANES.choices());
      if (product == Product.MAP) {
        keys.remove(Planes.CURRENT.toString());
      }
      if (image.getNSlices() == 1) {
        keys.remove(Planes.VOLUME.toString());
      }
      fields.addList(page, Option.PLANES, keys);
    }
    if (image.getStackSize() > 1) {
      List<String> keys = new ArrayList<>(Arrays.asList("current", ALL_CHANNELS, "each"));
      IntStream.rangeClosed(1, image.getNChannels()).forEach(c -> keys.add(Integer.toString(c)));
      page.shownIf(
          () -> image.getNChannels() > 1 || !fields.get(Option.BANDS).isEmpty(),
          () -> fields.addList(page, Option.CHANNEL, keys));
    }
  }

  /** A deep stack is summed, unless it is virtual and all of it would have to be read for that. */
  private String defaultText(Option option) {
    boolean isMap = product == Product.MAP;
    boolean inMemory = !image.getImageStack().isVirtual();
    if (option == Option.PLANES
        && (isMap || (inMemory && image.getNSlices() * image.getNFrames() >= FirstFloor.DEEP))) {
      return Planes.SUM.toString();
    }
    if (option == Option.CHANNEL && !isMap && inMemory && image.getNChannels() >= FirstFloor.DEEP) {
      return ALL_CHANNELS;
    }
    if (option == Option.QUANTITY) {
      return QuantityFields.likelyFor(image).toString();
    }
    return option == Option.ALGORITHM && isMap ? Algorithm.GUIDED.toString() : option.defaultText();
  }

  private void settle() {
    form.refresh();
    if (!insists) {
      fields.set(Option.ALGORITHM, ableAlgorithm());
    }
    insists = false;
    Settings chosen = SettingsText.parse(readable());
    algorithmHelp.setText(chosen.algorithm().help());
    fields.enableFor(chosen);
    form.refresh();
  }

  /** Returns the user's tiler, unless that is the default or cannot do what is asked. */
  private String ableAlgorithm() {
    Map<Option, String> options = readable();
    options.put(Option.ALGORITHM, algorithm);
    if (!algorithm.equals(defaultText(Option.ALGORITHM)) && tilerFor(options).isPresent()) {
      return algorithm;
    }
    options.remove(Option.ALGORITHM);
    return tilerFor(options).orElse(algorithm);
  }

  private Optional<String> tilerFor(Map<Option, String> options) {
    try {
      return Optional.of(Option.ALGORITHM.textIn(resolve(options)));
    } catch (TilingException e) {
      return Optional.empty();
    }
  }

  private Settings resolve(Map<Option, String> options) {
    return FloorRules.resolve(product.settings(options), companions.companions().roles());
  }

  /** Returns the options that bear on the tiler, in a form that can be read whatever is typed. */
  private Map<Option, String> readable() {
    Map<Option, String> options = fields.choices();
    options.put(floor.option(), "1");
    for (Option typed : Arrays.asList(Option.CORRELATION, Option.GAIN)) {
      if (Tools.parseDouble(fields.get(typed), 0) > 0) {
        options.put(typed, "1");
      }
    }
    if (Weighting.FOREGROUND.toString().equals(options.get(Option.WEIGHTS))) {
      options.remove(Option.NEGATIVES);
    }
    return options;
  }

  /** Sets every field to what {@code source} gives for its option and its default. */
  private void load(BiFunction<Option, String, String> source, Runnable loadCompanions) {
    fields.quietly(
        () -> {
          loadCompanions.run();
          floor.load(option -> source.apply(option, ""));
          fields.load(source);
          algorithm = fields.get(Option.ALGORITHM);
        });
  }

  /** Resets every field, without reporting a change. */
  void restoreDefaults() {
    adjusted.clear();
    load((option, fallback) -> fallback, companions::clear);
  }

  /** Keeps the values for the next dialog. What was chosen to suit this image is not. */
  void remember() {
    Map<Option, String> texts = fields.texts();
    texts.put(Option.ALGORITHM, algorithm);
    texts.putAll(floor.toRemember());
    adjusted.forEach(texts::remove);
    texts.forEach((option, text) -> Prefs.set(prefix(product) + option.key(), text));
    companions.remember();
  }

  boolean wantsSuggestion() {
    return floor.isSuggesting();
  }

  /** Shows a suggested floor, without reporting a change. */
  void showSuggestion(double value) {
    fields.quietly(
        () -> {
          floor.show(value);
          insists = true;
        });
  }

  /** Lets the floor follow the image, and returns whether it can and did not already. */
  boolean startSuggesting() {
    boolean starts = floor.canSuggest() && !floor.isSuggesting();
    if (starts) {
      fields.quietly(() -> floor.suggest(true));
    }
    return starts;
  }

  /** Sets a field that shows its option's default to another value, and returns whether it did. */
  boolean leaveDefault(Option option, String text) {
    boolean atDefault = option.defaultText().equals(fields.texts().get(option));
    if (atDefault) {
      adjusted.put(option, text);
      fields.quietly(() -> fields.set(option, text));
    }
    return atDefault;
  }

  /**
   * Returns what the fields ask for. While a floor is still to be suggested, it is 1.
   *
   * @throws TilingException if a value cannot be used, or the tiler cannot hold the floor
   */
  TilingRequest request(Set<Display> displays) {
    Map<Option, String> options = fields.texts();
    options.put(floor.option(), floor.text());
    return new TilingRequest(
        image, product, resolve(options), options.keySet(), companions.companions(), displays);
  }
}
