package org.maxmintiling.fiji.dialog;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A field whose value is text, as a macro would give it: typed, or chosen from a list. */
final class TextInput {

  private static final int COLUMNS = 6;

  final JComponent component;

  private final Supplier<String> getter;
  private final Consumer<String> setter;

  private TextInput(JComponent component, Supplier<String> getter, Consumer<String> setter) {
    this.component = component;
    this.getter = getter;
    this.setter = setter;
  }

  /**
   * Returns a list. Setting a word that it lacks, such as another image's channel, does nothing.
   */
  static TextInput chosen(List<String> words, Runnable onChange) {
    JComboBox<String> box = new JComboBox<>(words.toArray(new String[0]));
    box.addActionListener(event -> onChange.run());
    return new TextInput(box, () -> box.getItemAt(box.getSelectedIndex()), box::setSelectedItem);
  }

  /** Returns a field to type in. What is set is selected, so that typing replaces it. */
  static TextInput typed(Runnable onChange) {
    JTextField field = new JTextField(COLUMNS);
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

  String get() {
    return getter.get();
  }

  void set(String text) {
    setter.accept(text);
  }
}
