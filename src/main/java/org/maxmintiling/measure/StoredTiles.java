package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Collects the tiles of a table or an overlay in any order, and checks that they still are a
 * tiling.
 */
public final class StoredTiles {

  /** No image is wider or taller, and the sort of the tiles takes memory by their extent. */
  private static final int LARGEST_EDGE = 1 << 26;

  private static final String NO_TILING = "The tiles are not a tiling: ";

  private final Map<Integer, List<StoredTile>> slices = new TreeMap<>();
  private final Map<Integer, StoredTile> byNumber = new HashMap<>();
  private Box bounds;
  private StackShape source;
  private Planes planes = Planes.SUM;
  private boolean hasObjects;
  private boolean isVolume;
  private int depth;

  /**
   * Adds a tile, in the image's pixels.
   *
   * @param object the label of its object, or 0
   */
  public StoredTiles add(int number, int slice, Box box, int object) {
    return add(new StoredTile(number, object, box, 0, 1), slice);
  }

  /** Adds a tile of an object with its outline, as an overlay keeps it. */
  public StoredTiles add(int number, int slice, Selection pixels, int object) {
    add(number, slice, pixels.bounds(), object);
    if (object != 0) {
      byNumber.get(number).addOutline(0, pixels);
    }
    return this;
  }

  /** Adds a box of a volume, whose slices count from 0. */
  public StoredTiles add(int number, Box face, int z, int slicesDeep, int object) {
    isVolume = true;
    return add(new StoredTile(number, object, face, z, z + slicesDeep), 0);
  }

  /** Adds the outline that a box of a volume has in one slice, as an overlay keeps it. */
  public StoredTiles addSection(int number, int z, Selection pixels, int object) {
    if (!byNumber.containsKey(number)) {
      add(number, pixels.bounds(), z, 1, object);
    }
    StoredTile tile = byNumber.get(number);
    if (!tile.addOutline(z, pixels)) {
      throw twice(number);
    }
    return include(tile);
  }

  private StoredTiles add(StoredTile tile, int slice) {
    include(tile);
    if (byNumber.put(tile.number, tile) != null) {
      throw twice(tile.number);
    }
    slices.computeIfAbsent(slice, key -> new ArrayList<>()).add(tile);
    return this;
  }

  private StoredTiles include(StoredTile tile) {
    Box box = tile.face;
    boolean inRange = box.x1 <= LARGEST_EDGE && box.y1 <= LARGEST_EDGE;
    boolean inDepth = 0 <= tile.front && tile.front < tile.back && tile.back <= LARGEST_EDGE;
    if (box.x0 < 0 || box.y0 < 0 || box.isEmpty() || !inRange || !inDepth) {
      throw new TilingException(
          NO_TILING + "tile " + tile.number + " is empty or lies outside the image.");
    }
    bounds = bounds == null ? box : bounds.union(box);
    depth = Math.max(depth, tile.back);
    hasObjects |= tile.object != 0;
    return this;
  }

  private static TilingException twice(int number) {
    return new TilingException(NO_TILING + "there is more than one tile " + number + ".");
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
                    ? shaped(
                        slice,
                        tiles,
                        box,
                        source == null ? 0 : source.slices,
                        (tile, action) -> tile.forEachRun(box, action))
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
    if (depth > shape.slices) {
      throw TileSet.otherDepth(depth, shape);
    }
    Selection all = Selection.of(shape.box());
    boolean separate = planes == Planes.SUM && slices.size() > 1;
    Grouping grouping =
        new Grouping(isVolume ? Planes.VOLUME : separate ? Planes.EACH : planes, shape);
    int channels = source != null && source.channels > 0 ? source.channels : shape.channels;
    Map<Integer, Bins> layers = new TreeMap<>();
    slices.forEach(
        (slice, tiles) -> {
          int[] position = {Math.max(0, slice - 1) / channels};
          int[] positions = slice == 0 ? grouping.positions(0) : position;
          LabelMap whole = ObjectPlanes.read(image, grouping, positions, all, Work.inline());
          requireObjects(
              tiles,
              shape.height,
              whole,
              ObjectPlanes.read(
                  image, grouping, positions, all.within(image.selection()), Work.inline()));
          layers.put(
              slice,
              shaped(
                  slice,
                  tiles,
                  shape.box(),
                  shape.slices,
                  (tile, action) ->
                      tile.forEachRunOf(
                          whole.pixels(), whole.find(tile.object), shape.height, action)));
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
  private static void requireObjects(
      List<StoredTile> tiles, int height, LabelMap whole, LabelMap selected) {
    Map<Integer, long[]> untiled = new TreeMap<>();
    for (StoredTile tile : tiles) {
      int object = whole.find(tile.object);
      if (object < 0 || !tile.isTightAround(whole.pixels(), object, height)) {
        throw otherObjects(tile.object);
      }
      int part = selected.find(tile.object);
      if (part >= 0) {
        long[] left =
            untiled.computeIfAbsent(tile.object, key -> new long[] {selected.pixels().area(part)});
        tile.forEachRunOf(selected.pixels(), part, height, (y, x0, x1) -> left[0] -= x1 - x0);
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

  private Bins cover(int slice, List<StoredTile> tiles, Box box) {
    Rectangles shifted = isVolume ? Rectangles.inVolume(box.height()) : new Rectangles();
    for (StoredTile tile : tiles) {
      if (!tile.isBox()) {
        throw new TilingException(
            NO_TILING + "tile " + tile.number + " is not the same in all its slices.");
      }
      Box own = tile.face;
      shifted.add(
          Box.ofSize(own.x0 - box.x0, own.y0 - box.y0, own.width(), own.height()),
          tile.front,
          tile.back);
    }
    Slices.requireRows(box.height(), depth);
    int rows = box.height() * depth;
    int[] order = shifted.readingOrder(box.width(), rows);
    Rectangles rectangles = shifted.select(order);
    Validation.requireCover(rectangles, box.width(), rows, place(slice, box));
    int[] ordered = Arrays.stream(order).map(i -> tiles.get(i).number).toArray();
    return Bins.ofCover(box, rectangles, bin -> ordered[bin]);
  }

  /** Takes outlines whose runs lie in the stacked slices of a box. */
  private Bins shaped(
      int slice,
      List<StoredTile> tiles,
      Box box,
      int slicesOfImage,
      BiConsumer<StoredTile, PixelRuns.RunAction> outline) {
    tiles.sort(Comparator.comparingInt(tile -> tile.number));
    Filters.Place place =
        isVolume ? Slices.place(place(slice, box), box.height()) : place(slice, box);
    PixelRuns.Builder runs = new PixelRuns.Builder();
    Map<Integer, BitSet> takenInRow = new HashMap<>();
    for (StoredTile tile : tiles) {
      outline.accept(
          tile,
          (y, x0, x1) -> {
            BitSet taken = takenInRow.computeIfAbsent(y, row -> new BitSet());
            int x = taken.nextSetBit(x0);
            if (x >= 0 && x < x1) {
              throw new TilingException(
                  NO_TILING + "two overlap at the pixel " + place.name(x, y) + ".");
            }
            taken.set(x0, x1);
            runs.add(tile.number, y, x0, x1);
          });
    }
    int[] ordered = runs.keys();
    if (ordered.length < tiles.size()) {
      throw new TilingException(NO_TILING + "one holds no pixel. Tile the image again.");
    }
    int[] objects = tiles.stream().mapToInt(tile -> tile.object).toArray();
    return isVolume
        ? Bins.ofSolids(
            box, Math.max(depth, slicesOfImage), runs.build(ordered), bin -> ordered[bin], objects)
        : Bins.ofShapes(box, runs.build(ordered), bin -> ordered[bin], objects);
  }

  private Filters.Place place(int slice, Box box) {
    return Filters.Place.from(box.x0, box.y0, slices.size() > 1 ? " of slice " + slice : "");
  }
}
