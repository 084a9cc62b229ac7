package org.maxmintiling.fiji.dialog;

import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;

/** Puts a window where it is all on the screen, and covers little of the one that it serves. */
public final class Placement {

  private Placement() {}

  /** Puts a window to the right or left of another, or in the screen's middle if that is null. */
  static void beside(Window window, Window other) {
    if (other == null) {
      window.setLocationRelativeTo(null);
      return;
    }
    Rectangle screen = GUI.getMaxWindowBounds(other);
    int right = other.getX() + other.getWidth();
    boolean roomOnRight = screen.x + screen.width - right >= window.getWidth();
    boolean moreOnRight = screen.x + screen.width - right >= other.getX() - screen.x;
    window.setLocation(
        roomOnRight || moreOnRight ? right : other.getX() - window.getWidth(), other.getY());
    keepOnScreen(window);
  }

  /** Returns the width of the screen beside a window, on the side that has more. */
  static int roomBeside(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int left = window.getX() - screen.x;
    return Math.max(left, screen.width - left - window.getWidth());
  }

  /** Moves a window no further than it takes to show all of it. */
  public static void keepOnScreen(Window window) {
    resize(window, window.getSize());
  }

  /**
   * Gives a window a size, and keeps it on the screen. It takes one step, since under X11 a move
   * straight after a resize can bring the old size back.
   */
  static void resize(Window window, Dimension size) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int x = Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - size.width));
    int y = Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - size.height));
    if (!window.getBounds().equals(new Rectangle(x, y, size.width, size.height))) {
      window.setBounds(x, y, size.width, size.height);
    }
  }
}
