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
    Dicer dicer = new Dicer(units.width(), units.need());
    if (units instanceof SparseUnits) {
      Slicing.sparse((SparseUnits) units, dicer, work);
    } else {
      Slicing.dense(units, dicer, work);
    }
    return dicer.finish(units.height());
  }
}
