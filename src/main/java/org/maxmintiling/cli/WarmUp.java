package org.maxmintiling.cli;

import ij.ImagePlus;
import ij.process.ShortProcessor;
import org.maxmintiling.io.write.SummaryFile;

/**
 * Starts ImageJ and the JSON library on another core while the arguments are read. In a new Java
 * runtime, these take about as long as tiling a small image.
 */
final class WarmUp extends Thread {

  WarmUp() {
    super("warm-up");
    setDaemon(true);
  }

  @Override
  public void run() {
    new ImagePlus("", new ShortProcessor(1, 1)).getCalibration();
    SummaryFile.prepare();
  }

  /**
   * Comes before any work: ImageJ's classes initialise each other, so two threads could deadlock.
   */
  void finish() {
    try {
      join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
