package org.maxmintiling.run;

import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Work;

/** Runs the tiler that the settings choose, and checks its result against the pixels. */
final class Engine {

  /** The share of the progress bar that passes before the result is reviewed. */
  private static final double TILED = 0.99;

  private Engine() {}

  /**
   * Tiles the parts of a plane, all to one floor, with settings that name their tiler.
   *
   * @throws TooLightException if no part gives a tile, or all give fewer than were asked for
   */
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
