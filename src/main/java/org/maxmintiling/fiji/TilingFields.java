package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.maxmintiling.options.Option;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Weighting;

/**
 * The fields of the tiling dialog, as the text that a macro would give. A field that has no effect
 * is disabled and left out.
 */
final class TilingFields {

  private static final String PREFIX = "maxmintiling.";

  private final JComboBox<String> goal =
      new JComboBox<>(new String[] {"Min weight W", "Number of tiles"});
  private final JTextField amount = new JTextField(8);
  private final JTextArea algorithmHelp = Form.text("", 2);
  private final Map<Option, JComponent> fields = new EnumMap<>(Option.class);
  private final Map<Display, JCheckBox> outputs = new EnumMap<>(Display.class);
  private final Runnable onChange;

  /** Whether W follows the image and the other fields, as it does until the user types one. */
  private boolean suggesting;

  /** Whether this class, and not the user, is changing fields. */
  private boolean loading;

  /** Adds the fields to a form, with the values that were last accepted. */
  TilingFields(Form form, ImagePlus image, Runnable onChange) {
    this.onChange = onChange;
    form.heading("Tiles");
    addGoal(form);
    addChoice(form, "Algorithm", Option.ALGORITHM, Algorithm.values());
    form.wide(algorithmHelp);
    addText(form, "Max aspect", Option.MAXASPECT);
    addChoice(form, "Effort", Option.EFFORT, Effort.values());
    form.heading("Pixels");
    addChoice(form, "Weights", Option.WEIGHTS, Weighting.values());
    addText(form, "Background", Option.BACKGROUND);
    addChoice(form, "Negatives", Option.NEGATIVES, Negatives.values());
    if (image.getStackSize() > image.getNChannels()) {
      addChoice(form, "Planes", Option.PLANES, Planes.values());
    }
    if (image.getNChannels() > 1) {
      addChoice(form, "Channel", Option.CHANNEL, channels(image));
    }
    form.heading("Output");
    addOutputs(form);
    load((key, fallback) -> Prefs.get(PREFIX + key, fallback));
  }

  private static Object[] channels(ImagePlus image) {
    List<String> channels = new ArrayList<>(Arrays.asList("current", "all"));
    for (int channel = 1; channel <= image.getNChannels(); channel++) {
      channels.add(Integer.toString(channel));
    }
    return channels.toArray();
  }

  private void addGoal(Form form) {
    String help = Option.MINWEIGHT.help() + "<br>Number of tiles. " + Option.TILES.help();
    JButton suggest = new JButton("Suggest");
    JPanel entry = new JPanel(new BorderLayout(6, 0));
    entry.add(Form.withHelp(amount, help), BorderLayout.CENTER);
    entry.add(Form.withHelp(suggest, "Takes a first W from the image."), BorderLayout.EAST);
    form.pair(Form.withHelp(goal, help), entry);
    form.focusFirst(amount);
    goal.addActionListener(event -> edited(this::stopSuggesting));
    onTyping(amount, () -> edited(this::stopSuggesting));
    suggest.addActionListener(
        event ->
            edited(
                () -> {
                  goal.setSelectedIndex(0);
                  suggesting = true;
                }));
  }

  private void addChoice(Form form, String label, Option option, Object[] choices) {
    JComboBox<String> box =
        new JComboBox<>(Arrays.stream(choices).map(Object::toString).toArray(String[]::new));
    box.addActionListener(event -> edited(() -> {}));
    fields.put(option, box);
    form.field(label, box, option.help());
  }

  private void addText(Form form, String label, Option option) {
    JTextField field = new JTextField();
    onTyping(field, () -> edited(() -> {}));
    fields.put(option, field);
    form.field(label, field, option.help());
  }

  private void addOutputs(Form form) {
    JPanel boxes = new JPanel(new GridLayout(0, 3));
    for (Display output : Display.values()) {
      outputs.put(output, Form.withHelp(new JCheckBox(output.label), output.help));
      boxes.add(outputs.get(output));
    }
    form.wide(boxes);
  }

  private void stopSuggesting() {
    suggesting = false;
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
    loading = false;
    Algorithm algorithm = Option.ALGORITHM.read(text(Option.ALGORITHM), Algorithm.class);
    boolean values = text(Option.WEIGHTS).equals(Weighting.VALUES.toString());
    algorithmHelp.setText(algorithm.help());
    fields.get(Option.MAXASPECT).setEnabled(algorithm.keepsAspect());
    fields.get(Option.EFFORT).setEnabled(algorithm == Algorithm.COMPACT);
    fields.get(Option.BACKGROUND).setEnabled(values);
    fields.get(Option.NEGATIVES).setEnabled(values);
  }

  /** Sets every field to what {@code source} gives for its key and its default. */
  private void load(BinaryOperator<String> source) {
    quietly(
        () -> {
          String tiles = source.apply(Option.TILES.key(), "");
          goal.setSelectedIndex(tiles.isEmpty() ? 0 : 1);
          amount.setText(tiles.isEmpty() ? source.apply(Option.MINWEIGHT.key(), "") : tiles);
          amount.selectAll();
          suggesting = amount.getText().isEmpty();
          fields.forEach(
              (option, field) -> set(field, source.apply(option.key(), option.defaultText())));
          outputs.forEach(
              (output, box) ->
                  box.setSelected(
                      Boolean.parseBoolean(
                          source.apply(output.key(), Boolean.toString(output.byDefault)))));
        });
  }

  void restoreDefaults() {
    load((key, fallback) -> fallback);
    onChange.run();
  }

  /** Keeps the values for the next dialog. A suggested W belongs to this image, and is not kept. */
  void remember() {
    Prefs.set(PREFIX + Option.MINWEIGHT.key(), "");
    Prefs.set(PREFIX + Option.TILES.key(), "");
    options().forEach((option, text) -> Prefs.set(PREFIX + option.key(), text));
    if (suggesting) {
      Prefs.set(PREFIX + Option.MINWEIGHT.key(), "");
    }
    outputs.forEach((output, box) -> Prefs.set(PREFIX + output.key(), box.isSelected()));
  }

  boolean wantsSuggestion() {
    return suggesting;
  }

  void suggest(String minWeight) {
    quietly(() -> amount.setText(minWeight));
    amount.selectAll();
  }

  Map<Option, String> options() {
    Map<Option, String> options = new EnumMap<>(Option.class);
    options.put(goal.getSelectedIndex() == 0 ? Option.MINWEIGHT : Option.TILES, amount.getText());
    fields.forEach(
        (option, field) -> {
          if (field.isEnabled()) {
            options.put(option, text(option));
          }
        });
    return options;
  }

  Set<Display> outputs() {
    Set<Display> chosen = EnumSet.allOf(Display.class);
    chosen.removeIf(output -> !outputs.get(output).isSelected());
    return chosen;
  }

  private String text(Option option) {
    JComponent field = fields.get(option);
    return field instanceof JTextField
        ? ((JTextField) field).getText()
        : String.valueOf(((JComboBox<?>) field).getSelectedItem());
  }

  /** A choice that the box lacks, such as another image's channel, leaves it as it is. */
  private static void set(JComponent field, String text) {
    if (field instanceof JTextField) {
      ((JTextField) field).setText(text);
    } else {
      ((JComboBox<?>) field).setSelectedItem(text);
    }
  }

  private static void onTyping(JTextField field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                action.run();
              }
            });
  }
}
