package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** Runs the tiler that the settings choose, and checks its result against the pixels. */
public final class Engine {

  /** The share of the progress bar that passes before the result is reviewed. */
  private static final double TILED = 0.99;

  private Engine() {}

  /**
   * Tiles each part of a plane on its own, all to one floor. Variances count unless the settings
   * ask for a W. Warnings and notes speak of the whole plane, and the first tiling has them all.
   *
   * @param parts the objects of a plane, or the plane alone, with any background taken off
   * @param pixelAspect a pixel's height over its width
   * @return for each part its tiling, or nothing if it is too light for a tile
   * @throws TooLightException if no part gives a tile, or all give fewer than were asked for
   */
  public static List<Optional<CheckedTiling>> tile(
      List<Signal> parts, double pixelAspect, Settings settings, Work work) {
    List<Signal> signals = new ArrayList<>(parts);
    if (settings.minWeight().isPresent()) {
      signals.replaceAll(Signal::withoutVariance);
    } else if (settings.snr().isPresent() && !signals.get(0).hasVariance()) {
      throw new IllegalArgumentException("A floor on S/N needs variances.");
    }
    Tiler tiler = Tilers.choose(settings.namedAlgorithm(), Capability.neededFor(signals.get(0)));
    Settings resolved = settings.withAlgorithm(tiler.algorithm());
    Workload plane = new Workload(signals, pixelAspect);
    PlaneResult result =
        settings.tiles().isPresent()
            ? new FloorSearch(plane, resolved, work.part(0, TILED)).run()
            : tileToGivenFloor(plane, resolved, work.part(0, TILED));
    AspectReview.of(plane, result, work.part(TILED, 1));
    work.report(1);
    return result.tilings();
  }

  private static PlaneResult tileToGivenFloor(Workload plane, Settings settings, Work work) {
    double asked = settings.minWeight().orElseGet(() -> settings.snr().getAsDouble());
    PlaneResult result = new Attempt(plane, settings, asked).tile(work);
    if (result.count() == 0) {
      throw TooLightException.noTile(plane, asked, work);
    }
    return result;
  }
}
