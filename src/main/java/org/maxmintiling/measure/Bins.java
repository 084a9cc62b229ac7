package org.maxmintiling.measure;

import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Numbered sets of pixels that do not overlap, to sum and paint in. They are either whole
 * rectangles that cover a box, or have any shape and lie somewhere in it. Places count from the
 * box's corner.
 */
public final class Bins {

  private final Box box;
  private final Rectangles bounds;

  /** Null where the bins are their whole rectangles. */
  private final PixelRuns shapes;

  private final IntUnaryOperator numbers;

  /** Null where the bins belong to no objects. */
  private final int[] objects;

  private Bins(
      Box box, Rectangles bounds, PixelRuns shapes, IntUnaryOperator numbers, int[] objects) {
    this.box = box;
    this.bounds = bounds;
    this.shapes = shapes;
    this.numbers = numbers;
    this.objects = objects;
  }

  /** Returns rectangles that cover a box of the image, ordered by top, then left, as bins. */
  public static Bins ofCover(Box box, Rectangles cover, IntUnaryOperator numbers) {
    return new Bins(box, cover, null, numbers, null);
  }

  /**
   * Returns bins of any shape, none of them empty, in a box of the image.
   *
   * @param objects the label of each bin's object, or null
   */
  public static Bins ofShapes(Box box, PixelRuns shapes, IntUnaryOperator numbers, int[] objects) {
    Rectangles bounds = new Rectangles();
    for (int bin = 0; bin < shapes.size(); bin++) {
      Box around = shapes.bounds(bin);
      bounds.add(around.x0, around.y0, around.x1, around.y1);
    }
    return new Bins(box, bounds, shapes, numbers, objects);
  }

  /** Returns the box, in the image's pixels. */
  public Box box() {
    return box;
  }

  /** Returns the number of bins. */
  public int size() {
    return bounds.size();
  }

  /** Returns the smallest rectangle around each bin. Do not change them. */
  public Rectangles bounds() {
    return bounds;
  }

  /** Returns the number by which users know a bin. */
  public int number(int bin) {
    return numbers.applyAsInt(bin);
  }

  /** Returns whether each bin belongs to an object. */
  public boolean hasObjects() {
    return objects != null;
  }

  /** Returns the label of a bin's object. */
  public int object(int bin) {
    return objects[bin];
  }

  /** Returns the number of pixels in a bin, masked or not. */
  public long area(int bin) {
    return shapes == null ? bounds.area(bin) : shapes.area(bin);
  }

  /** Gives each run of a bin's pixels, masked or not. */
  public void forEachRun(int bin, PixelRuns.RunAction action) {
    if (shapes != null) {
      shapes.forEach(bin, action);
      return;
    }
    for (int y = bounds.y0(bin); y < bounds.y1(bin); y++) {
      action.accept(y, bounds.x0(bin), bounds.x1(bin));
    }
  }

  /** Returns the bin that holds a pixel of the image, if one does. It tries each in turn. */
  public OptionalInt at(int column, int row) {
    int x = column - box.x0;
    int y = row - box.y0;
    return IntStream.range(0, size())
        .filter(i -> y >= bounds.y0(i) && y < bounds.y1(i) && x >= bounds.x0(i) && x < bounds.x1(i))
        .filter(i -> shapes == null || shapes.contains(i, x, y))
        .findFirst();
  }

  /** Returns each bin's rectangle in the image, with its unmasked pixels and their exact sum. */
  public WeighedTiles sum(Weights values, Work work) {
    if (shapes == null) {
      return WeighedTiles.of(values, bounds, work).at(box.x0, box.y0);
    }
    double[] sums = new double[size()];
    long[] leftOut = new long[size()];
    visit(values, () -> new WeighedTiles.Adder(bounds, sums, leftOut, this::area), work);
    return WeighedTiles.of(bounds, sums, leftOut).at(box.x0, box.y0);
  }

  /** Shows a visitor the pixels of each bin in turn, with one visitor a thread. */
  void visit(Weights values, Supplier<TileScan.Visitor> visitors, Work work) {
    if (shapes == null) {
      TileScan.visit(values, bounds, visitors, work);
    } else {
      TileScan.visit(values, size(), shapes::forEach, visitors, work);
    }
  }
}
