package org.maxmintiling;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import org.maxmintiling.run.Engine;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.ImgWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Tiles two-dimensional ImgLib2 images of real values.
 *
 * <pre>{@code
 * Tiling tiling = MaxMinTiling.tile(image, Settings.ofMinWeight(100));
 * for (Tile tile : tiling.tiles()) {
 *   RandomAccessibleInterval<T> bin = Views.interval(image, tile);
 * }
 * }</pre>
 *
 * <p>Pixels are read as doubles, and NaN is a masked pixel. The image is never copied or changed.
 * It is read a few times, by several threads that each have their own {@code RandomAccess}, and
 * must not change meanwhile. Tiles are in the image's coordinates, wherever its minimum lies.
 */
public final class MaxMinTiling {

  private MaxMinTiling() {}

  /**
   * Cuts an image into as many tiles as the algorithm finds that each weigh at least W.
   *
   * @throws TilingException if a pixel is infinite or negative, the total weight is below W, or the
   *     job is too large for the algorithm or the heap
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
    Weights weights =
        Filters.nonNegative(
            ImgWeights.of(image),
            settings.background(),
            settings.negatives() == Negatives.ZERO,
            place(image));
    return Engine.tile(Signal.of(weights), settings, Work.start(progress, settings.threads()))
        .at(image.min(0), image.min(1));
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
    Weights values = Filters.finite(ImgWeights.of(image), place(image));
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
    Weights values = Filters.finite(ImgWeights.of(image), place(image));
    Rectangles cover = cover(image, tiles);
    OptionalInt light = Validation.firstBelow(values, cover, minWeight, Work.unwatched());
    if (light.isPresent()) {
      throw new TilingException(
          "The tile at "
              + place(image).name(cover.x0(light.getAsInt()), cover.y0(light.getAsInt()))
              + " weighs less than "
              + Numbers.text(minWeight)
              + ".");
    }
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
