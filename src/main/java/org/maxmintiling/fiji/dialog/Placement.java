package org.maxmintiling.fiji.dialog;

import ij.gui.GUI;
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
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int lastX = screen.x + screen.width - window.getWidth();
    int lastY = screen.y + screen.height - window.getHeight();
    window.setLocation(
        Math.max(screen.x, Math.min(window.getX(), lastX)),
        Math.max(screen.y, Math.min(window.getY(), lastY)));
  }
}
