package org.maxmintiling.fiji.dialog;

import java.awt.Color;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.maxmintiling.options.Wording;

/** A few lines of a form that say what its settings come to. A longer text scrolls. */
final class StatusText {

  private final JTextArea area;
  private final Color plain;

  StatusText(Form form, int lines) {
    area = Form.text("", lines);
    plain = area.getForeground();
    JScrollPane scroll = new JScrollPane(area);
    scroll.setBorder(null);
    scroll.setOpaque(false);
    scroll.getViewport().setOpaque(false);
    // Without a minimum, a form that is short of room by a pixel shrinks this to one line.
    scroll.setMinimumSize(scroll.getPreferredSize());
    form.wide(scroll);
  }

  /** Shows a text, with each option that it mentions under its field's label. */
  void show(String text) {
    show(text, plain);
  }

  void showError(Throwable failure) {
    show(Failures.textOf(failure), Form.ERROR);
  }

  private void show(String text, Color colour) {
    area.setForeground(colour);
    area.setText(Wording.asLabels(text));
    area.setCaretPosition(0);
  }
}
