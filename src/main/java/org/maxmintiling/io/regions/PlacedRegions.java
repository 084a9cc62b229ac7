package org.maxmintiling.io.regions;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Regions on one input. A pixel is tested at its centre, and a point at its own position. */
public final class PlacedRegions {

  private static final String ELSEWHERE =
      " Check that they were drawn on this input, and in which coordinates they were saved.";

  private final List<Region> regions;
  private final List<Area> areas;
  private final Area excluded;
  private final BoxTree tree;

  PlacedRegions(List<Region> regions, List<Area> areas, Area excluded) {
    this.regions = regions;
    this.areas = areas;
    this.excluded = excluded;
    tree = new BoxTree(areas.size(), i -> areas.get(i).extent());
  }

  /** Returns 1 for the positions in any region, and 0 for the rest. */
  public Zones asMask() {
    return (x, y) -> find(x, y, region -> true) < 0 ? 0 : 1;
  }

  /** Returns each position's object. Asking for a position in two of them is refused. */
  public Zones asObjects() {
    return (x, y) -> objectAt(x, y, region -> true);
  }

  private int find(double x, double y, IntPredicate among) {
    int found = tree.find(x, y, i -> among.test(i) && areas.get(i).holds(x, y));
    return found < 0 || excluded.holds(x, y) ? -1 : found;
  }

  private int objectAt(double x, double y, IntPredicate among) {
    int found = find(x, y, among);
    if (found < 0) {
      return 0;
    }
    int number = regions.get(found).number;
    int rival = find(x, y, i -> regions.get(i).number != number && among.test(i));
    if (rival >= 0) {
      throw new TilingException(
          "The regions of "
              + regions.get(Math.min(found, rival)).place
              + " and "
              + regions.get(Math.max(found, rival)).place
              + " overlap at x="
              + Numbers.rounded(x)
              + ", y="
              + Numbers.rounded(y)
              + ", but a place can belong to one object only."
              + " Change one of them, or use a label image.");
    }
    return number;
  }

  /**
   * Returns the pixels of an image that lie in any region, whatever plane that was drawn on.
   *
   * @throws TilingException if there are none
   */
  public Selection selection(StackShape image) {
    Box box = reach(image);
    BitSet inside = new BitSet();
    for (int y = box.y0, pixel = 0; y < box.y1; y++) {
      for (int x = box.x0; x < box.x1; x++, pixel++) {
        inside.set(pixel, find(x + 0.5, y + 0.5, region -> true) >= 0);
      }
    }
    if (inside.isEmpty()) {
      throw noPixel(image);
    }
    Weights mask = ArrayWeights.of(at -> inside.get(at) ? 1 : 0, box.width(), box.height());
    Selection tight = Selection.ofAnyPlane(PlaneStack.of(mask));
    Box at = tight.bounds();
    return new Selection(
        Box.ofSize(box.x0 + at.x0, box.y0 + at.y0, at.width(), at.height()), tight.outside());
  }

  /**
   * Returns a label image for an image whose planes are grouped as given. Regions that were drawn
   * on planes with different tilings keep to their own; otherwise all serve every plane.
   *
   * @param warnings is told of objects that hold no pixel
   * @throws TilingException if no region holds a pixel, or two overlap in a plane
   */
  public PlaneStack objects(StackShape image, Planes planes, Consumer<String> warnings) {
    Grouping grouping = new Grouping(paintedAs(planes), image);
    int[] groups = groups(image, grouping);
    int count = groups.length == 0 ? 1 : grouping.size();
    Box box = reach(image);
    Memory.require(
        (double) count * image.box().area() * Integer.BYTES,
        "The objects' label image",
        "Use a smaller image");
    Weights[] painted = new Weights[count];
    BitSet seen = new BitSet();
    for (int i = 0; i < count; i++) {
      int group = i;
      IntPredicate among = region -> groups.length == 0 || groups[region] == group;
      int[] labels = new int[image.width * image.height];
      for (int y = box.y0; y < box.y1; y++) {
        for (int x = box.x0; x < box.x1; x++) {
          int number = objectAt(x + 0.5, y + 0.5, among);
          labels[y * image.width + x] = number;
          seen.set(number);
        }
      }
      painted[i] = ArrayWeights.of(pixel -> labels[pixel], image.width, image.height);
    }
    reportEmpty(seen, image, warnings);
    return count == 1
        ? PlaneStack.of(painted[0])
        : PlaneStack.of(grouping.shape(), index -> painted[index - 1]);
  }

  private static Planes paintedAs(Planes planes) {
    if (planes == Planes.VOLUME) {
      return Planes.EACH_Z;
    }
    return planes == Planes.CURRENT ? Planes.EACH : planes;
  }

  /** Returns each region's group of planes, or nothing if all regions serve all planes. */
  private int[] groups(StackShape image, Grouping grouping) {
    if (regions.stream().allMatch(regions.get(0)::sharesPlaneWith)) {
      return new int[0];
    }
    int[] groups = new int[regions.size()];
    for (int i = 0; i < groups.length; i++) {
      int position = regions.get(i).positionIn(image);
      if (position < 0) {
        throw new TilingException(
            "The region of "
                + regions.get(i).place
                + " was drawn on a plane that the image does not have."
                + " Use the regions of this image.");
      }
      groups[i] = grouping.groupOf(position);
    }
    return groups;
  }

  private void reportEmpty(BitSet seen, StackShape image, Consumer<String> warnings) {
    if (seen.length() <= 1) {
      throw noPixel(image);
    }
    Region[] empty = regions.stream().filter(r -> !seen.get(r.number)).toArray(Region[]::new);
    if (empty.length > 0) {
      warnings.accept(
          "No pixel's centre lies in "
              + Numbers.count(empty.length, "region")
              + (empty.length == 1 ? ": that of " : ", first that of ")
              + empty[0].place
              + ". The other objects keep their numbers.");
    }
  }

  /** Returns the pixels of an image that the regions' extent touches. */
  private Box reach(StackShape image) {
    if (image.box().area() > Memory.LONGEST_ARRAY) {
      throw new TilingException("Regions can lie on at most 2^31 pixels. Use a smaller image.");
    }
    Extent all = tree.extent();
    Box box =
        new Box(
            (int) Math.max(0, all.x0),
            (int) Math.max(0, all.y0),
            (int) Math.min(image.width, Math.ceil(all.x1)),
            (int) Math.min(image.height, Math.ceil(all.y1)));
    if (box.x0 >= box.x1 || box.y0 >= box.y1) {
      throw noPixel(image);
    }
    return box;
  }

  private static TilingException noPixel(StackShape image) {
    return new TilingException(
        "The regions hold none of the " + image.box().size() + " pixels." + ELSEWHERE);
  }
}
