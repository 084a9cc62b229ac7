package org.maxmintiling.imagej;

import ij.gui.Roi;
import java.util.List;
import java.util.function.IntPredicate;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/** A set of ROIs as a label image, in which each has its number in the set, from 1. */
public final class RoiObjects {

  private final List<Roi> rois;
  private final StackShape image;
  private final Grouping grouping;

  private RoiObjects(List<Roi> rois, StackShape image, Planes planes) {
    this.rois = rois;
    this.image = image;
    grouping =
        new Grouping(
            planes == Planes.CURRENT
                ? Planes.EACH
                : planes == Planes.VOLUME ? Planes.EACH_Z : planes,
            image);
  }

  /**
   * Returns the objects for an image whose planes are grouped as given. ROIs that were drawn on
   * planes with different tilings keep to their own; otherwise all serve every plane.
   *
   * @throws TilingException if a ROI is no area or lies outside the image; and once a plane is
   *     read, if two overlap in it
   */
  public static PlaneStack of(List<Roi> rois, StackShape image, Planes planes) {
    if (rois.isEmpty()) {
      throw new TilingException(
          "There are no ROIs to use as "
              + Companion.OBJECTS.mention()
              + ". Add the outline of each object.");
    }
    RoiObjects objects = new RoiObjects(rois, image, planes);
    for (int i = 0; i < rois.size(); i++) {
      if (!rois.get(i).isArea()) {
        throw new TilingException(
            objects.name(i) + " is a line or a point, but objects must be areas. Remove it.");
      }
      if (ImageSources.bounds(rois.get(i)).intersection(image.box()).isEmpty()) {
        throw new TilingException(
            objects.name(i)
                + " lies outside the image of "
                + image.box().size()
                + " pixels. Use the ROIs of this image.");
      }
    }
    boolean byPlane =
        rois.stream().mapToInt(objects::groupOf).filter(group -> group >= 0).distinct().count() > 1;
    return byPlane
        ? PlaneStack.of(
            objects.grouping.shape(),
            index -> objects.paint(group -> group < 0 || group == index - 1))
        : PlaneStack.of(objects.paint(group -> true));
  }

  /** Returns the group of the plane that a ROI was drawn on, or -1 if it shows on all. */
  private int groupOf(Roi roi) {
    int z = roi.getZPosition();
    int t = roi.getTPosition();
    if (!roi.hasHyperStackPosition()) {
      return roi.getPosition() < 1 ? -1 : grouping.groupOf(image.position(roi.getPosition()));
    }
    return z + t == 0
        ? -1
        : grouping.groupOf(Math.max(0, t - 1) * image.slices + Math.max(0, z - 1));
  }

  private Weights paint(IntPredicate inPlane) {
    RunPictures.requireRoom("objects'", image, Integer.BYTES);
    int[] labels = new int[image.width * image.height];
    for (int i = 0; i < rois.size(); i++) {
      if (inPlane.test(groupOf(rois.get(i)))) {
        paint(i, labels);
      }
    }
    return ArrayWeights.of(pixel -> labels[pixel], image.width, image.height);
  }

  private void paint(int index, int[] labels) {
    ImageSources.selection(image.box(), rois.get(index))
        .forEachRun(
            (y, x0, x1) -> {
              for (int x = x0; x < x1; x++) {
                int earlier = labels[y * image.width + x];
                if (earlier != 0) {
                  throw new TilingException(
                      name(earlier - 1)
                          + " and "
                          + name(index)
                          + " overlap at x="
                          + x
                          + ", y="
                          + y
                          + ", but a pixel can belong to one object only. Change one of them, or use a label image.");
                }
                labels[y * image.width + x] = index + 1;
              }
            });
  }

  private String name(int index) {
    String name = rois.get(index).getName();
    return "ROI " + (index + 1) + (name == null ? "" : " (" + name + ")");
  }
}
