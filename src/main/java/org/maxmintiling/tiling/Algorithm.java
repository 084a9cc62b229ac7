package org.maxmintiling.tiling;

/**
 * The tilers. Below, n is the longer side of the image, p* is the most tiles that any tiling can
 * have (NP-hard to find), and A is the total weight in units of W, after capping each pixel at W.
 * "The paper" is P. Berman, B. DasGupta and S. Muthukrishnan, <i>Approximation Algorithms for
 * MAX-MIN Tiling</i>.
 */
public enum Algorithm {

  /**
   * Near-square tiles, and nearly as many as {@link #BSP} gives. The default.
   *
   * <p>Guarantee: every tile reaches W. If the image as a whole keeps the aspect limit, each tile
   * keeps it too, or stretches over faint ground and holds a rectangle within it that reaches W.
   * With no aspect limit it gives at least as many tiles as {@link #SLICE_DICE}; otherwise its
   * count is measured, not proven. Time: linear in pixels and tiles, on all cores. Memory: 8 bytes
   * a pixel, plus the tiles and some megabytes a thread. Limit: 2^31 pixels. Source: this project.
   */
  COMPACT("compact", 1, true, "Near-square tiles and a near-optimal count, on any image."),

  /**
   * Greedy slicing into bands of rows, and dicing of each band. Tiles are often slivers.
   *
   * <p>Guarantee: t tiles that reach W, with A &lt; 3t + 2, and on a binary image A &lt; (5t + 3) /
   * 2. Time: linear in the pixels, or O(m + n) on row lists with m entries. Memory: a few rows,
   * plus the tiles. Limit: 2^31 pixels a side. Source: Theorem 1 of the paper.
   */
  SLICE_DICE(
      "slice-dice", 1, false, "Fastest and leanest; a third of the optimum is proven; thin tiles."),

  /**
   * The most tiles that edge-to-edge (guillotine) cuts can give within the aspect limit.
   *
   * <p>Guarantee: every tile reaches W, and no guillotine tiling has more. Time: O(n^5), on all
   * cores. Memory: about n^4 / 2 bytes. Limit: the heap; 128 x 128 fits in 1 GB and 256 x 256 in 4
   * GB. Source: the dynamic program of the paper's Theorem 3, at full W.
   */
  BSP("bsp", 1, true, "The exact best among edge-to-edge cuts; up to about 256 x 256 pixels."),

  /**
   * {@link #BSP} with free shapes and a floor of W/3.
   *
   * <p>Guarantee: at least 4p* / 9 tiles that reach W/3. Time, memory and limit: as for {@link
   * #BSP}. Source: Theorem 3b of the paper.
   */
  BSP_THIRD(
      "bsp-third", 3, false, "As bsp, but tiles reach only W/3; 4/9 of the optimum is proven."),

  /**
   * {@link #BSP} with free shapes and a floor of W/4.
   *
   * <p>Guarantee: at least p* / 2 tiles that reach W/4. Time, memory and limit: as for {@link
   * #BSP}. Source: Theorem 3a of the paper.
   */
  BSP_QUARTER(
      "bsp-quarter", 4, false, "As bsp, but tiles reach only W/4; half the optimum is proven."),

  /**
   * The sharpest map instead of the most tiles: the least spread of each tile's weight about its
   * centre, in calibrated units. It honours every floor, and ignores the aspect limit.
   *
   * <p>Guarantee: every tile reaches its floor. On a small array no edge-to-edge tiling has less
   * spread; otherwise the spread is measured, not proven. Time: near linear in pixels and tiles, on
   * all cores. Memory: some megabytes a thread, plus the tiles; a grid of points is never made
   * dense. Limit: 2^31 pixels a side. Source: this project.
   */
  SHARP("sharp", 1, false, "The sharpest tiles: the least spread, at the cost of fewer tiles."),

  /**
   * For maps: cuts only where the quantity changes, so flat regions stay whole. It honours every
   * floor, and needs a {@link Quantity}.
   *
   * <p>Guarantee: every tile reaches its floor; the map's error is measured, not proven. Time,
   * memory and limit: near those of {@link #SHARP}. Source: this project.
   */
  GUIDED("guided", 1, false, "For maps: cuts only where the quantity changes.");

  private final String key;
  private final int divisor;
  private final boolean keepsAspect;
  private final String help;

  Algorithm(String key, int divisor, boolean keepsAspect, String help) {
    this.key = key;
    this.divisor = divisor;
    this.keepsAspect = keepsAspect;
    this.help = help;
  }

  /** Returns one line that helps a user choose. */
  public String help() {
    return help;
  }

  /** Returns whether the aspect limit binds. The others need free shapes for their guarantees. */
  public boolean keepsAspect() {
    return keepsAspect;
  }

  /** Returns the weight that every tile reaches: W, or W/3 or W/4 rounded up to a double. */
  public double floor(double minWeight) {
    double floor = minWeight / divisor;
    // Twice the floor is exact, and so is the difference, which tells how a third was rounded.
    boolean roundedDown = divisor == 3 && minWeight - 2 * floor > floor;
    return roundedDown || floor == 0 ? Math.nextUp(floor) : floor;
  }

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return key;
  }
}
