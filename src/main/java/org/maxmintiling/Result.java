package org.maxmintiling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.real.FloatType;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Mention;

/**
 * All that a run found, as Fiji and the shell give it: the tiles with their table, the figures of
 * the summary, and label and mean images. It keeps its input.
 */
public final class Result {

  final Run run;
  final Input input;

  Result(Run run, Input input) {
    this.run = run;
    this.input = input;
  }

  /**
   * Returns the tiles of all planes, in the order of the table and in the image's coordinates. With
   * objects, each is the rectangle around a bin, whose other pixels it counts as masked.
   */
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>(run.size());
    Box box = run.bounds();
    run.planes()
        .forEach(plane -> tiles.addAll(plane.tiles().at(input.left + box.x0, input.top + box.y0)));
    return Collections.unmodifiableList(tiles);
  }

  /** Returns the names of the tile table's columns. */
  public List<String> columns() {
    return new TileTable(run).columns();
  }

  /**
   * Returns a column of the tile table, such as {@code XM}, {@code Spread} or {@code SNR}.
   *
   * @throws TilingException if there is none of that name
   */
  public double[] column(String name) {
    return new TileTable(run).column(name);
  }

  /** Returns the settings, with the tiler that ran. */
  public Settings settings() {
    return run.settings();
  }

  /** Returns the weight or the S/N that every tile reaches, as given or as found. */
  public double floor() {
    return new Summary(run).held().level();
  }

  /** Returns a count that no partition into bins that reach the floor, of any shape, passes. */
  public long upperBound() {
    return new Summary(run).upperBound();
  }

  /** Returns the RMS distance of the weight from the centres of its tiles. Lower is sharper. */
  public double spread() {
    return new Summary(run).spread();
  }

  /** Returns where the result may mislead, or falls short of what was asked. Show these. */
  public List<String> warnings() {
    return new Summary(run).warnings().stream().map(Mention::asKeys).collect(Collectors.toList());
  }

  /**
   * Returns a new image with each tile's number, from 1, and 0 in the rest. Where planes were tiled
   * separately, its third axis goes through them.
   */
  public RandomAccessibleInterval<IntType> labels() {
    return input.picture(
        "label",
        run.grouping().shape(),
        (group, size) -> ArrayImgs.ints(RunPictures.labels(run, group), size));
  }

  /** Returns a new image like {@link #labels} with each tile's mean, and NaN in the rest. */
  public RandomAccessibleInterval<FloatType> means() {
    return input.picture(
        "mean",
        run.grouping().shape(),
        (group, size) -> ArrayImgs.floats(RunPictures.means(run, group), size));
  }

  @Override
  public String toString() {
    return new Summary(run).headline();
  }
}
