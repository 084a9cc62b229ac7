package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.work.Work;

/** Turns the planes of a source into what a floor is tested on. A map brings its own. */
public interface Weigher {

  /**
   * Returns the net sum over some positions in Z and T, in the selection's box: one plane, or one
   * for each channel in which the floor must hold. Under an S/N floor they have variances.
   */
  List<NetPlane> sums(int[] positions, Work work);

  /** Returns a guide for each part of a plane, cut as {@link WeighedPlane#cut} does; or none. */
  default List<Guide> guides(WeighedPlane plane, Work work) {
    return Collections.emptyList();
  }
}
