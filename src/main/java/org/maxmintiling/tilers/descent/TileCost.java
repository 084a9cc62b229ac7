package org.maxmintiling.tilers.descent;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.maxmintiling.weights.Weights;

/**
 * What a {@link Descent} makes least: a cost for each tile, which follows from sums and adds up.
 */
public final class TileCost {

  /** The planes that the cost reads beside the signal's. */
  final List<Weights> planes;

  /** Whether no cut adds to the cost, so that the descent ends only where the floor ends it. */
  final boolean cutsAreFree;

  /** Makes one thread's table. */
  final Function<Goal, CellCosts> table;

  private TileCost(List<Weights> planes, boolean cutsAreFree, Function<Goal, CellCosts> table) {
    this.planes = planes;
    this.cutsAreFree = cutsAreFree;
    this.table = table;
  }

  /** Returns the second moment of a tile's weight about its centre of mass. */
  public static TileCost spread() {
    return new TileCost(Collections.emptyList(), true, CellMoments::new);
  }

  /**
   * Returns the squared error of giving a tile one value: the sum of mass x (value - the tile's
   * mean value)^2, plus the tile's variance over its mass.
   *
   * @param planes each pixel's mass, its variance, and then one or more values. They are sparse on
   *     the signal's cells if it is, and scaled so that variance over mass is usually near 1
   */
  public static TileCost misfit(List<Weights> planes) {
    return new TileCost(planes, false, goal -> new CellMisfits(goal, planes.size() - 2));
  }
}
