package org.maxmintiling.tilers.volume;

import java.util.function.Consumer;

/** What lies in one box of a volume. */
interface Content {

  /** Returns the box. */
  Cuboid box();

  /** Returns a number that its occupied voxels do not pass. */
  long mostVoxels();

  /** Gives its occupied voxels, a batch at a time. A batch is valid during that call alone. */
  void forEach(Consumer<Voxels> receiver);

  /** Returns what lies before a cut and what lies after it. */
  Content[] split(int axis, int cut);

  /** Returns the same in the form that is quickest to read many times, if there is room. */
  Content held();
}
