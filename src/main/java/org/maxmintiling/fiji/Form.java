package org.maxmintiling.fiji;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Lays out a dialog's fields in two columns, under headings, each with its help as a tooltip. */
final class Form {

  private static final int TEXT_COLUMNS = 38;

  final JPanel panel = new JPanel(new GridBagLayout());

  private int row;
  private JComponent first;

  Form() {
    panel.setBorder(BorderFactory.createEmptyBorder(10, 12, 4, 12));
  }

  /** Returns a box for wrapped text that looks like a label, and keeps its size as it changes. */
  static JTextArea text(String text, int lines) {
    JTextArea area = new JTextArea(text, lines, TEXT_COLUMNS);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    area.setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    area.setForeground(UIManager.getColor("Label.foreground"));
    return area;
  }

  /** Gives a component a tooltip that wraps. */
  static <T extends JComponent> T withHelp(T component, String help) {
    component.setToolTipText("<html><p width=320>" + help + "</p></html>");
    return component;
  }

  /** Names the field that has the focus when the dialog opens. */
  void focusFirst(JComponent field) {
    first = field;
  }

  void requestFocus() {
    if (first != null) {
      first.requestFocusInWindow();
    }
  }

  void heading(String title) {
    JLabel heading = new JLabel(title);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(
        BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("controlShadow")));
    place(heading, 0, 2, 12);
    row++;
  }

  /** Adds a field with a label. Both show the help. */
  void field(String name, JComponent field, String help) {
    JLabel label = new JLabel(name);
    label.setLabelFor(field);
    label.setEnabled(field.isEnabled());
    field.addPropertyChangeListener("enabled", event -> label.setEnabled(field.isEnabled()));
    pair(withHelp(label, help), withHelp(field, help));
  }

  void pair(JComponent left, JComponent right) {
    place(left, 0, 1, 4);
    place(right, 1, 1, 4);
    row++;
  }

  void wide(JComponent component) {
    place(component, 0, 2, 4);
    row++;
  }

  private void place(JComponent component, int column, int span, int gapAbove) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.gridwidth = span;
    cell.weightx = column;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(gapAbove, 8 * column, 0, 0);
    panel.add(component, cell);
  }
}
