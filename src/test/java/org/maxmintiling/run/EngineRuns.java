package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** Runs the engine on signals that a test has made, with no source. */
public final class EngineRuns {

  private EngineRuns() {}

  /**
   * Tiles each of some signals on its own, all to one floor. Variances count unless the settings
   * ask for a W.
   *
   * @param pixelAspect a pixel's height over its width
   * @return for each signal its tiling, with the remarks on all, or nothing if it is too light
   * @throws TooLightException if none gives a tile, or all give fewer than were asked for
   */
  public static List<Optional<CheckedTiling>> tile(
      List<Signal> signals, double pixelAspect, Settings settings, Work work) {
    Floor floor = Floor.of(settings, signals.get(0).hasVariance());
    List<Signal> tested = signals.stream().map(floor::tested).collect(Collectors.toList());
    Set<Capability> needed = Capability.neededFor(tested.get(0));
    if (floor.correlation() > 0) {
      needed.add(Capability.CORRELATION);
    }
    Algorithm algorithm = Tilers.choose(settings.namedAlgorithm(), needed).algorithm();
    Parts parts = new Parts(tested, Collections.emptyList(), floor, pixelAspect);
    PlaneResult result = Engine.tile(parts, settings.withAlgorithm(algorithm), work);
    return result.tilings().stream()
        .map(part -> part.map(tiling -> tiling.with(result.remarks)))
        .collect(Collectors.toList());
  }
}
