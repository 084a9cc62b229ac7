package org.maxmintiling.fiji.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.maxmintiling.options.ChoiceWords;
import org.maxmintiling.options.Option;

/** A field whose value is text, as a macro would give it: typed, or chosen from a list. */
final class TextInput {

  private static final int COLUMNS = 7;

  final JComponent component;

  private final Supplier<String> getter;
  private final Consumer<String> setter;

  private TextInput(JComponent component, Supplier<String> getter, Consumer<String> setter) {
    this.component = component;
    this.getter = getter;
    this.setter = setter;
  }

  /**
   * Returns a list of an option's keys, each shown in plain words. Setting a key that it lacks,
   * such as another image's channel, does nothing.
   */
  static TextInput chosen(Option option, List<String> keys, Runnable onChange) {
    UnaryOperator<String> words = key -> key.isEmpty() ? "none" : ChoiceWords.of(option, key);
    JComboBox<String> box = new JComboBox<>(keys.stream().map(words).toArray(String[]::new));
    box.addActionListener(event -> onChange.run());
    return new TextInput(
        box, () -> keys.get(box.getSelectedIndex()), key -> box.setSelectedItem(words.apply(key)));
  }

  /** Returns a field to type in. What is set is selected, so that typing replaces it. */
  static TextInput typed(Option option, Runnable onChange) {
    JTextField field = new HintedField(meaningOfBlank(option));
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return new TextInput(
        field,
        field::getText,
        text -> {
          field.setText(text);
          field.selectAll();
        });
  }

  private static String meaningOfBlank(Option option) {
    switch (option) {
      case WINDOW:
      case FREQUENCY:
        return "automatic";
      case BANDS:
        return "channels";
      case PLANESTEP:
        return "from the file";
      case FLAGBITS:
        return "all";
      default:
        return option.isFloor() || !option.defaultText().isEmpty() ? "" : "none";
    }
  }

  /** Returns the same field with something beside it, as one component. */
  TextInput beside(JComponent more) {
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.add(component, BorderLayout.WEST);
    row.add(more, BorderLayout.CENTER);
    return new TextInput(row, getter, setter);
  }

  String get() {
    return getter.get();
  }

  void set(String text) {
    setter.accept(text);
  }

  /** A text field that says in grey, while it is blank, what that means. */
  private static final class HintedField extends JTextField {
    private static final long serialVersionUID = 1L;

    private final String hint;

    HintedField(String hint) {
      super(COLUMNS);
      this.hint = hint;
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      if (getText().isEmpty()) {
        g.setColor(Color.GRAY);
        g.drawString(hint, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
      }
    }
  }
}
