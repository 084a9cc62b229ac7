package org.maxmintiling.measure;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Bins to measure in: one layer of them for each tiling of a run, or plane of a label image. A lone
 * layer serves every plane of an image. Where planes were tiled separately, each layer serves the
 * channels at its own place in Z, T or both.
 */
public final class TileSet {

  /** By the stack index at which each was made; 0 for a summed stack. */
  private final Map<Integer, Bins> layers;

  private final Selection area;
  private final Planes planes;

  /** Null if unknown; its channels and its slices are 0 if they are unknown. */
  private final StackShape source;

  /**
   * Collects layers that all lie in the box of one selection.
   *
   * @param planes how the planes were grouped; with current or sum, a lone layer serves all
   * @param source the image that was tiled, or null if that is not known
   */
  public TileSet(Map<Integer, Bins> layers, Selection area, Planes planes, StackShape source) {
    this.layers = new TreeMap<>(layers);
    this.area = area;
    this.source = source;
    boolean shared = planes == Planes.CURRENT || planes == Planes.SUM;
    boolean isVolume = layers.values().stream().anyMatch(Bins::isVolume);
    if (isVolume != (planes == Planes.VOLUME) && !shared) {
      throw new TilingException(
          Key.PLANES.with(planes)
              + " cannot be used: the tiles are "
              + (isVolume ? "boxes through Z" : "flat")
              + ". Leave it out.");
    }
    this.planes = isVolume ? Planes.VOLUME : shared && layers.size() > 1 ? Planes.EACH : planes;
  }

  /** Takes each label of a stack with a plane for each Z as one bin, in all the slices it is in. */
  public static TileSet ofLabelVolume(PlaneStack labels, StackShape measured) {
    StackShape shape = labels.shape();
    if (shape.planes() != measured.slices) {
      throw otherDepth(shape.planes(), measured);
    }
    Selection all = Selection.of(shape.box());
    LabelMap map = Slices.labels(labels, shape.planes(), all, Work.inline());
    if (map.size() == 0) {
      throw noLabels();
    }
    Bins bins = Bins.ofSolids(shape.box(), shape.planes(), map.pixels(), map::label, null);
    return new TileSet(Collections.singletonMap(0, bins), all, Planes.VOLUME, shape);
  }

  static TilingException otherDepth(int depth, StackShape image) {
    return new TilingException(
        "The boxes span "
            + Numbers.count(depth, "slice")
            + ", but the image to measure has "
            + image.slices
            + " in Z. Use a stack with the slices that were tiled.");
  }

  private static TilingException noLabels() {
    return new TilingException("The label image is 0 everywhere, so it has no bins.");
  }

  /**
   * Takes each label of a label image as a bin of that number. The label image has one plane, or
   * one for each position, each Z or each T of the image to measure.
   */
  public static TileSet ofLabels(PlaneStack labels, StackShape measured) {
    StackShape shape = labels.shape();
    Planes planes = groupingOf(shape, measured);
    Selection all = Selection.of(shape.box());
    Map<Integer, Bins> layers = new TreeMap<>();
    for (int index = 1; index <= shape.planes(); index++) {
      LabelMap map = LabelMap.of(labels, index, all, Work.inline());
      if (map.size() > 0) {
        layers.put(index, Bins.ofShapes(shape.box(), map.pixels(), map::label, null));
      }
    }
    if (layers.isEmpty()) {
      throw noLabels();
    }
    int slices =
        planes == Planes.EACH_T ? 1 : planes == Planes.EACH ? measured.slices : shape.planes();
    return new TileSet(
        layers,
        all,
        planes,
        new StackShape(shape.width, shape.height, 1, slices, shape.planes() / slices));
  }

  private static Planes groupingOf(StackShape labels, StackShape measured) {
    int count = labels.planes();
    if (count == 1 || count == measured.positions()) {
      return count == 1 ? Planes.SUM : Planes.EACH;
    }
    if (count == measured.frames && (labels.frames == count || count != measured.slices)) {
      return Planes.EACH_T;
    }
    if (count == measured.slices) {
      return Planes.EACH_Z;
    }
    throw new TilingException(
        "The label image has "
            + count
            + " planes, but the image to measure has "
            + measured.slices
            + " in Z and "
            + measured.frames
            + " in T. Give one plane of labels, or one for each Z, each T or both.");
  }

  /** Returns the same layers for planes that are grouped as the user says. */
  public TileSet groupedAs(Planes grouping) {
    return new TileSet(layers, area, grouping, source);
  }

  /** Returns the same bins, with the object that each one's number stands for. */
  public TileSet inObjects(IntUnaryOperator objectOfNumber) {
    TileSet set = new TileSet(layers, area, planes, source);
    set.layers.replaceAll((slice, bins) -> bins.withObjects(objectOfNumber));
    return set;
  }

  /** Returns how the layers share out an image's positions. */
  public Grouping grouping(StackShape image) {
    boolean summed = layers.containsKey(0) && layers.size() == 1 && planes != Planes.VOLUME;
    return new Grouping(summed ? Planes.SUM : planes, image);
  }

  /** Returns the pixels to measure: those of the tiles that an image's selection holds too. */
  public Selection area(StackShape image, Selection selection) {
    Box box = area.bounds();
    Box whole = image.box();
    if (source != null && !source.box().equals(whole)) {
      throw mismatch("were made on an image of " + source.box().size(), whole, "");
    }
    // Without the size of their image, tiles that cover a part are credible only with its
    // selection.
    boolean explained = source != null || box.equals(whole) || box.equals(selection.bounds());
    if (!whole.contains(box) || !explained) {
      throw mismatch(
          "cover " + box,
          whole,
          whole.contains(box) ? ", or give the selection that they were made in" : "");
    }
    if (box.intersection(selection.bounds()).isEmpty()) {
      throw new TilingException("The selection lies outside the tiles. Move or remove it.");
    }
    return area.within(selection);
  }

  private static TilingException mismatch(String tiles, Box image, String remedy) {
    return new TilingException(
        "The tiles "
            + tiles
            + ", but the image to measure is "
            + image.size()
            + " pixels. Use an image of the size that was tiled"
            + remedy
            + ".");
  }

  /** Returns the bins of each of an image's groups of positions; null where one has none. */
  public Bins[] byGroup(StackShape image) {
    Grouping grouping = grouping(image);
    Bins[] byGroup = new Bins[grouping.size()];
    if (!grouping.splitsZ() && !grouping.splitsT()) {
      byGroup[0] = layers.values().iterator().next();
      if (grouping.isVolume() && byGroup[0].depth() != image.slices) {
        throw otherDepth(byGroup[0].depth(), image);
      }
      return byGroup;
    }
    int channels = source != null && source.channels > 0 ? source.channels : image.channels;
    int slices = source != null && source.slices > 0 ? source.slices : image.slices;
    layers.forEach(
        (slice, bins) -> {
          int position = Math.floorDiv(slice - 1, channels);
          // The first plane of a Z has T = 1, and the first of a T has Z = 1.
          int group = planes == Planes.EACH_T ? position / slices : position;
          boolean fits =
              position >= 0
                  && group < byGroup.length
                  && (planes != Planes.EACH_T || position % slices == 0);
          if (!fits || byGroup[group] != null) {
            throw new TilingException(
                "Each plane has its own tiles, and those of slice "
                    + slice
                    + " match no plane of the image to measure. Use an image with the same Z and T.");
          }
          byGroup[group] = bins;
        });
    return byGroup;
  }
}
