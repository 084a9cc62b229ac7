package org.maxmintiling.tilers.slicedice;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SparseUnits;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/**
 * Theorem 1 of the paper. Rows are gathered into slices that just reach W, each slice is diced the
 * same way by columns, pairs of poorly used slices are diced again, and remainders join their
 * neighbours.
 *
 * @see org.maxmintiling.tiling.Algorithm#SLICE_DICE for guarantee, time, memory and limit
 */
public final class SliceDiceTiler implements Tiler {

  @Override
  public Rectangles tile(Units units, Work work) {
    Slicing slicing = new Slicing(units);
    boolean sparse = units instanceof SparseUnits;
    Rectangles[] groups = new Rectangles[sparse ? 1 : slicing.groupCount()];
    work.forEach(
        groups.length,
        group -> {
          Dicer dicer = new Dicer(units.width(), units.need());
          if (sparse) {
            slicing.diceSparse((SparseUnits) units, dicer, work);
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
