package org.maxmintiling.tiling;

import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/** An algorithm that cuts an image into many rectangles that are each heavy enough. */
public interface Tiler {

  /**
   * Returns rectangles, in any order, that cover the image once and each hold the units needed. The
   * result depends on the input alone, never on threads or the clock.
   *
   * @param units an image that holds at least {@code units.need()} in all
   */
  Rectangles tile(Units units, Work work);
}
