package org.maxmintiling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.ImgPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCollector;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * What to tile or measure: an image, a stack or points, with any mask, objects, noise, background
 * and exposure. Immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Input input = Input.of(counts).withVariance(variance).withObjects(cells);
 * }</pre>
 *
 * <p>The axes of an image are XY, XYZ, XYCZ or XYCZT, as ImageJ orders them. No image is copied or
 * changed. A companion image has the image's width and height, and is laid on it corner to corner.
 * It has one plane, which serves all, or one for each of the image's. One that does not fit throws
 * {@link TilingException}.
 */
public final class Input {

  private final Observation observation;
  private final Coordinates coordinates;
  final long left;
  final long top;

  private Input(Observation observation, Coordinates coordinates, long left, long top) {
    this.observation = observation;
    this.coordinates = coordinates;
    this.left = left;
    this.top = top;
  }

  /** Takes an image of two to five dimensions, whose NaN pixels are masked. */
  public static Input of(RandomAccessibleInterval<? extends RealType<?>> image) {
    PlaneStack planes = ImgPlanes.of(image);
    return new Input(
            Observation.of(planes, image.min(0), image.min(1)), null, image.min(0), image.min(1))
        .withPixelSize(1, 1);
  }

  /**
   * Sums points in square cells whose borders lie at whole multiples of their size, and keeps only
   * the occupied ones. Tiles count cells from the grid's corner; a result's calibrated columns are
   * in the points' own units.
   *
   * @param weights each point's weight, or null for 1
   */
  public static Input ofPoints(double[] xs, double[] ys, double[] weights, double cellSize) {
    if (ys.length != xs.length || (weights != null && weights.length != xs.length)) {
      throw new TilingException(
          "The arrays of x, y and any weights differ in length. Give one value of each for every point.");
    }
    requireSize("cell", cellSize);
    PointCollector points =
        new PointCollector(
            GridAxis.ofMultiples(cellSize, false), GridAxis.ofMultiples(cellSize, false), false);
    for (int i = 0; i < xs.length; i++) {
      points.add(xs[i], ys[i], weights == null ? 1 : weights[i], 0);
    }
    Source grid = Source.of("", points.finish());
    return new Input(grid.observation(), grid.coordinates(), 0, 0);
  }

  /** Sets a pixel's size, for the calibrated columns and the spread. The default is 1 by 1. */
  public Input withPixelSize(double width, double height) {
    requireSize("pixel", width);
    requireSize("pixel", height);
    return new Input(
        observation,
        Coordinates.of(
            width, height, x -> ((double) left + x) * width, y -> ((double) top + y) * height),
        left,
        top);
  }

  /** Uses only the pixels at which a mask of one plane is neither 0 nor NaN. */
  public Input withMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
    return with(observation.with(Selection.ofMask(observation.shape(), ImgPlanes.of(mask))));
  }

  /** Tiles each object of a label image on its own. Labels are whole numbers, and 0 is outside. */
  public Input withObjects(RandomAccessibleInterval<? extends RealType<?>> labels) {
    return with(Companion.OBJECTS, labels);
  }

  /** Gives each pixel's noise as a variance. NaN masks the pixel. */
  public Input withVariance(RandomAccessibleInterval<? extends RealType<?>> variance) {
    return with(Companion.VARIANCE, variance);
  }

  /** Gives each pixel's noise as a standard deviation. NaN masks the pixel. */
  public Input withSigma(RandomAccessibleInterval<? extends RealType<?>> sigma) {
    return with(Companion.SIGMA, sigma);
  }

  /** Gives each pixel's noise as one over its variance. 0 or NaN masks the pixel. */
  public Input withInverseVariance(RandomAccessibleInterval<? extends RealType<?>> ivar) {
    return with(Companion.IVAR, ivar);
  }

  /** Takes a background off each pixel, as exact. */
  public Input withBackgroundImage(RandomAccessibleInterval<? extends RealType<?>> background) {
    return with(Companion.BACKGROUNDIMAGE, background);
  }

  /** Masks the pixels with no exposure, and adds rates to the table. */
  public Input withExposure(RandomAccessibleInterval<? extends RealType<?>> exposure) {
    return with(Companion.EXPOSURE, exposure);
  }

  Source source() {
    return new Source("", observation, coordinates, 0);
  }

  /** Returns planes that a painter makes, from 0, as an image that lies where this one does. */
  <T> RandomAccessibleInterval<T> picture(
      String what,
      StackShape shape,
      BiFunction<Integer, long[], RandomAccessibleInterval<T>> painter) {
    RunPictures.requireRoom(what, shape, (double) Float.BYTES * shape.planes());
    List<RandomAccessibleInterval<T>> planes = new ArrayList<>();
    for (int plane = 0; plane < shape.planes(); plane++) {
      planes.add(
          Views.translate(painter.apply(plane, new long[] {shape.width, shape.height}), left, top));
    }
    return planes.size() == 1 ? planes.get(0) : Views.stack(planes);
  }

  private Input with(Companion role, RandomAccessibleInterval<? extends RealType<?>> image) {
    return with(observation.with(role, ImgPlanes.of(image)));
  }

  private Input with(Observation changed) {
    return new Input(changed, coordinates, left, top);
  }

  private static void requireSize(String what, double size) {
    if (!(size > 0 && Double.isFinite(size))) {
      throw new TilingException(
          "A "
              + what
              + " size of "
              + Numbers.text(size)
              + " cannot be used: it must be a positive number.");
    }
  }
}
