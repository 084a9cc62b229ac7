package org.maxmintiling.imagej;

import ij.ImagePlus;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.work.TilingException;

/**
 * Numbered tiles that were stored in a table or an overlay, checked to be a tiling of one box in
 * each of their slices. One tiling serves every plane of an image; of several, each serves the
 * channels at its own position in Z and T.
 */
public final class TileSet {

  private final List<Layer> layers = new ArrayList<>();
  private final Selection area;
  private final Rectangle source;
  private final int sourceChannels;

  private TileSet(Builder builder, Selection area) {
    if (builder.slices.isEmpty()) {
      throw new TilingException("There are no tiles to measure in.");
    }
    if (!area.bounds().contains(builder.bounds)) {
      throw new TilingException(
          "The tiles are not a tiling: some were moved. Tile the image again.");
    }
    this.area = area;
    source = builder.source;
    sourceChannels = builder.sourceChannels;
    boolean several = builder.slices.size() > 1;
    builder.slices.forEach(
        (slice, rows) -> layers.add(new Layer(slice, rows, area.bounds(), several)));
  }

  /** Returns the pixels to measure: those of the tiles that a selection holds too. */
  Selection area(ImagePlus image, Selection selection) {
    Rectangle box = area.bounds();
    Rectangle whole = Selection.all(image).bounds();
    if (source != null && !source.equals(whole)) {
      throw mismatch("were made on an image of " + source.width + " x " + source.height, image, "");
    }
    // Without the size of their image, tiles that cover a part are credible only with its
    // selection.
    boolean explained = source != null || box.equals(whole) || box.equals(selection.bounds());
    if (!whole.contains(box) || !explained) {
      throw mismatch(
          "cover " + box.width + " x " + box.height + " from x=" + box.x + ", y=" + box.y,
          image,
          whole.contains(box) ? ", or give the selection that they were made in" : "");
    }
    if (!box.intersects(selection.bounds())) {
      throw new TilingException("The selection lies outside the tiles. Move or remove it.");
    }
    return area.without(selection);
  }

  private static TilingException mismatch(String tiles, ImagePlus image, String remedy) {
    return new TilingException(
        "The tiles "
            + tiles
            + ", but the image to measure is "
            + Selection.size(image)
            + " pixels. Use an image of the size that was tiled"
            + remedy
            + ".");
  }

  /** Returns the layer for each of an image's positions in Z and T; null where it has none. */
  Layer[] byPosition(ImagePlus image) {
    Layer[] byPosition = new Layer[image.getStackSize() / image.getNChannels()];
    if (layers.size() == 1) {
      Arrays.fill(byPosition, layers.get(0));
      return byPosition;
    }
    int channels = sourceChannels > 0 ? sourceChannels : image.getNChannels();
    for (Layer layer : layers) {
      int position = Math.floorDiv(layer.slice - 1, channels);
      if (position < 0 || position >= byPosition.length || byPosition[position] != null) {
        throw new TilingException(
            "Each plane has its own tiles, and those of slice "
                + layer.slice
                + " match no plane of the image to measure. Use an image with the same Z and T.");
      }
      byPosition[position] = layer;
    }
    return byPosition;
  }

  /** One slice's tiles, ordered by top, then left, and relative to the corner of the box. */
  static final class Layer {
    final int slice;
    final Rectangles rectangles;
    final int[] numbers;

    private Layer(int slice, Rows rows, Rectangle box, boolean named) {
      this.slice = slice;
      Rectangles shifted = new Rectangles();
      Rectangles given = rows.rectangles;
      for (int i = 0; i < given.size(); i++) {
        shifted.add(
            given.x0(i) - box.x, given.y0(i) - box.y, given.x1(i) - box.x, given.y1(i) - box.y);
      }
      int[] order = shifted.readingOrder(box.width, box.height);
      rectangles = shifted.select(order);
      numbers = Arrays.stream(order).map(rows.numbers::get).toArray();
      Validation.requireCover(
          rectangles,
          box.width,
          box.height,
          Filters.Place.from(box.x, box.y, named ? " of slice " + slice : ""));
    }
  }

  /** One slice's tiles as they were given. */
  private static final class Rows {
    final Rectangles rectangles = new Rectangles();
    final List<Integer> numbers = new ArrayList<>();
  }

  /** Collects tiles in any order. */
  public static final class Builder {
    /** No image is wider or taller, and the sort of the tiles takes memory by their extent. */
    private static final int LARGEST_EDGE = 1 << 26;

    private final Map<Integer, Rows> slices = new TreeMap<>();
    private final Set<Integer> numbers = new HashSet<>();
    private final Rectangle bounds = new Rectangle(0, 0, -1, -1);
    private Rectangle source;
    private int sourceChannels;

    /** Adds a tile, in the image's pixels. */
    public Builder add(int number, int slice, int x, int y, int width, int height) {
      boolean inRange = (long) x + width <= LARGEST_EDGE && (long) y + height <= LARGEST_EDGE;
      if (x < 0 || y < 0 || width < 1 || height < 1 || !inRange) {
        throw new TilingException(
            "The tiles are not a tiling: tile " + number + " is empty or lies outside the image.");
      }
      if (!numbers.add(number)) {
        throw new TilingException(
            "The tiles are not a tiling: there is more than one tile " + number + ".");
      }
      Rows rows = slices.computeIfAbsent(slice, key -> new Rows());
      rows.rectangles.add(x, y, x + width, y + height);
      rows.numbers.add(number);
      bounds.add(new Rectangle(x, y, width, height));
      return this;
    }

    /** Says what image was tiled, where that is known; {@code channels} may be 0 for unknown. */
    public Builder madeOn(int width, int height, int channels) {
      source = new Rectangle(width, height);
      sourceChannels = channels;
      return this;
    }

    /** Returns the tiles, or throws {@link TilingException} if they are not a tiling. */
    public TileSet build() {
      return build(new Selection(new Rectangle(bounds), new BitSet()));
    }

    /** Returns the tiles, which must fill the box of the selection that they were made in. */
    TileSet build(Selection area) {
      return new TileSet(this, area);
    }
  }
}
