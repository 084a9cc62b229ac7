package org.maxmintiling.measure;

import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.TilingException;

/** Finds the plane of a label image that holds the objects of a group of positions. */
public final class ObjectPlanes {

  private ObjectPlanes() {}

  /**
   * Returns the stack index in an image's objects, or throws if they have no one plane for the
   * group.
   *
   * @param positions the group's positions, of which the first is enough if it has several
   */
  public static int indexFor(Observation image, Grouping grouping, int[] positions) {
    int planes = image.objects().get().shape().planes();
    if (planes == 1) {
      return 1;
    }
    if (planes == grouping.size() && positions[0] < image.shape().positions()) {
      return grouping.groupOf(positions[0]) + 1;
    }
    if (planes == image.shape().positions() && positions.length == 1 && positions[0] < planes) {
      return positions[0] + 1;
    }
    throw new TilingException(
        "The image given as "
            + Companion.OBJECTS.mention()
            + " has "
            + planes
            + " planes. Give it 1 plane"
            + (grouping.size() > 1
                ? ", or one for each of the " + grouping.size() + " tilings."
                : "."));
  }
}
