package org.maxmintiling.fiji.dialog;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Lays out a dialog's fields under headings, each with its help as a tooltip. A field takes a whole
 * row, or half of one.
 */
final class Form {

  private static final int TEXT_COLUMNS = 42;

  /** A label and a field, twice. */
  private static final int COLUMNS = 4;

  /** Readable on both light and dark themes. */
  static final Color ERROR = new Color(0xd93025);

  final JPanel panel = new JPanel(new GridBagLayout());

  private int row;
  private int column;
  private JComponent first;
  private Runnable onResize = () -> {};

  Form() {
    panel.setBorder(BorderFactory.createEmptyBorder(6, 12, 2, 12));
  }

  /** Returns a box for wrapped text that looks like a label, and keeps its size as it changes. */
  static JTextArea text(String text, int lines) {
    JTextArea area =
        new JTextArea(text, lines, TEXT_COLUMNS) {
          private static final long serialVersionUID = 1L;

          /** Wrapped text asks for whatever width it has, which would widen each layout. */
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(TEXT_COLUMNS * getColumnWidth(), super.getPreferredSize().height);
          }
        };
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

  /** Runs an action when rows are shown or hidden. */
  void onResize(Runnable action) {
    onResize = action;
  }

  void heading(String title) {
    JLabel heading = new JLabel(title);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createEmptyBorder(5, 0, 0, 0),
            BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("controlShadow"))));
    wide(heading);
  }

  /** Adds a field with a label, in a row of its own. Both show the help. */
  void field(String name, JComponent field, String help) {
    pair(label(name, field, help), field);
  }

  /** Adds a field with a label, beside the last one if that was also added in this way. */
  void halfField(String name, JComponent field, String help) {
    place(label(name, field, help), 1);
    place(field, 1);
  }

  void pair(JComponent left, JComponent right) {
    startRow();
    place(left, 1);
    place(right, COLUMNS - 1);
  }

  void wide(JComponent component) {
    startRow();
    place(component, COLUMNS);
  }

  /** Adds a checkbox, and rows that show only while it is ticked. */
  void folded(JCheckBox unfold, Runnable addRows) {
    wide(unfold);
    int from = panel.getComponentCount();
    addRows.run();
    List<Component> rows =
        Arrays.asList(panel.getComponents()).subList(from, panel.getComponentCount());
    rows.forEach(part -> part.setVisible(unfold.isSelected()));
    unfold.addItemListener(
        event -> {
          rows.forEach(part -> part.setVisible(unfold.isSelected()));
          onResize.run();
        });
  }

  private static JLabel label(String name, JComponent field, String help) {
    JLabel label = new JLabel(name);
    label.setLabelFor(withHelp(field, help));
    label.setEnabled(field.isEnabled());
    field.addPropertyChangeListener("enabled", event -> label.setEnabled(field.isEnabled()));
    return withHelp(label, help);
  }

  private void startRow() {
    if (column > 0) {
      row++;
      column = 0;
    }
  }

  private void place(JComponent component, int span) {
    if (column == COLUMNS) {
      startRow();
    }
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.gridwidth = span;
    cell.weightx = span == 1 ? column % 2 : 0;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(3, column == 0 ? 0 : 8, 0, 0);
    panel.add(component, cell);
    column += span;
  }
}
