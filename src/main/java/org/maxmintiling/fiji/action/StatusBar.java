package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.concurrent.CancellationException;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * Shows a job in ImageJ's status and progress bars, and stops it on Esc or when its image is
 * closed.
 *
 * <p>ImageJ notices Esc only in its own windows, and forgets it as soon as any other command
 * starts. So this watches the key itself, and remembers.
 */
final class StatusBar implements Progress, AutoCloseable {

  private final KeyEventDispatcher keys = this::noteKey;

  /** Null for an image that is not on the screen. */
  private final ImageWindow window;

  private final ImagePlus image;
  private volatile boolean stopped;

  StatusBar(String activity, ImagePlus image) {
    this.image = image;
    window = image.getWindow();
    IJ.resetEscape();
    IJ.showStatus(activity + " " + image.getTitle() + "... (Esc stops)");
    if (!GraphicsEnvironment.isHeadless()) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
    }
  }

  private boolean noteKey(KeyEvent key) {
    if (key.getID() == KeyEvent.KEY_PRESSED && key.getKeyCode() == KeyEvent.VK_ESCAPE) {
      stopped = true;
    }
    return false;
  }

  @Override
  public void report(double fraction) {
    IJ.showProgress(fraction);
  }

  @Override
  public boolean isCancelled() {
    if (IJ.escapePressed() || (window != null && window.isClosed())) {
      stopped = true;
    }
    return stopped;
  }

  /** Returns work that stops with the job, for a step that has no progress to show. */
  Work step() {
    return Work.start(this, Runtime.getRuntime().availableProcessors()).part(1, 1);
  }

  /** Gives Esc a last chance, before anything that the user can see is changed. */
  void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Stopped.");
    }
  }

  @Override
  public void close() {
    if (!GraphicsEnvironment.isHeadless()) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    }
    IJ.showProgress(1.0);
    if (stopped) {
      IJ.showStatus("Stopped. " + image.getTitle() + " is unchanged.");
    }
  }
}
