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

/** Runs the tiler that the settings choose, and checks its result against the pixels. */
public final class Engine {

  /** The share of the progress bar that passes before the result is reviewed. */
  private static final double TILED = 0.99;

  private Engine() {}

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
    PlaneResult result = tile(parts, settings.withAlgorithm(algorithm), work);
    return result.tilings().stream()
        .map(part -> part.map(tiling -> tiling.with(result.remarks)))
        .collect(Collectors.toList());
  }

  /** Tiles the parts of a plane, with settings that name their tiler. */
  static PlaneResult tile(Parts parts, Settings settings, Work work) {
    Work tiling = work.part(0, TILED);
    PlaneResult result =
        settings.tiles().isPresent()
            ? new FloorSearch(parts, settings, tiling).run()
            : new Attempt(parts, settings, parts.floor.level()).tile(tiling);
    if (result.count() == 0) {
      throw TooLightException.noTile(parts, result.asked, tiling);
    }
    AspectReview.of(parts, result, work.part(TILED, 1));
    work.report(1);
    return result;
  }
}
