package org.maxmintiling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.ImgPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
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
 * <p>No image is changed. A companion image has the image's width and height, and is laid on it
 * corner to corner. It has one plane, which serves all; or the image's own axes; or some of them,
 * such as one plane for each channel. One that does not fit, or fits in two ways, throws {@link
 * TilingException}.
 */
public final class Input {

  private final Observation observation;

  /** The letters of the image's dimensions, or null if the caller gave none. */
  private final String axes;

  /** Null for an image. */
  private final PointCells cells;

  final long left;
  final long top;

  private Input(Observation observation, String axes, PointCells cells, long left, long top) {
    this.observation = observation;
    this.axes = axes;
    this.cells = cells;
    this.left = left;
    this.top = top;
  }

  /** Takes an image whose axes are XY, XYZ, XYCZ or XYCZT. NaN pixels are masked. */
  public static Input of(RandomAccessibleInterval<? extends RealType<?>> image) {
    return of(ImgPlanes.of(image), null);
  }

  /**
   * Takes an image with named axes, such as "XYE" for a cube or "TXYC". A companion with as many
   * dimensions has the same axes, and may have length 1 along any but X and Y.
   *
   * @param axes a letter for each dimension: X, Y, C for channels, Z, T, or E for an energy, a
   *     wavelength or a delay
   */
  public static Input of(RandomAccessibleInterval<? extends RealType<?>> image, String axes) {
    return of(ImgPlanes.of(image, axes), axes.toUpperCase(Locale.ROOT));
  }

  private static Input of(PlaneStack planes, String axes) {
    long left = (long) planes.shape().axis(Dimension.X).start();
    long top = (long) planes.shape().axis(Dimension.Y).start();
    return new Input(Observation.of(planes, left, top), axes, null, left, top);
  }

  /**
   * Sums points in square cells whose borders lie at whole multiples of their size, and keeps only
   * the occupied ones. Tiles count cells from the grid's corner; a result's calibrated columns are
   * in the points' own units.
   *
   * @param weights each point's weight, or null for 1
   */
  public static Input ofPoints(double[] xs, double[] ys, double[] weights, double cellSize) {
    return ofPoints(xs, ys, null, weights, cellSize, cellSize);
  }

  /** Sums points in three dimensions, in cells that have a depth of their own. */
  public static Input ofPoints(
      double[] xs, double[] ys, double[] zs, double[] weights, double cellSize, double cellDepth) {
    if (Stream.of(ys, zs, weights).anyMatch(array -> array != null && array.length != xs.length)) {
      throw new TilingException(
          "The arrays of x, y"
              + (zs == null ? "" : ", z")
              + " and any weights differ in length. Give one value of each for every point.");
    }
    requireSize("cell", cellSize);
    requireSize("cell", cellDepth);
    PointCollector points =
        new PointCollector(
            GridAxis.ofMultiples(cellSize, false), GridAxis.ofMultiples(cellSize, false), false);
    if (zs != null) {
      points.withDepth(GridAxis.ofMultiples(cellDepth, false));
    }
    for (int i = 0; i < xs.length; i++) {
      points.add(xs[i], ys[i], zs == null ? 0 : zs[i], 0, weights == null ? 1 : weights[i], 0, 0);
    }
    return of(points.finish());
  }

  private static Input of(PointCells cells) {
    return new Input(cells.observation(), null, cells, 0, 0);
  }

  /**
   * Sets the size of a pixel or a cell, for the calibrated columns and the spread. The origin stays
   * at the same pixel. The default for an image is 1 by 1.
   */
  public Input withPixelSize(double width, double height) {
    return withSize(Dimension.X, width).withSize(Dimension.Y, height);
  }

  private Input withSize(Dimension dimension, double size) {
    requireSize("pixel", size);
    Axis axis = observation.shape().axis(dimension);
    double step = Math.copySign(size, axis.step());
    return step == axis.step()
        ? this
        : with(observation.with(dimension, axis.scaled(step, axis.unit()).at(axis.origin(), 0)));
  }

  /**
   * Calibrates an axis. The planes of an XYZ image whose axes were not named take any letter.
   *
   * @param axis X, Y, C, Z, T or E
   * @param start where the first pixel begins, or where the first plane lies
   * @param unit such as "um", "ns" or "keV", or "" for none
   */
  public Input withAxis(char axis, double step, double start, String unit) {
    if (step == 0 || !Double.isFinite(step) || !Double.isFinite(start)) {
      throw new TilingException(
          "A step of "
              + Numbers.text(step)
              + " from "
              + Numbers.text(start)
              + " cannot be used: both must be finite, and the step not 0.");
    }
    char letter = Character.toUpperCase(axis);
    if ("XYCZTE".indexOf(letter) >= 0) {
      Axis.Kind kind = Axis.Kind.valueOf(String.valueOf(letter));
      for (Dimension dimension : Dimension.values()) {
        Axis.Kind own = observation.shape().axis(dimension).kind();
        boolean exists = observation.shape().length(dimension) > 1 || "XYZ".indexOf(letter) >= 0;
        if ((own == kind && exists) || (own == Axis.Kind.PLANES && letter != 'C')) {
          return with(observation.with(dimension, Axis.of(kind).scaled(step, unit).at(0, start)));
        }
      }
    }
    throw new TilingException(
        "The input has no axis '" + axis + "'. Name its axes with Input.of(image, axes).");
  }

  /**
   * Uses only the pixels at which a mask is neither 0 nor NaN. It may have a plane for each plane.
   */
  public Input withMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
    return with(observation.with(Selection.of(observation.shape().box())).withMask(planes(mask)));
  }

  /** Masks the pixels whose flag is not 0, or has one of the bits that the settings give. */
  public Input withFlags(RandomAccessibleInterval<? extends RealType<?>> flags) {
    return with(Companion.FLAGS, flags);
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

  /** Gives the values whose weighted mean a map takes. */
  public Input withValues(RandomAccessibleInterval<? extends RealType<?>> values) {
    return with(Companion.VALUES, values);
  }

  /** Gives decays of a known lifetime, of any width and height, to calibrate a phasor. */
  public Input withReference(RandomAccessibleInterval<? extends RealType<?>> reference) {
    return with(Companion.REFERENCE, reference);
  }

  Source source() {
    Source source = Source.of("", observation);
    if (cells != null && cells.outside() > 0) {
      source
          .remarks()
          .warn(
              "The points in "
                  + Numbers.count(cells.outside(), "cell")
                  + " lie outside the tiles, and were left out.");
    }
    return source;
  }

  /**
   * Returns points on the grid of another input, to measure them in its tiles; an image as it is.
   */
  Input onGridOf(Input tiled) {
    if (cells == null) {
      return this;
    }
    StackShape grid = (tiled.cells == null ? tiled.observation : tiled.cells.observation()).shape();
    if (cells.liesOn(grid)) {
      return this;
    }
    Selection selection = observation.selection();
    if (!observation.companions().isEmpty()
        || !selection.outside().isEmpty()
        || !selection.bounds().equals(observation.shape().box())) {
      throw new TilingException(
          "The points span another grid than the tiles do, so a mask or an image that was laid on them cannot follow. Measure them without it.");
    }
    PointCells moved = cells.onGridOf(grid);
    return new Input(moved.observation(), null, moved, tiled.left, tiled.top);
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
    return with(observation.with(role, planes(image)));
  }

  private PlaneStack planes(RandomAccessibleInterval<? extends RealType<?>> companion) {
    int count = companion.numDimensions();
    if (axes == null || count > axes.length() || count < 2) {
      return ImgPlanes.of(companion);
    }
    if (count > 2 && count < axes.length()) {
      throw new TilingException(
          "A companion image has "
              + count
              + " dimensions, so it is not known which of the axes "
              + axes
              + " they are. Give it X and Y alone, or all "
              + axes.length()
              + ", with length 1 along any that it lacks.");
    }
    return ImgPlanes.of(companion, count == 2 ? axes.replaceAll("[^XY]", "") : axes);
  }

  private Input with(Observation changed) {
    return new Input(changed, axes, cells, left, top);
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
