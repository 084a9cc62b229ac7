package org.maxmintiling.tilers.guided;

import org.maxmintiling.tilers.descent.Descent;
import org.maxmintiling.tilers.descent.TileCost;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Tiles that each reach the floor, cut only where a quantity changes.
 *
 * <p>A tile costs the squared error that its one value would have if the {@link SmoothMap} were the
 * truth: the map's misfit within it, plus its noise. So a cut must pay for itself. The raw pixels
 * would not serve in place of the smooth map, since the cuts would then fit their noise.
 *
 * @see Algorithm#GUIDED for guarantee, time, memory and limit
 */
public final class GuidedTiler implements Tiler {

  /** The share of the progress bar for a smooth map that is still to be made. */
  private static final double SMOOTHING = 0.5;

  @Override
  public Algorithm algorithm() {
    return Algorithm.GUIDED;
  }

  @Override
  public boolean honours(Capability capability) {
    return Descent.honours(capability);
  }

  @Override
  public double bytes(int width, int height) {
    return Descent.bytes(width, height, 0) + MisfitPlanes.bytes((double) width * height, 1);
  }

  @Override
  public double sparseBytes(int width, int height, int cells) {
    return 2 * Descent.bytes(width, height, cells) + MisfitPlanes.bytes(cells, 1);
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Guide guide = problem.guide().orElseThrow(GuidedTiler::noQuantity);
    double start = guide.isSmooth() ? 0 : SMOOTHING;
    if (!guide.isSmooth()) {
      double correlation = problem.settings().correlation();
      guide = SmoothMap.of(guide, problem.pixelAspect(), correlation, work.part(0, start));
    }
    TileCost cost = TileCost.misfit(MisfitPlanes.of(guide, problem.signal().values(0), work));
    return Descent.tile(problem, cost, work.part(start, 1));
  }

  private static TilingException noQuantity() {
    return new TilingException(
        Key.ALGORITHM.with(Algorithm.GUIDED)
            + " follows a quantity, and there is none. Use the map command, or "
            + Key.ALGORITHM.with(Algorithm.SHARP)
            + ".");
  }
}
