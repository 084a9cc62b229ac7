package org.maxmintiling.tilers.sharp;

import java.util.List;
import org.maxmintiling.run.EngineRuns;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** Runs of the tiler through the engine, which checks the cover and each tile's floor. */
final class SharpRuns {

  private SharpRuns() {}

  static Rectangles tile(Signal signal, double floor) {
    return tile(signal, floor, 1, Effort.NORMAL);
  }

  static Rectangles tile(Signal signal, double floor, double pixelAspect, Effort effort) {
    Settings settings = signal.hasVariance() ? Settings.ofSnr(floor) : Settings.ofMinWeight(floor);
    settings = settings.withAlgorithm(Algorithm.SHARP).withEffort(effort);
    return EngineRuns.tile(List.of(signal), pixelAspect, settings, Work.unwatched())
        .get(0)
        .orElseThrow()
        .tiles()
        .rectangles();
  }
}
