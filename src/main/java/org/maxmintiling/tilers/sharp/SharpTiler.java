package org.maxmintiling.tilers.sharp;

import org.maxmintiling.tilers.descent.Descent;
import org.maxmintiling.tilers.descent.TileCost;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.work.Work;

/**
 * Tiles that each reach the floor, with the least spread that a {@link Descent} can find.
 *
 * @see Algorithm#SHARP for guarantee, time, memory and limit
 */
public final class SharpTiler implements Tiler {

  /** The share of tiles that the normal effort usually gains over the fast one. */
  private static final double GAIN_OVER_FAST = 0.022;

  @Override
  public Algorithm algorithm() {
    return Algorithm.SHARP;
  }

  @Override
  public boolean honours(Capability capability) {
    return Descent.honours(capability);
  }

  @Override
  public double bytes(int width, int height) {
    return Descent.bytes(width, height, 0);
  }

  @Override
  public double sparseBytes(int width, int height, int cells) {
    return Descent.bytes(width, height, cells);
  }

  @Override
  public double gainOverQuicker() {
    return GAIN_OVER_FAST;
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    return Descent.tile(problem, TileCost.spread(), work);
  }
}
