package org.maxmintiling.tilers;

import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tilers.compact.CompactTiler;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.ScaledWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Runs the tiler that the settings name, and checks its result against the pixels. */
public final class Engine {

  private Engine() {}

  /**
   * Tiles weights that are already checked, with any background taken off.
   *
   * @throws TooLightException if the image cannot give what was asked for
   */
  public static CheckedTiling tile(Weights weights, Settings settings, Work work) {
    if (settings.tiles().isPresent()) {
      return new WeightSearch(weights, settings, work).run();
    }
    return tile(weights, settings, settings.minWeight().getAsDouble(), work);
  }

  static CheckedTiling tile(Weights weights, Settings settings, double minWeight, Work work) {
    ScaledWeights scaled = ScaledWeights.of(weights, minWeight, work.part(0, 0.05));
    if (!scaled.holdsOneTile()) {
      requireTotal(weights, minWeight, work.part(0.05, 0.05));
    }
    double floor = settings.algorithm().floor(minWeight);
    if (floor != minWeight) {
      scaled = ScaledWeights.of(weights, floor, work.part(0.05, 0.05));
    }
    Rectangles rectangles =
        scaled.holdsOneTile()
            ? tiler(settings).tile(scaled.units(), work.part(0.05, 0.95))
            : whole(weights);
    WeighedTiles tiles =
        WeighedTiles.of(
            weights,
            rectangles.inReadingOrder(weights.width(), weights.height()),
            work.part(0.95, 1));
    requireSound(tiles, weights, floor);
    return new CheckedTiling(tiles, settings, minWeight, scaled.upperBound(), scaled.isBinary());
  }

  private static Tiler tiler(Settings settings) {
    switch (settings.algorithm()) {
      case COMPACT:
        return new CompactTiler(settings.maxAspect(), settings.effort());
      case SLICE_DICE:
        return new SliceDiceTiler();
      case BSP:
        return new BspTiler(settings.maxAspect());
      case BSP_THIRD:
      case BSP_QUARTER:
        return new BspTiler(Double.POSITIVE_INFINITY);
    }
    throw new AssertionError(settings.algorithm());
  }

  /** Returns the largest W that the image as one tile reaches. */
  static double total(Weights weights, Work work) {
    Rectangles whole = whole(weights);
    double nearest = WeighedTiles.of(weights, whole, work).weight(0);
    boolean roundedUp = Validation.firstBelow(weights, whole, nearest, work).isPresent();
    return roundedUp ? Math.nextDown(nearest) : nearest;
  }

  private static void requireTotal(Weights weights, double minWeight, Work work) {
    double total = total(weights, work);
    if (total < minWeight) {
      throw new TooLightException(
          "The total weight, "
              + Numbers.text(total)
              + ", is below W = "
              + Numbers.text(minWeight)
              + ", so not even one tile is possible. "
              + (total > 0 ? "Lower W." : "Check the plane, the selection and the background."));
    }
  }

  private static Rectangles whole(Weights weights) {
    Rectangles whole = new Rectangles();
    whole.add(0, 0, weights.width(), weights.height());
    return whole;
  }

  /** A fault in a tiler, or an image that changes meanwhile, must not pass as a result. */
  private static void requireSound(WeighedTiles tiles, Weights weights, double floor) {
    long area = 0;
    boolean heavyEnough = true;
    for (int i = 0; i < tiles.size(); i++) {
      area += tiles.rectangles().area(i);
      heavyEnough &= tiles.weight(i) >= floor;
    }
    if (!heavyEnough || area != (long) weights.width() * weights.height()) {
      throw new IllegalStateException(
          "The tiling failed its final check. Was the image changed while it was being tiled?");
    }
  }
}
