package org.maxmintiling.fiji.dialog;

import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.Numbers;

/** The row that gives a floor: its kind, and a number that is typed or suggested. */
final class FloorField {

  private static final String FIRST_TILES = "100";

  private final List<Option> kinds =
      Option.ofSettings().stream().filter(Option::isFloor).collect(Collectors.toList());
  private final JComboBox<String> kind = new JComboBox<>();
  private final TextInput amount;

  /** The W to start from, or "" to suggest one. */
  private final String firstWeight;

  /** Whether the floor follows the image and the other fields, as it does until one is typed. */
  private boolean suggesting;

  FloorField(Form form, SettingFields fields, String firstWeight) {
    this.firstWeight = firstWeight;
    amount = TextInput.typed(Option.MINWEIGHT, () -> fields.edited(() -> suggest(false)));
    kinds.forEach(option -> kind.addItem(option.label()));
    String help =
        kinds.stream()
            .map(option -> "<b>" + option.label() + ".</b> " + option.help())
            .collect(Collectors.joining("<br>"));
    JPanel entry = new JPanel(new BorderLayout(6, 0));
    entry.add(Form.withHelp(amount.component, help), BorderLayout.CENTER);
    if (canSuggest()) {
      JButton suggest =
          Form.withHelp(new JButton("Suggest"), "Takes a first value from the image.");
      suggest.addActionListener(event -> fields.edited(() -> suggest(true)));
      entry.add(suggest, BorderLayout.EAST);
    }
    form.pair(Form.withHelp(kind, help), entry);
    kind.addActionListener(event -> fields.edited(this::kindChosen));
  }

  JComponent component() {
    return amount.component;
  }

  Option option() {
    return kinds.get(kind.getSelectedIndex());
  }

  /** Returns the number as it is typed. While one is still to be suggested, it is 1. */
  String text() {
    return suggesting && amount.get().isEmpty() ? "1" : amount.get();
  }

  /** A number that the user typed stays, since they may have typed it for the new choice. */
  private void kindChosen() {
    if (suggesting && option() == Option.TILES) {
      suggesting = false;
      amount.set(FIRST_TILES);
    }
  }

  boolean canSuggest() {
    return firstWeight.isEmpty();
  }

  boolean isSuggesting() {
    return suggesting;
  }

  void suggest(boolean on) {
    suggesting = on;
    if (on && option() == Option.TILES) {
      kind.setSelectedIndex(kinds.indexOf(Option.MINWEIGHT));
    }
  }

  void show(double suggestion) {
    amount.set(Numbers.text(suggestion));
  }

  /** Takes the first floor for which {@code source} gives a number. */
  void load(Function<Option, String> source) {
    Optional<Option> given = kinds.stream().filter(it -> !source.apply(it).isEmpty()).findFirst();
    kind.setSelectedIndex(kinds.indexOf(given.orElse(Option.MINWEIGHT)));
    amount.set(given.map(source).orElse(firstWeight));
    suggesting = amount.get().isEmpty();
  }

  /** Returns the text to remember for each kind of floor. A suggestion suits one image only. */
  Map<Option, String> toRemember() {
    Map<Option, String> texts = new EnumMap<>(Option.class);
    kinds.forEach(it -> texts.put(it, it == option() && !suggesting ? amount.get() : ""));
    return texts;
  }
}
