package org.maxmintiling.tilers.slicedice;

import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileRoom;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/**
 * Theorem 1 of the paper. Rows are gathered into slices that just reach W, each slice is diced the
 * same way by columns, pairs of poorly used slices are diced again, and remainders join their
 * neighbours.
 *
 * @see Algorithm#SLICE_DICE for guarantee, time, memory and limit
 */
public final class SliceDiceTiler implements Tiler {

  /**
   * A share of the upper bound that the count seldom misses. Room for it holds the growing lists.
   */
  private static final double LOW_YIELD = 0.6;

  @Override
  public Algorithm algorithm() {
    return Algorithm.SLICE_DICE;
  }

  @Override
  public boolean honours(Capability capability) {
    return false;
  }

  @Override
  public double bytes(int width, int height) {
    return 20.0 * width + 4.0 * height;
  }

  @Override
  public String guarantee(Problem problem) {
    return problem.promise()
        + (problem.isBinary()
            ? ". As the image is binary, the count is over (2p - 3)/5, where p is the best possible."
            : ". The count is over (p - 2)/3, where p is the best possible.")
        + problem.proviso();
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {

    TileRoom.require(LOW_YIELD * problem.scaled(work.part(0, 0)).upperBound());
    return TileRoom.checked(dice(problem.units(work.part(0, 0)), work));
  }

  /** Returns the tiles of an image in whole numbers that holds at least one. */
  public static Rectangles dice(Units units, Work work) {
    Slicing slicing = new Slicing(units);
    boolean sparse = units.sparse().isPresent();
    Rectangles[] groups = new Rectangles[sparse ? 1 : slicing.groupCount()];
    work.forEach(
        groups.length,
        group -> {
          Dicer dicer = new Dicer(units.width(), units.need());
          if (sparse) {
            slicing.diceSparse(units.sparse().get(), dicer, work);
          } else {
            slicing.diceDense(group, dicer, work);
          }
          if (group == groups.length - 1) {
            dicer.stretchTo(units.height());
          }
          groups[group] = dicer.tiles;
        });
    return Rectangles.join(groups);
  }
}
