package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Numbers;

/**
 * The value and error of each tile of a map, kept with the images that show it, for the inspector.
 */
public final class TileValues {

  /** ImageJ neither saves nor copies such a property. */
  private static final String PROPERTY = "maxmin-values";

  private final String title;
  private final String unit;
  private final Map<Integer, double[]> byTile = new HashMap<>();

  /** Every run makes a new overlay, so this tells whether the numbers still mean the same tiles. */
  private final WeakReference<Overlay> tiles;

  private TileValues(BinMap map, Overlay tiles) {
    title = map.title();
    unit = map.unit();
    this.tiles = new WeakReference<>(tiles);
    Table table = map.table();
    int[] at = Stream.of("Tile", "Value", "Error").mapToInt(table.columns()::indexOf).toArray();
    table.forEachRow(row -> byTile.put((int) row[at[0]], new double[] {row[at[1]], row[at[2]]}));
  }

  /** Keeps a map in the tiles of an overlay with each of some images that is not null. */
  public static void attach(BinMap map, Overlay tiles, ImagePlus... images) {
    TileValues values = new TileValues(map, tiles);
    Arrays.stream(images).filter(Objects::nonNull).forEach(it -> it.setProperty(PROPERTY, values));
  }

  /** Returns the values that an image has for the tiles that another has now. */
  public static Optional<TileValues> on(ImagePlus image, ImagePlus tiled) {
    return Optional.ofNullable(image.getProperty(PROPERTY))
        .map(TileValues.class::cast)
        .filter(
            values -> tiled.getOverlay() != null && tiled.getOverlay().equals(values.tiles.get()));
  }

  /** Returns a tile's value in words. */
  public String describe(int tile) {
    double[] figures = byTile.getOrDefault(tile, new double[] {Double.NaN, Double.NaN});
    return title + ": " + text(figures[0], figures[1], unit);
  }

  /** Returns a value and its error, to the error's second digit. */
  public static String text(double value, double error, String unit) {
    if (!Double.isFinite(value)) {
      return "no answer";
    }
    String after = unit.isEmpty() ? "" : " " + unit;
    if (!Double.isFinite(error) || error <= 0) {
      return Numbers.rounded(value) + after;
    }
    int decimals = (int) Math.max(0, 1 - Math.floor(Math.log10(error)));
    String number = "%." + decimals + "f";
    return String.format(Locale.ROOT, number + " \u00b1 " + number, value, error) + after;
  }
}
