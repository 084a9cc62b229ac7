package org.maxmintiling.fiji.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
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
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;

/**
 * A dialog with Help, Defaults, Cancel and OK. It is not modal, so that the user can zoom, scroll
 * and select in the image while it is open. All but {@link #ask} runs on the event thread.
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
    buttons.add(HelpWindow.button(dialog));
    buttons.add(Box.createHorizontalStrut(6));
    buttons.add(defaults);
    buttons.add(Box.createHorizontalGlue());
    buttons.add(cancel);
    buttons.add(Box.createHorizontalStrut(6));
    buttons.add(ok);

    // On a screen that is too low, the fields scroll and the buttons stay in reach.
    JScrollPane fields = new JScrollPane(form.panel);
    fields.setBorder(null);
    fields.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    dialog.add(fields, BorderLayout.CENTER);
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.getRootPane().setDefaultButton(ok);
    onEscape(dialog, this::cancel);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            cancel();
          }
        });
    dialog.setResizable(false);
    form.refresh();
    form.onResize(this::fit);
    dialog.pack();
    fit();
    form.requestFocus();
    Placement.beside(dialog, image.getWindow());
    dialog.setVisible(true);
    // Some window managers open a dialog just above its owner, which may lie under the images.
    dialog.toFront();
  }

  /** Runs an action when Esc is pressed anywhere in a dialog. */
  static void onEscape(JDialog dialog, Runnable action) {
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> action.run(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  private void fit() {
    Dimension size = dialog.getPreferredSize();
    int room = GUI.getMaxWindowBounds(dialog).height;
    if (size.height > room) {
      size = new Dimension(size.width + UIManager.getInt("ScrollBar.width"), room);
    }
    Placement.resize(dialog, size);
    dialog.validate();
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
}
