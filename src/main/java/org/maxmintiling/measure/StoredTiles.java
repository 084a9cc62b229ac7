package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.TilingException;

/**
 * Collects the tiles of a table or an overlay in any order, and checks that they still are a
 * tiling.
 */
public final class StoredTiles {

  /** No image is wider or taller, and the sort of the tiles takes memory by their extent. */
  private static final int LARGEST_EDGE = 1 << 26;

  private static final String NO_TILING = "The tiles are not a tiling: ";

  private final Map<Integer, List<Stored>> slices = new TreeMap<>();
  private final Set<Integer> numbers = new HashSet<>();
  private Box bounds;
  private StackShape source;
  private Planes planes = Planes.SUM;
  private boolean hasObjects;

  /**
   * Adds a tile, in the image's pixels.
   *
   * @param object the label of its object, or 0
   */
  public StoredTiles add(int number, int slice, Box box, int object) {
    return add(number, slice, Selection.of(box), object);
  }

  /** Adds a tile of an object with its outline, as an overlay keeps it. */
  public StoredTiles add(int number, int slice, Selection pixels, int object) {
    Box box = pixels.bounds();
    boolean inRange = box.x1 <= LARGEST_EDGE && box.y1 <= LARGEST_EDGE;
    if (box.x0 < 0 || box.y0 < 0 || box.isEmpty() || !inRange) {
      throw new TilingException(
          NO_TILING + "tile " + number + " is empty or lies outside the image.");
    }
    if (!numbers.add(number)) {
      throw new TilingException(NO_TILING + "there is more than one tile " + number + ".");
    }
    slices.computeIfAbsent(slice, key -> new ArrayList<>()).add(new Stored(number, pixels, object));
    bounds = bounds == null ? box : bounds.union(box);
    hasObjects |= object != 0;
    return this;
  }

  /**
   * Says what image was tiled, where that is known. Its channels and slices may be 0 for unknown.
   */
  public StoredTiles madeOn(StackShape image) {
    source = image;
    return this;
  }

  /** Says that the planes were tiled separately, which a lone layer of tiles does not show. */
  public StoredTiles madeWith(Planes grouping) {
    planes = grouping;
    return this;
  }

  /** Returns the tiles of a table that was made without objects. */
  public TileSet build() {
    requireTiles();
    if (hasObjects) {
      throw new TilingException(
          "The tiles were made in objects, and a table does not keep their outlines. Give the same "
              + Companion.OBJECTS.mention()
              + " again, or use the label image of the tiles in place of the table.");
    }
    return build(Selection.of(bounds));
  }

  /** Returns the tiles of an overlay, with the selection that they were made in. */
  public TileSet build(Selection area) {
    requireTiles();
    Box box = area.bounds();
    if (!box.contains(bounds)) {
      throw new TilingException(NO_TILING + "some were moved. Tile the image again.");
    }
    Map<Integer, Bins> layers = new TreeMap<>();
    slices.forEach(
        (slice, tiles) ->
            layers.put(
                slice,
                hasObjects
                    ? shaped(slice, tiles, box, (tile, action) -> tile.pixels.forEachRun(action))
                    : cover(slice, tiles, box)));
    return new TileSet(layers, area, planes, source);
  }

  /**
   * Returns the tiles of a table that was made in the objects of an image, and in its selection.
   */
  public TileSet buildIn(Observation image) {
    requireTiles();
    if (!hasObjects) {
      throw new TilingException(
          "The table has no column Object, so its tiles were not made in objects. Leave out "
              + Companion.OBJECTS.mention()
              + ", or use the objects in place of the table to measure each as a whole.");
    }
    StackShape shape = image.shape();
    Selection all = Selection.of(shape.box());
    int channels = source != null && source.channels > 0 ? source.channels : shape.channels;
    Map<Integer, Bins> layers = new TreeMap<>();
    slices.forEach(
        (slice, tiles) -> {
          int[] position = {Math.max(0, slice - 1) / channels};
          Grouping grouping =
              new Grouping(planes == Planes.SUM && slices.size() > 1 ? Planes.EACH : planes, shape);
          int index =
              ObjectPlanes.indexFor(image, grouping, slice == 0 ? grouping.positions(0) : position);
          LabelMap whole = LabelMap.of(image.objects().get(), index, all);
          requireObjects(
              tiles,
              whole,
              LabelMap.of(image.objects().get(), index, all.within(image.selection())));
          layers.put(
              slice,
              shaped(
                  slice,
                  tiles,
                  shape.box(),
                  (tile, action) ->
                      whole
                          .pixels()
                          .forEachIn(whole.find(tile.object), tile.pixels.bounds(), action)));
        });
    return new TileSet(
        layers,
        all,
        planes,
        source == null ? new StackShape(shape.width, shape.height, 0, 0, 0) : source);
  }

  /**
   * Each tile must be tight around pixels of its object, and all that is selected of that be tiled.
   */
  private static void requireObjects(List<Stored> tiles, LabelMap whole, LabelMap selected) {
    Map<Integer, long[]> untiled = new TreeMap<>();
    for (Stored tile : tiles) {
      Box box = tile.pixels.bounds();
      int object = whole.find(tile.object);
      if (object < 0 || !whole.pixels().touchesEachSide(object, box)) {
        throw otherObjects(tile.object);
      }
      int part = selected.find(tile.object);
      if (part >= 0) {
        long[] left =
            untiled.computeIfAbsent(tile.object, key -> new long[] {selected.pixels().area(part)});
        selected.pixels().forEachIn(part, box, (y, x0, x1) -> left[0] -= x1 - x0);
      }
    }
    untiled.forEach(
        (object, left) -> {
          if (left[0] > 0) {
            throw otherObjects(object);
          }
        });
  }

  private static TilingException otherObjects(int label) {
    return new TilingException(
        "The tiles of object "
            + label
            + " do not fit it. Give the same "
            + Companion.OBJECTS.mention()
            + ", and any mask or ROI, as when they were made.");
  }

  private void requireTiles() {
    if (slices.isEmpty()) {
      throw new TilingException("There are no tiles to measure in.");
    }
  }

  private Bins cover(int slice, List<Stored> tiles, Box box) {
    Rectangles shifted = new Rectangles();
    for (Stored tile : tiles) {
      Box own = tile.pixels.bounds();
      shifted.add(own.x0 - box.x0, own.y0 - box.y0, own.x1 - box.x0, own.y1 - box.y0);
    }
    int[] order = shifted.readingOrder(box.width(), box.height());
    Rectangles rectangles = shifted.select(order);
    Validation.requireCover(rectangles, box.width(), box.height(), place(slice, box));
    int[] ordered = Arrays.stream(order).map(i -> tiles.get(i).number).toArray();
    return Bins.ofCover(box, rectangles, bin -> ordered[bin]);
  }

  private Bins shaped(
      int slice, List<Stored> tiles, Box box, BiConsumer<Stored, PixelRuns.RunAction> outline) {
    tiles.sort(Comparator.comparingInt(tile -> tile.number));
    PixelRuns.Builder runs = new PixelRuns.Builder();
    BitSet taken = new BitSet();
    for (Stored tile : tiles) {
      outline.accept(
          tile,
          (y, x0, x1) -> {
            int row = (y - box.y0) * box.width() - box.x0;
            for (int x = x0; x < x1; x++) {
              if (taken.get(row + x)) {
                throw new TilingException(
                    NO_TILING
                        + "two overlap at the pixel "
                        + place(slice, box).name(x - box.x0, y - box.y0)
                        + ".");
              }
            }
            taken.set(row + x0, row + x1);
            runs.add(tile.number, y - box.y0, x0 - box.x0, x1 - box.x0);
          });
    }
    int[] ordered = runs.keys();
    if (ordered.length < tiles.size()) {
      throw new TilingException(NO_TILING + "one holds no pixel. Tile the image again.");
    }
    return Bins.ofShapes(
        box,
        runs.build(ordered),
        bin -> ordered[bin],
        tiles.stream().mapToInt(tile -> tile.object).toArray());
  }

  private Filters.Place place(int slice, Box box) {
    return Filters.Place.from(box.x0, box.y0, slices.size() > 1 ? " of slice " + slice : "");
  }

  /** A tile as it was given. */
  private static final class Stored {
    final int number;
    final Selection pixels;
    final int object;

    Stored(int number, Selection pixels, int object) {
      this.number = number;
      this.pixels = pixels;
      this.object = object;
    }
  }
}
