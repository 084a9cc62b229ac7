package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.work.Work;

/** Gives a tiler that follows a quantity its guide. */
@FunctionalInterface
public interface Guides {

  /** For a run without a quantity. */
  Guides NONE = (plane, work) -> Collections.emptyList();

  /** Returns a guide for each part of a plane, cut as {@link WeighedPlane#cut} does; or none. */
  List<Guide> of(WeighedPlane plane, Work work);
}
