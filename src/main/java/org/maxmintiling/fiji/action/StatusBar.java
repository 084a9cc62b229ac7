package org.maxmintiling.fiji.action;

import ij.IJ;
import java.util.concurrent.CancellationException;
import org.maxmintiling.work.Progress;

/** Shows a job in ImageJ's status and progress bars, and stops it on Esc. */
final class StatusBar implements Progress, AutoCloseable {

  StatusBar(String activity) {
    IJ.resetEscape();
    IJ.showStatus(activity + "... (Esc stops)");
  }

  @Override
  public void report(double fraction) {
    IJ.showProgress(fraction);
  }

  @Override
  public boolean isCancelled() {
    return IJ.escapePressed();
  }

  /** Gives Esc a last chance, before anything that the user can see is changed. */
  void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Stopped with Esc.");
    }
  }

  @Override
  public void close() {
    IJ.showProgress(1.0);
  }
}
