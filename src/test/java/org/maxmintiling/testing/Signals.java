package org.maxmintiling.testing;

import java.util.List;
import org.maxmintiling.run.CheckedTiling;
import org.maxmintiling.run.EngineRuns;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** Runs a tiler and the final check on weights that a test has made. */
public final class Signals {

  private Signals() {}

  /** Tiles a whole image of square pixels. */
  public static CheckedTiling tile(Signal signal, Settings settings, Work work) {
    return EngineRuns.tile(List.of(signal), 1, settings, work).get(0).orElseThrow();
  }
}
