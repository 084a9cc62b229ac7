package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.Effort;
import org.maxmintiling.weights.Box;

/**
 * How much search each tile may cost, and the sizes of the searches that suit that cost. Work is
 * counted in steps of roughly equal length: one step is a look at all cuts of a small box.
 */
final class Allowance {

  /** Tiles of fewer pixels are paid for by area, since {@link BlockCounts} does them for less. */
  private static final int SMALL_TILE = 48;

  /** Up to this many tiles of a box are paid for in full, however small. */
  private static final int ALWAYS_PAID = 48;

  /** Images of fewer tiles get no more steps for each. */
  private static final int FEW_TILES = 150;

  // An effort's steps for each tile, and the least that it spends on a whole run.
  private static final int FAST_STEPS = 14;
  private static final int FAST_TOTAL = 60_000;
  private static final int FAST_TOTAL_IF_TIGHT = 400_000;
  private static final int NORMAL_STEPS = 110;
  private static final int NORMAL_TOTAL = 1_600_000;
  private static final int THOROUGH_STEPS = 3000;
  private static final int THOROUGH_TOTAL = 16_000_000;

  /**
   * An image whose {@link WasteMap} foretells this much for each tile gets all of the normal total.
   * The count levels off sooner where there is less waste to win back, so others get less.
   */
  private static final double WASTEFUL = 0.22;

  /** No image gets a smaller share of that total. */
  private static final double LEAST_SHARE = 0.25;

  private static final int FEWEST_BLOCK_TILES = 8;
  private static final int MOST_BLOCK_TILES = 32;
  private static final int THINNEST_TABLE = 8;
  private static final int THICKEST_TABLE = 48;

  private final double stepsPerTile;

  /** The most tiles in a block, unless a strip cannot go on without a larger one. */
  final int blockTiles;

  /** The most cuts that are tried in one box. */
  final int breadth;

  /** The thickest strip, in pixels, that is solved exactly where its tiles are small. */
  final int tableThickness;

  /** The most tiles, on average, that a strip should have from side to side. */
  final double tilesAcross;

  private Allowance(double stepsPerTile) {
    this.stepsPerTile = stepsPerTile;
    // These laws are fits to counts at equal time, and the counts change little near them.
    double size = Math.max(FEWEST_BLOCK_TILES, 7 * StrictMath.pow(stepsPerTile, 0.14));
    double thickness = Math.max(THINNEST_TABLE, 5.3 * Math.sqrt(Math.sqrt(stepsPerTile)));
    blockTiles = (int) Math.min(MOST_BLOCK_TILES, size);
    breadth = (int) (size / 2) + 1;
    tableThickness = (int) Math.min(THICKEST_TABLE, thickness);
    tilesAcross = 2 + 0.52 * Math.sqrt(blockTiles);
  }

  /**
   * Returns an effort's steps for each tile, or more if the whole run would take very few.
   *
   * @param share this image's share of the run, which is below 1 for one object of several
   */
  static Allowance of(Effort effort, BoxGauge gauge, Box image, double share) {
    double tiles = Math.max(FEW_TILES, paidTiles(gauge, image) / share);
    switch (effort) {
      case FAST:
        return new Allowance(
            Math.max(FAST_STEPS, (gauge.isTight() ? FAST_TOTAL_IF_TIGHT : FAST_TOTAL) / tiles));
      case NORMAL:
        double most = NORMAL_TOTAL / tiles;
        return new Allowance(
            most <= NORMAL_STEPS
                ? NORMAL_STEPS
                : Math.max(NORMAL_STEPS, most * worthwhileShare(gauge, image)));
      case THOROUGH:
        return new Allowance(Math.max(THOROUGH_STEPS, THOROUGH_TOTAL / tiles));
    }
    throw new AssertionError(effort);
  }

  /** Returns the share of the normal total beyond which an image gains next to nothing. */
  private static double worthwhileShare(BoxGauge gauge, Box image) {
    if (gauge.isTight()) {
      // The limit causes the waste then, and the forecast knows nothing of it.
      return 1;
    }
    double waste = new WasteMap(gauge, image).of(image) / gauge.tiles(image) / WASTEFUL;
    // Tables bring small tiles near the exact count in few steps, however much they waste.
    double paid = paidTiles(gauge, image) / gauge.tiles(image);
    return Math.max(LEAST_SHARE, Math.min(1, waste * waste) * paid);
  }

  /** Returns the number of tiles that a box is paid for. */
  static double paidTiles(BoxGauge gauge, Box box) {
    double byArea = box.area() / (double) SMALL_TILE;
    return Math.min(gauge.tiles(box), Math.max(byArea, ALWAYS_PAID));
  }

  /** Returns the steps that a box may take. */
  long steps(BoxGauge gauge, Box box) {
    return (long) (stepsPerTile * paidTiles(gauge, box));
  }

  /** Returns a share of this allowance. */
  Allowance times(double share) {
    return new Allowance(stepsPerTile * share);
  }
}
