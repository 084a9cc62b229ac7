package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.KeyStroke;

/**
 * A dialog with Defaults, Cancel and OK. It is not modal, so that the user can zoom, scroll and
 * select in the image while it is open. All but {@link #ask} runs on the event thread.
 */
final class FormWindow<T> {

  /** Two dialogs of one kind would draw their previews over each other. */
  private static final Map<String, FormWindow<?>> OPEN = new HashMap<>();

  private final JDialog dialog;
  private final JButton ok = new JButton("OK");
  private final CompletableFuture<T> answer = new CompletableFuture<>();
  private Runnable onClose = () -> {};

  private FormWindow(String title) {
    dialog = new JDialog(IJ.getInstance(), title);
    FormWindow<?> earlier = OPEN.put(title, this);
    if (earlier != null) {
      earlier.cancel();
    }
  }

  /**
   * Has a dialog built on the event thread, and waits for its answer.
   *
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  static <T> T ask(String title, Consumer<FormWindow<T>> builder) {
    FormWindow<T> window = EventThread.get(() -> new FormWindow<>(title));
    try {
      EventThread.run(() -> builder.accept(window));
      return EventThread.await(window.answer);
    } finally {
      if (!window.answer.isDone()) {
        EventQueue.invokeLater(window::cancel);
      }
    }
  }

  /** Shows the form beside an image. OK answers with what {@code result} then gives. */
  void show(Form form, ImagePlus image, Runnable restoreDefaults, Supplier<T> result) {
    JButton defaults = Form.withHelp(new JButton("Defaults"), "Resets every field.");
    JButton cancel = new JButton("Cancel");
    defaults.addActionListener(event -> restoreDefaults.run());
    cancel.addActionListener(event -> cancel());
    ok.addActionListener(
        event -> {
          T accepted = result.get();
          close();
          answer.complete(accepted);
        });
    Box buttons = Box.createHorizontalBox();
    buttons.setBorder(BorderFactory.createEmptyBorder(6, 12, 10, 12));
    buttons.add(defaults);
    buttons.add(Box.createHorizontalGlue());
    buttons.add(cancel);
    buttons.add(Box.createHorizontalStrut(6));
    buttons.add(ok);

    dialog.add(form.panel, BorderLayout.CENTER);
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.getRootPane().setDefaultButton(ok);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> cancel(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            cancel();
          }
        });
    dialog.setResizable(false);
    fit();
    form.requestFocus();
    placeBeside(image.getWindow());
    dialog.setVisible(true);
  }

  /** Resizes the window to its content. */
  void fit() {
    dialog.pack();
  }

  void allowOk(boolean allowed) {
    ok.setEnabled(allowed);
  }

  void cancel() {
    close();
    answer.cancel(false);
  }

  private void close() {
    OPEN.remove(dialog.getTitle(), this);
    onClose.run();
    dialog.dispose();
  }

  /** Runs an action when the dialog closes, by OK or otherwise. */
  void onClose(Runnable action) {
    onClose = action;
  }

  private void placeBeside(Window window) {
    if (window == null) {
      dialog.setLocationRelativeTo(null);
      return;
    }
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int right = window.getX() + window.getWidth();
    int left = window.getX() - dialog.getWidth();
    int lastX = screen.x + screen.width - dialog.getWidth();
    int lastY = screen.y + screen.height - dialog.getHeight();
    dialog.setLocation(
        right > lastX && left >= screen.x ? left : Math.min(right, lastX),
        Math.max(screen.y, Math.min(window.getY(), lastY)));
  }
}
