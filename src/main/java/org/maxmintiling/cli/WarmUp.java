package org.maxmintiling.cli;

import ij.ImagePlus;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Semaphore;
import org.maxmintiling.cli.batch.Sha256;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.Progress;

/**
 * Starts ImageJ, the JSON library and the engine on another core while the arguments are read. In a
 * new Java runtime, these take about as long as tiling a small image.
 */
final class WarmUp extends Thread {

  private static final int SIDE = 8;

  private final Semaphore imageJ = new Semaphore(0);

  WarmUp() {
    super("warm-up");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      new ImagePlus("", new ShortProcessor(1, 1)).getCalibration();
    } finally {
      imageJ.release();
    }
    SummaryFile.prepare();
    Sha256.ofAll(Collections.emptyList());
    short[] counts = new short[SIDE * SIDE];
    Arrays.fill(counts, (short) 1);
    Observation image = Observation.of(PlaneStack.of(ArrayWeights.of(counts, SIDE, SIDE)));
    Run.of(Source.of("", image), Settings.ofMinWeight(SIDE).withThreads(1), Progress.NONE);
  }

  /**
   * Comes before any work: ImageJ's classes initialise each other, so two threads could deadlock.
   */
  void awaitImageJ() {
    imageJ.acquireUninterruptibly();
  }
}
