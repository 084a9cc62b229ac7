package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.Effort;

/**
 * How much search each tile may cost, and the sizes of the searches that suit that cost. Work is
 * counted in steps of roughly equal length: one step is a look at all cuts of a small box.
 */
final class Allowance {

  /** Tiles of fewer pixels are paid for by area, since {@link BlockCounts} does them for less. */
  private static final int SMALL_TILE = 16;

  /** Images of fewer tiles get no more steps for each. */
  private static final int FEW_TILES = 150;

  private static final int MOST_BLOCK_TILES = 32;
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
    double size = Math.max(8, 6.2 * StrictMath.pow(stepsPerTile, 0.14));
    blockTiles = (int) Math.min(MOST_BLOCK_TILES, size);
    breadth = (int) (size * 0.5) + 1;
    tableThickness =
        (int) Math.min(THICKEST_TABLE, Math.max(8, 5.3 * StrictMath.pow(stepsPerTile, 0.25)));
    tilesAcross = 2 + 0.62 * Math.sqrt(blockTiles);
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
        return new Allowance(Math.max(14, 400_000 / tiles));
      case NORMAL:
        return new Allowance(Math.max(110, 2_000_000 / tiles));
      case THOROUGH:
        return new Allowance(Math.max(3000, 16_000_000 / tiles));
    }
    throw new AssertionError(effort);
  }

  /** Returns the number of tiles that a box is paid for. */
  static double paidTiles(BoxGauge gauge, Box box) {
    return Math.min(gauge.tiles(box), Math.max(1, box.area() / (double) SMALL_TILE));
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
