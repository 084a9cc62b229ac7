package org.maxmintiling.fiji;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** Works one of our dialogs as a user would, finding its fields by their labels. */
record Widgets(JDialog dialog) {

  /** Waits for a dialog to open. */
  static Widgets of(String title) {
    waitUntil(() -> !open(title).isEmpty(), () -> "No dialog " + title);
    return new Widgets(open(title).get(0));
  }

  private static List<JDialog> open(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(w -> w instanceof JDialog d && d.isVisible() && d.getTitle().equals(title))
        .map(JDialog.class::cast)
        .toList();
  }

  static <T> List<T> all(Container parent, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Component child : parent.getComponents()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      } else if (child instanceof Container container) {
        found.addAll(all(container, type));
      }
    }
    return found;
  }

  static void waitUntil(BooleanSupplier condition, Supplier<String> failure) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!EventThread.get(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(failure.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  /** Waits until the dialog says something. */
  void expect(String part) {
    waitUntil(() -> text().contains(part), () -> "No \"" + part + "\" in: " + text());
  }

  String text() {
    return all(dialog, JTextArea.class).stream()
        .map(JTextArea::getText)
        .collect(Collectors.joining("\n"));
  }

  /** Returns the field for W or the number of tiles. */
  JTextField amount() {
    return all(dialog, JTextField.class).get(0);
  }

  void type(String amount) {
    EventThread.run(() -> amount().setText(amount));
  }

  Component field(String label) {
    return all(dialog, JLabel.class).stream()
        .filter(candidate -> label.equals(candidate.getText()))
        .findFirst()
        .orElseThrow()
        .getLabelFor();
  }

  Object chosen(String label) {
    return ((JComboBox<?>) field(label)).getSelectedItem();
  }

  void choose(String label, Object item) {
    EventThread.run(() -> ((JComboBox<?>) field(label)).setSelectedItem(item));
  }

  AbstractButton button(String label) {
    return all(dialog, AbstractButton.class).stream()
        .filter(button -> label.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  void click(String label) {
    waitUntil(button(label)::isEnabled, () -> label + " stays disabled: " + text());
    EventThread.run(() -> button(label).doClick(0));
  }
}
