package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * The fields of the tiling dialog's settings, one for each {@link Option}. A field that has no
 * effect is disabled and left out.
 */
final class TilingFields {

  /** Of the keys in ImageJ's preferences. */
  static final String PREFIX = "maxmintiling.";

  /** From this many planes, a stack is more likely a decay or a spectrum than separate images. */
  static final int DEEP = 16;

  static final String ALL_CHANNELS = "all";
  private static final String FIRST_TILES = "100";
  private static final String WHICH =
      "Choose compact for the most tiles, or sharp for the sharpest map.";

  private final ImagePlus image;
  private final Runnable onChange;
  private final List<Option> floors = new ArrayList<>();
  private final JComboBox<String> floor = new JComboBox<>();
  private final TextInput amount = TextInput.typed(() -> edited(() -> suggest(false)));
  private final JTextArea algorithmHelp = Form.text("", 2);
  private final Map<Option, TextInput> inputs = new EnumMap<>(Option.class);
  private final CompanionFields companions;

  /** The values that were set to suit this image, and not by the user. */
  private final Map<Option, String> adjusted = new EnumMap<>(Option.class);

  /** Whether the floor follows the image and the other fields, as it does until one is typed. */
  private boolean suggesting;

  /** The user's tiler. The field shows another while the floor needs that. */
  private String algorithm;

  /** Whether this class, and not the user, is changing fields. */
  private boolean loading;

  /** Adds the fields to a form, with the values that were last accepted. */
  TilingFields(Form form, ImagePlus image, Runnable onChange) {
    this.image = image;
    this.onChange = onChange;
    List<Option> rest = new ArrayList<>();
    Option.ofSettings().forEach(option -> (option.isFloor() ? floors : rest).add(option));
    form.heading("Tiles");
    addFloor(form);
    TextInput tiler = TextInput.chosen(tilers(), this::algorithmChosen);
    inputs.put(Option.ALGORITHM, tiler);
    form.field(Option.ALGORITHM.label(), tiler.component, Option.ALGORITHM.help());
    form.wide(algorithmHelp);
    add(form, Option.MAXASPECT);
    add(form, Option.EFFORT);
    form.heading("Pixels");
    if (image.getStackSize() > image.getNChannels()) {
      add(form, Option.PLANES);
    }
    if (image.getNChannels() > 1) {
      add(form, Option.CHANNEL);
    }
    rest.removeAll(inputs.keySet());
    rest.removeAll(Arrays.asList(Option.PLANES, Option.CHANNEL));
    rest.forEach(option -> add(form, option));
    companions = new CompanionFields(form, () -> image, true, () -> edited(() -> {}));
    companions.recall();
    load((option, fallback) -> Prefs.get(PREFIX + option.key(), fallback));
  }

  private void addFloor(Form form) {
    floors.forEach(option -> floor.addItem(option.label()));
    String help =
        floors.stream()
            .map(option -> "<b>" + option.label() + ".</b> " + option.help())
            .collect(Collectors.joining("<br>"));
    JButton suggest = Form.withHelp(new JButton("Suggest"), "Takes a first value from the image.");
    JPanel entry = new JPanel(new BorderLayout(6, 0));
    entry.add(Form.withHelp(amount.component, help), BorderLayout.CENTER);
    entry.add(suggest, BorderLayout.EAST);
    form.pair(Form.withHelp(floor, help), entry);
    form.focusFirst(amount.component);
    floor.addActionListener(event -> edited(this::floorChosen));
    suggest.addActionListener(event -> edited(() -> suggest(true)));
  }

  private void add(Form form, Option option) {
    List<String> words = option == Option.CHANNEL ? channels() : option.choices();
    Runnable edit = () -> edited(() -> {});
    inputs.put(option, words.isEmpty() ? TextInput.typed(edit) : TextInput.chosen(words, edit));
    form.halfField(option.label(), inputs.get(option).component, option.help());
  }

  /** The two that most users choose between come first, ahead of the paper's. */
  private static List<String> tilers() {
    List<String> words = new ArrayList<>(Option.ALGORITHM.choices());
    String sharp = Algorithm.SHARP.toString();
    words.remove(sharp);
    words.add(1, sharp);
    return words;
  }

  private List<String> channels() {
    List<String> words = new ArrayList<>(Arrays.asList("current", ALL_CHANNELS, "each"));
    IntStream.rangeClosed(1, image.getNChannels()).forEach(c -> words.add(Integer.toString(c)));
    return words;
  }

  private Option floor() {
    return floors.get(floor.getSelectedIndex());
  }

  /** A number that the user typed stays, since they may have typed it for the new choice. */
  private void floorChosen() {
    if (suggesting && floor() == Option.TILES) {
      suggesting = false;
      amount.set(FIRST_TILES);
    }
  }

  private void suggest(boolean on) {
    suggesting = on;
    if (on && floor() == Option.TILES) {
      floor.setSelectedIndex(floors.indexOf(Option.MINWEIGHT));
    }
  }

  /** The user's own choice shows even if it cannot work, and the dialog then says why. */
  private void algorithmChosen() {
    if (!loading) {
      algorithm = inputs.get(Option.ALGORITHM).get();
      enableFields();
      onChange.run();
    }
  }

  /** Reports a user's edit once, however many fields change as a result. */
  private void edited(Runnable consequence) {
    if (!loading) {
      quietly(consequence);
      onChange.run();
    }
  }

  private void quietly(Runnable change) {
    loading = true;
    change.run();
    inputs.get(Option.ALGORITHM).set(ableAlgorithm());
    loading = false;
    enableFields();
  }

  /** Returns the user's tiler, unless that is the default or cannot hold the floor. */
  private String ableAlgorithm() {
    Map<Option, String> options = chosenWords();
    options.remove(Option.ALGORITHM);
    Set<Companion> roles = companions.companions().roles();
    String needed = Option.ALGORITHM.textIn(FloorRules.resolve(SettingsText.parse(options), roles));
    return needed.equals(Option.ALGORITHM.defaultText()) ? algorithm : needed;
  }

  private void enableFields() {
    Settings chosen = SettingsText.parse(chosenWords());
    algorithmHelp.setText(WHICH + "\n" + chosen.algorithm().help());
    inputs.forEach((option, input) -> input.component.setEnabled(option.hasEffectOn(chosen)));
  }

  /** Returns the options without what is typed, so that they can always be read. */
  private Map<Option, String> chosenWords() {
    Map<Option, String> options = new EnumMap<>(Option.class);
    options.put(floor(), "1");
    inputs.forEach(
        (option, input) -> {
          if (input.component instanceof JComboBox) {
            options.put(option, input.get());
          }
        });
    if (Weighting.FOREGROUND.toString().equals(options.get(Option.WEIGHTS))) {
      options.remove(Option.NEGATIVES);
    }
    return options;
  }

  /** Sets every field to what {@code source} gives for its option and its default. */
  private void load(BiFunction<Option, String, String> source) {
    quietly(
        () -> {
          Option given =
              floors.stream()
                  .filter(option -> !source.apply(option, "").isEmpty())
                  .findFirst()
                  .orElse(floors.get(0));
          floor.setSelectedIndex(floors.indexOf(given));
          amount.set(source.apply(given, ""));
          suggesting = amount.get().isEmpty();
          inputs.forEach(
              (option, input) -> {
                input.set(defaultText(option));
                input.set(source.apply(option, defaultText(option)));
              });
          algorithm = inputs.get(Option.ALGORITHM).get();
        });
  }

  /** A deep stack is summed, unless it is virtual and all of it would have to be read for that. */
  private String defaultText(Option option) {
    boolean inMemory = !image.getImageStack().isVirtual();
    if (option == Option.PLANES && inMemory && image.getNSlices() * image.getNFrames() >= DEEP) {
      return Planes.SUM.toString();
    }
    boolean sumsChannels = option == Option.CHANNEL && inMemory && image.getNChannels() >= DEEP;
    return sumsChannels ? ALL_CHANNELS : option.defaultText();
  }

  /** Resets every field, without reporting a change. */
  void restoreDefaults() {
    adjusted.clear();
    companions.clear();
    load((option, fallback) -> fallback);
  }

  /** Keeps the values for the next dialog. What was chosen to suit this image is not. */
  void remember() {
    floors.forEach(option -> Prefs.set(PREFIX + option.key(), ""));
    Map<Option, String> options = options();
    options.put(Option.ALGORITHM, algorithm);
    options.keySet().removeIf(option -> option.isFloor() && suggesting);
    adjusted.forEach(options::remove);
    options.forEach((option, text) -> Prefs.set(PREFIX + option.key(), text));
    companions.remember();
  }

  boolean wantsSuggestion() {
    return suggesting;
  }

  /** Shows a suggested floor, without reporting a change. */
  void showSuggestion(double value) {
    loading = true;
    amount.set(Numbers.text(value));
    loading = false;
  }

  /** Lets the floor follow the image, and returns whether it did not already. */
  boolean startSuggesting() {
    boolean before = suggesting;
    quietly(() -> suggest(true));
    return !before;
  }

  /** Sets a field that shows its option's default to another value, and returns whether it did. */
  boolean leaveDefault(Option option, String text) {
    TextInput input = inputs.get(option);
    boolean atDefault = input != null && input.get().equals(option.defaultText());
    if (atDefault) {
      adjusted.put(option, text);
      quietly(() -> input.set(text));
    }
    return atDefault;
  }

  /**
   * Returns what the fields ask for. While a floor is still to be suggested, it is 1.
   *
   * @throws TilingException if a value cannot be used, or the tiler cannot hold the floor
   */
  TilingRequest request(Set<Display> displays) {
    Map<Option, String> options = options();
    OpenCompanions images = companions.companions();
    Settings settings = FloorRules.resolve(SettingsText.parse(options), images.roles());
    return new TilingRequest(image, settings, options.keySet(), images, displays);
  }

  private Map<Option, String> options() {
    Map<Option, String> options = new EnumMap<>(Option.class);
    options.put(floor(), suggesting && amount.get().isEmpty() ? "1" : amount.get());
    inputs.forEach(
        (option, input) -> {
          if (input.component.isEnabled()) {
            options.put(option, input.get());
          }
        });
    return options;
  }
}
