package org.maxmintiling.measure;

import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Finds the plane of a label image that holds the objects of a group of positions. */
public final class ObjectPlanes {

  private ObjectPlanes() {}

  /**
   * Returns the objects of a group within a selection, or throws if the image's objects have no
   * plane for it. Those of a volume lie in its stacked slices.
   *
   * @param positions the group's positions, of which the first is enough if it has several
   */
  public static LabelMap read(
      Observation image, Grouping grouping, int[] positions, Selection selection, Work work) {
    PlaneStack labels = image.objects().get();
    if (!grouping.isVolume()) {
      return LabelMap.of(labels, indexFor(image, grouping, positions), selection, work);
    }
    int depth = image.shape().slices;
    if (labels.shape().planes() != 1 && labels.shape().planes() != depth) {
      throw misfit(labels.shape().planes(), depth, "slices");
    }
    return Slices.labels(labels, depth, selection, work);
  }

  private static int indexFor(Observation image, Grouping grouping, int[] positions) {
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
    throw misfit(planes, grouping.size(), "tilings");
  }

  private static TilingException misfit(int planes, int wanted, String ofWhat) {
    return new TilingException(
        "The image given as "
            + Companion.OBJECTS.mention()
            + " has "
            + planes
            + " planes. Give it 1 plane"
            + (wanted > 1 ? ", or one for each of the " + wanted + " " + ofWhat + "." : "."));
  }
}
