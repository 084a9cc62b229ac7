package org.maxmintiling;

import java.util.Collections;
import java.util.List;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.run.Recheck;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Tiles ImgLib2 images of real values, and points.
 *
 * <pre>{@code
 * Tiling tiling = MaxMinTiling.tile(image, Settings.ofMinWeight(100));
 * for (Tile tile : tiling.tiles()) {
 *   RandomAccessibleInterval<T> bin = Views.interval(image, tile);
 * }
 * }</pre>
 *
 * <p>{@code tile} cuts one plane and gives just its tiles. {@link #run} is all that Fiji and the
 * shell do: stacks, masks, objects, noise, the table and result images.
 *
 * <p>Pixels are read as doubles, and NaN is a masked pixel. The image is never changed. A lazy one
 * is read by blocks, by several threads that each have their own {@code RandomAccess}, and must not
 * change meanwhile. Tiles are in the image's coordinates, wherever its minimum lies.
 */
public final class MaxMinTiling {

  private MaxMinTiling() {}

  /**
   * Cuts an image into as many tiles as the algorithm finds that each weigh at least W.
   *
   * @throws TilingException if a pixel is infinite or negative, the whole image is below the floor,
   *     or the job is too large for the algorithm or the heap
   */
  public static Tiling tile(
      RandomAccessibleInterval<? extends RealType<?>> image, Settings settings) {
    return tile(image, settings, Progress.NONE);
  }

  /**
   * Tiles an image, with progress and cancellation.
   *
   * @throws TilingException as {@link #tile(RandomAccessibleInterval, Settings)} does
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Tiling tile(
      RandomAccessibleInterval<? extends RealType<?>> image, Settings settings, Progress progress) {
    return Run.tilingOf(plane(image), settings, progress).at(image.min(0), image.min(1));
  }

  /**
   * Runs as Fiji and the shell do. A stack needs {@link Settings#withPlanes}, and several channels
   * need {@link Settings#withChannel} or {@link Settings#withChannels}.
   *
   * @param progress {@link Progress#NONE}, if nobody watches
   * @throws TilingException if the input or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Result run(Input input, Settings settings, Progress progress) {
    return new Result(Run.of(input.source(), settings, progress), input);
  }

  /**
   * Maps the settings' {@link Settings#withQuantity quantity}. Unless they say otherwise, planes
   * are summed and the tiler is guided. The floor holds for all the counts that the quantity uses.
   *
   * @throws TilingException if the input or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static MapResult map(Input input, Settings settings, Progress progress) {
    return new MapResult(MapRun.of(input.source(), settings, progress), input);
  }

  /**
   * Sums every plane of an input in the tiles of a result. An image has their size, and points
   * count where they lie. Values count as they are, less any background image. The tiles keep their
   * own mask and objects.
   *
   * @param threads the most threads to use; with 1, the image is read on the calling thread alone
   * @throws TilingException if the tiles do not fit the input, or a pixel is infinite
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Sums measure(Input input, Result tiles, int threads, Progress progress) {
    return measure(input, tiles, Settings.ofTiles(1).withThreads(threads), progress);
  }

  /**
   * Measures with the background, window, bands, flag bits, noise and gaps of some settings. If
   * they have a quantity, the table also has its {@code Value} and {@code Error} in each tile.
   * Their floor and tiler play no part.
   */
  public static Sums measure(Input input, Result tiles, Settings settings, Progress progress) {
    return new Sums(input.onGridOf(tiles.input), tiles.run, settings, progress);
  }

  /**
   * Sums any image, such as one plane of a stack, in tiles that cover it. Values count as they are,
   * negative ones too.
   *
   * @return the tiles with this image's weights, ordered by top, then left
   * @throws TilingException if the tiles do not cover the image exactly once, or a pixel is
   *     infinite
   */
  public static List<Tile> measure(
      RandomAccessibleInterval<? extends RealType<?>> image, List<? extends Interval> tiles) {
    Weights values = NetPlanes.asTheyAre(plane(image).observation()).plane(1).values();
    return Collections.unmodifiableList(
        WeighedTiles.of(values, cover(image, tiles), Work.unwatched())
            .at(image.min(0), image.min(1)));
  }

  /**
   * Checks that tiles from any source cover an image exactly once, and that the exact sum of the
   * image's values in each is at least {@code minWeight}.
   *
   * @throws TilingException naming the first fault
   */
  public static void validate(
      RandomAccessibleInterval<? extends RealType<?>> image,
      List<? extends Interval> tiles,
      double minWeight) {
    Recheck.values(plane(image), cover(image, tiles), minWeight);
  }

  /**
   * Checks that a tiling covers an image exactly once and reaches its floor, on the weights that
   * its own settings give: with their background off, for example.
   *
   * @throws TilingException naming the first fault
   */
  public static void validate(
      RandomAccessibleInterval<? extends RealType<?>> image, Tiling tiling) {
    Recheck.cover(
        plane(image),
        tiling.settings(),
        cover(image, tiling.tiles()),
        tiling.snr().orElse(tiling.floor()));
  }

  /**
   * Checks each plane and object of a result against an input, with the settings that made it.
   *
   * @throws TilingException naming the first fault
   */
  public static void validate(Input input, Result result) {
    Recheck.run(input.source(), result.run);
  }

  private static Source plane(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() != 2) {
      throw new TilingException(
          "The image has "
              + image.numDimensions()
              + " dimensions, but this method takes 2. Pick a plane with Views.hyperSlice, or pass a stack as an Input.");
    }
    return Input.of(image).source();
  }

  private static Rectangles cover(Interval image, List<? extends Interval> tiles) {
    Rectangles rectangles = new Rectangles();
    for (Interval tile : tiles) {
      if (tile.numDimensions() != 2
          || Intervals.isEmpty(tile)
          || !Intervals.contains(image, tile)) {
        throw new TilingException(
            "The tile "
                + Intervals.toString(tile)
                + " is not a rectangle inside the image, "
                + Intervals.toString(image)
                + ".");
      }
      int x = (int) (tile.min(0) - image.min(0));
      int y = (int) (tile.min(1) - image.min(1));
      rectangles.add(x, y, x + (int) tile.dimension(0), y + (int) tile.dimension(1));
    }
    int width = (int) image.dimension(0);
    int height = (int) image.dimension(1);
    Rectangles ordered = rectangles.inReadingOrder(width, height);
    Validation.requireCover(ordered, width, height, place(image));
    return ordered;
  }

  private static Filters.Place place(Interval image) {
    return Filters.Place.from(image.min(0), image.min(1), "");
  }
}
