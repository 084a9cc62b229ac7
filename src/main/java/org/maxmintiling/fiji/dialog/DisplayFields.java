package org.maxmintiling.fiji.dialog;

import ij.Prefs;
import java.awt.GridLayout;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.maxmintiling.fiji.request.Display;

/** The checkboxes that say how a result is shown. */
final class DisplayFields {

  private static final int PER_ROW = 3;

  private final Map<Display, JCheckBox> boxes = new EnumMap<>(Display.class);
  private final String prefix;

  /**
   * Adds the boxes to a form, as they were last accepted under a prefix of ImageJ's preferences.
   */
  DisplayFields(Form form, Collection<Display> displays, String prefix, Runnable onChange) {
    this.prefix = prefix;
    JPanel panel = new JPanel(new GridLayout(0, PER_ROW));
    for (Display display : displays) {
      boolean on = Prefs.get(prefix + display.key(), display.byDefault);
      JCheckBox box = Form.withHelp(new JCheckBox(display.label, on), display.help);
      box.addActionListener(event -> onChange.run());
      boxes.put(display, box);
      panel.add(box);
    }
    JCheckBox table = boxes.get(Display.TABLE);
    boxes.get(Display.APPEND).setEnabled(table.isSelected());
    table.addItemListener(event -> boxes.get(Display.APPEND).setEnabled(table.isSelected()));
    panel.setBorder(BorderFactory.createEmptyBorder(2, 0, 0, 0));
    form.wide(panel);
  }

  void restoreDefaults() {
    boxes.forEach((display, box) -> box.setSelected(display.byDefault));
  }

  void remember() {
    boxes.forEach((display, box) -> Prefs.set(prefix + display.key(), box.isSelected()));
  }

  Set<Display> chosen() {
    Set<Display> chosen = EnumSet.copyOf(boxes.keySet());
    chosen.removeIf(display -> !boxes.get(display).isSelected() || !boxes.get(display).isEnabled());
    return chosen;
  }
}
