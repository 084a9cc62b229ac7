package org.maxmintiling.fiji.dialog;

import java.awt.Dimension;
import java.awt.Window;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;

/** Shows the help page that ships in the jar, so that it needs no browser and no network. */
final class HelpWindow {

  private static final String TITLE = "MAX-MIN Tiling Help";
  private static final int WIDTH = 600;
  private static final int NARROWEST = 360;
  private static final int HEIGHT = 560;

  private HelpWindow() {}

  /** Returns a window's Help button. */
  static JButton button(Window owner) {
    JButton help = new JButton("Help");
    help.addActionListener(event -> show(owner));
    return help;
  }

  /** Opens the page, or raises it. It closes with its owner. */
  private static void show(Window owner) {
    for (Window open : owner.getOwnedWindows()) {
      if (open.isVisible() && TITLE.equals(open.getName())) {
        open.toFront();
        return;
      }
    }
    JDialog dialog = new JDialog(owner, TITLE);
    dialog.setName(TITLE);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    JScrollPane scroll = new JScrollPane(page());
    scroll.setPreferredSize(new Dimension(WIDTH, HEIGHT));
    dialog.add(scroll);
    dialog.pack();
    // It stays above its owner, so on a small screen it gives up width to leave that in view.
    int width = Math.max(NARROWEST, Math.min(dialog.getWidth(), Placement.roomBeside(owner)));
    dialog.setSize(width, dialog.getHeight());
    FormWindow.onEscape(dialog, dialog::dispose);
    Placement.beside(dialog, owner);
    dialog.setVisible(true);
  }

  private static JEditorPane page() {
    try {
      JEditorPane page = new JEditorPane(HelpWindow.class.getResource("help.html"));
      page.setEditable(false);
      page.setBorder(BorderFactory.createEmptyBorder(4, 12, 12, 12));
      return page;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
