package org.maxmintiling.run;

import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Weighs a tiler's answer on the pixels, and checks its cover and its floor exactly. A fault in a
 * tiler, or an image that changes meanwhile, must not pass as a result.
 */
final class FinalCheck {

  private FinalCheck() {}

  /**
   * Returns the tiles in reading order, with their weights.
   *
   * @throws IllegalStateException if they are no answer to the problem
   */
  static WeighedTiles of(Problem problem, Rectangles answer, Work work) {
    Signal signal = problem.signal();
    Rectangles tiles = cover(answer, signal);
    Weights first = signal.values(0);
    if (problem.isPlainSum() && (first.counts().isPresent() || first.maskedCounts().isPresent())) {
      // Sums of counts are exact as doubles.
      WeighedTiles weighed = WeighedTiles.of(first, tiles, work);
      for (int tile = 0; tile < tiles.size(); tile++) {
        requireFloor(weighed.weight(tile) >= problem.level(), tiles, tile);
      }
      return weighed;
    }
    double[] weights = new double[tiles.size()];
    long[] masked = new long[tiles.size()];
    SignalSums.forEachTile(
        signal,
        tiles,
        (sums, tile) -> {
          requireFloor(problem.floor().isReachedBy(sums), tiles, tile);
          weights[tile] = sums.weight();
          masked[tile] = sums.masked();
        },
        work);
    return WeighedTiles.of(tiles, weights, masked);
  }

  private static Rectangles cover(Rectangles answer, Signal signal) {
    int width = signal.width();
    int height = signal.height();
    for (int i = 0; i < answer.size(); i++) {
      boolean inColumns = 0 <= answer.x0(i) && answer.x0(i) < answer.x1(i) && answer.x1(i) <= width;
      boolean inRows =
          0 <= answer.y0(i) && answer.y0(i) < answer.y1(i) && answer.y1(i) <= signal.sliceHeight();
      boolean inSlices = 0 <= answer.z0(i) && answer.depth(i) > 0 && answer.z1(i) <= signal.depth();
      if (!inColumns || !inRows || !inSlices) {
        throw failure(name(answer, i) + " is empty or leaves the image.");
      }
    }
    Rectangles tiles = answer.inReadingOrder(width, height);
    try {
      Validation.requireCover(tiles, width, height, Filters.Place.from(0, 0, ""));
    } catch (TilingException e) {
      throw failure(e.getMessage());
    }
    return tiles;
  }

  private static void requireFloor(boolean reached, Rectangles tiles, int tile) {
    if (!reached) {
      throw failure(
          name(tiles, tile)
              + " is under the floor. Was the image changed while it was being tiled?");
    }
  }

  private static String name(Rectangles tiles, int tile) {
    return "The tile at x=" + tiles.x0(tile) + ", y=" + tiles.y0(tile);
  }

  private static IllegalStateException failure(String reason) {
    return new IllegalStateException("The tiling failed its final check. " + reason);
  }
}
