package org.maxmintiling.fiji.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Lays out a dialog's fields, each with its help as a tooltip. A field takes a whole row, or half
 * of one. Some show only under a condition, and rare ones lie on further pages.
 */
final class Form {

  private static final int TEXT_COLUMNS = 42;

  /** A label and a field, twice. */
  private static final int COLUMNS = 4;

  /** Readable on both light and dark themes. */
  static final Color ERROR = new Color(0xd93025);

  private final GridBagLayout layout = new GridBagLayout();
  final JPanel panel = new JPanel(layout);

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Form> pages = new LinkedHashMap<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private final List<BooleanSupplier> setFields = new ArrayList<>();

  /** Of the entries that are being added. */
  private BooleanSupplier condition = () -> true;

  private JComponent first;
  private Runnable onResize = () -> {};

  Form() {
    panel.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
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

  /** Adds a page. The pages share the place where the first was added. */
  Form page(String title) {
    if (pages.isEmpty()) {
      wide(tabs);
    }
    Form page = new Form();
    JPanel atTop = new JPanel(new BorderLayout());
    atTop.add(page.panel, BorderLayout.NORTH);
    pages.put(title, page);
    tabs.addTab(title, atTop);
    return page;
  }

  /** Has a page's tab count a field while it is not at its default, since it counts unseen. */
  void countIf(BooleanSupplier isSet) {
    setFields.add(isSet);
  }

  /** Adds rows that show only while a condition holds, as of the last {@link #refresh}. */
  void shownIf(BooleanSupplier holds, Runnable addRows) {
    BooleanSupplier outer = condition;
    condition = holds;
    addRows.run();
    condition = outer;
  }

  /** Adds a field with a label, in a row of its own. Both show the help. */
  void field(String name, JComponent field, String help) {
    pair(label(name, field, help), field);
  }

  /**
   * Adds a field with a label, beside the last one that shows if that was also added in this way.
   */
  void halfField(String name, JComponent field, String help) {
    add(new Entry(COLUMNS / 2, label(name, field, help), field));
  }

  void pair(JComponent left, JComponent right) {
    add(new Entry(COLUMNS, left, right));
  }

  void wide(JComponent component) {
    add(new Entry(COLUMNS, component));
  }

  private void add(Entry entry) {
    entries.add(entry);
    Arrays.stream(entry.parts).forEach(panel::add);
  }

  /** Lays out the fields whose conditions hold now, and hides the others. */
  void refresh() {
    Dimension before = panel.getPreferredSize();
    int tab = 0;
    for (Map.Entry<String, Form> page : pages.entrySet()) {
      page.getValue().refresh();
      long set = page.getValue().setFields.stream().filter(BooleanSupplier::getAsBoolean).count();
      tabs.setTitleAt(tab, page.getKey() + (tab == 0 || set == 0 ? "" : " (" + set + " set)"));
      tab++;
    }
    int next = 0;
    for (Entry entry : entries) {
      boolean shown = entry.shown.getAsBoolean();
      Arrays.stream(entry.parts).forEach(part -> part.setVisible(shown));
      if (shown) {
        next += next % entry.columns;
        place(entry, next / COLUMNS, next % COLUMNS);
        next += entry.columns;
      }
    }
    panel.revalidate();
    if (!before.equals(panel.getPreferredSize())) {
      onResize.run();
    }
  }

  private static JLabel label(String name, JComponent field, String help) {
    JLabel label = new JLabel(name);
    label.setLabelFor(withHelp(field, help));
    label.setEnabled(field.isEnabled());
    field.addPropertyChangeListener("enabled", event -> label.setEnabled(field.isEnabled()));
    return withHelp(label, help);
  }

  private void place(Entry entry, int row, int column) {
    for (int i = 0; i < entry.parts.length; i++) {
      GridBagConstraints cell = new GridBagConstraints();
      cell.gridx = column + i;
      cell.gridy = row;
      cell.gridwidth = i < entry.parts.length - 1 ? 1 : entry.columns - i;
      cell.weightx = i;
      cell.fill = GridBagConstraints.HORIZONTAL;
      cell.insets = new Insets(3, cell.gridx == 0 ? 0 : 8, 0, 0);
      layout.setConstraints(entry.parts[i], cell);
    }
  }

  /** One or two components that show together. */
  private final class Entry {
    final int columns;
    final JComponent[] parts;
    final BooleanSupplier shown = condition;

    Entry(int columns, JComponent... parts) {
      this.columns = columns;
      this.parts = parts;
    }
  }
}
