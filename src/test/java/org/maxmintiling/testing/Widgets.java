package org.maxmintiling.testing;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** Works one of our dialogs as a user would, finding its fields by their labels. */
public record Widgets(JDialog dialog) {

  /** Waits for a dialog to open. */
  public static Widgets of(String title) {
    waitUntil(() -> !open(title).isEmpty(), () -> "No dialog " + title);
    return new Widgets(open(title).get(0));
  }

  private static List<JDialog> open(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(w -> w instanceof JDialog d && d.isVisible() && d.getTitle().equals(title))
        .map(JDialog.class::cast)
        .toList();
  }

  public static <T> List<T> all(Container parent, Class<T> type) {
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

  public static void waitUntil(BooleanSupplier condition, Supplier<String> failure) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!CompletableFuture.supplyAsync(condition::getAsBoolean, EventQueue::invokeLater)
        .join()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(failure.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  /** Runs an action on the event thread, and waits for it. */
  public static void onEventThread(Runnable action) {
    CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
  }

  /** Waits until the dialog says something. */
  public void expect(String part) {
    waitUntil(() -> text().contains(part), () -> "No \"" + part + "\" in: " + text());
  }

  public String text() {
    return all(dialog, JTextArea.class).stream()
        .map(JTextArea::getText)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a list that gets each text that the dialog's last text box shows from now on. */
  public List<String> listen() {
    List<String> said = new CopyOnWriteArrayList<>();
    List<JTextArea> areas = all(dialog, JTextArea.class);
    JTextArea status = areas.get(areas.size() - 1);
    onEventThread(() -> status.addCaretListener(event -> said.add(status.getText())));
    return said;
  }

  /** Returns the field for W or the number of tiles. */
  public JTextField amount() {
    return all(dialog, JTextField.class).get(0);
  }

  public void type(String amount) {
    onEventThread(() -> amount().setText(amount));
  }

  public Component field(String label) {
    return all(dialog, JLabel.class).stream()
        .filter(candidate -> label.equals(candidate.getText()))
        .findFirst()
        .orElseThrow()
        .getLabelFor();
  }

  public Object chosen(String label) {
    return ((JComboBox<?>) field(label)).getSelectedItem();
  }

  public void choose(String label, Object item) {
    onEventThread(() -> ((JComboBox<?>) field(label)).setSelectedItem(item));
  }

  /** Chooses an item in the first list that has it, such as the floor's. */
  public void chooseUnlabelled(String item) {
    for (JComboBox<?> box : all(dialog, JComboBox.class)) {
      if (IntStream.range(0, box.getItemCount()).anyMatch(i -> item.equals(box.getItemAt(i)))) {
        onEventThread(() -> box.setSelectedItem(item));
        return;
      }
    }
    throw new AssertionError("No list has " + item);
  }

  /** Waits until OK is enabled or disabled. */
  public void expectOk(boolean enabled) {
    waitUntil(() -> button("OK").isEnabled() == enabled, () -> "OK is wrong for: " + text());
  }

  public AbstractButton button(String label) {
    return all(dialog, AbstractButton.class).stream()
        .filter(button -> label.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  public void click(String label) {
    waitUntil(button(label)::isEnabled, () -> label + " stays disabled: " + text());
    onEventThread(() -> button(label).doClick(0));
  }
}
