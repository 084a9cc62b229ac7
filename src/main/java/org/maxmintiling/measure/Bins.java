package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Numbered sets of pixels that do not overlap, each with its object, and what was left out of them.
 * They are either whole rectangles that cover a box, or have any shape and lie somewhere in it.
 * Places count from the box's corner. Immutable.
 *
 * <p>Bins of a volume span slices. They sum weights that are stacked {@link Slices}, and their runs
 * have the rows of that stack; what works on one plane takes a {@link #section}.
 */
public final class Bins {

  private final Box box;
  private final int depth;
  private final Outlines outlines;
  private final IntUnaryOperator numbers;

  /** Null where the bins belong to no objects. */
  private IntUnaryOperator objects;

  private int[] lightObjects = {};
  private long pixelsOfLightObjects;
  private MaskedPixels masked = MaskedPixels.NONE;
  private IntUnaryOperator indicesInVolume = IntUnaryOperator.identity();

  private Bins(Box box, int depth, Outlines outlines, IntUnaryOperator numbers) {
    this.box = box;
    this.depth = depth;
    this.outlines = outlines;
    this.numbers = numbers;
  }

  /** Returns rectangles or boxes that cover a box of the image, in reading order, as bins. */
  public static Bins ofCover(Box box, Rectangles cover, IntUnaryOperator numbers) {
    int depth = cover.slices();
    return new Bins(box, depth, new Outlines(cover), numbers);
  }

  /**
   * Returns flat bins of any shape, none of them empty, in a box of the image.
   *
   * @param objects the label of each bin's object, or null
   */
  public static Bins ofShapes(Box box, PixelRuns shapes, IntUnaryOperator numbers, int[] objects) {
    return new Bins(box, 1, new Outlines(shapes, 0), numbers).in(objects);
  }

  /** Like {@link #ofShapes}, for runs in the stacked slices of a volume. */
  public static Bins ofSolids(
      Box box, int depth, PixelRuns shapes, IntUnaryOperator numbers, int[] objects) {
    return new Bins(box, depth, new Outlines(shapes, box.height()), numbers).in(objects);
  }

  /**
   * Returns each tile's pixels in its object, object by object.
   *
   * @param depth the slices of a volume, or 0 outside one
   * @param tiles those of each object, within its own bounds; none if it is too light
   */
  public static Bins inObjects(
      Box box, int depth, LabelMap objects, List<Rectangles> tiles, int firstNumber, Work work) {
    PixelRuns[] parts = new PixelRuns[objects.size()];
    work.forEach(
        parts.length,
        object -> parts[object] = cut(objects.pixels(), object, tiles.get(object), box.height()));
    PixelRuns shapes = PixelRuns.join(parts);
    int[] labels = new int[shapes.size()];
    for (int object = 0, bin = 0; object < parts.length; bin += parts[object++].size()) {
      Arrays.fill(labels, bin, bin + parts[object].size(), objects.label(object));
    }
    Bins bins =
        depth == 0
            ? ofShapes(box, shapes, bin -> firstNumber + bin, labels)
            : ofSolids(box, depth, shapes, bin -> firstNumber + bin, labels);
    int[] light =
        IntStream.range(0, objects.size()).filter(i -> tiles.get(i).size() == 0).toArray();
    bins.lightObjects = IntStream.of(light).map(objects::label).toArray();
    bins.pixelsOfLightObjects = IntStream.of(light).mapToLong(objects.pixels()::area).sum();
    return bins;
  }

  /** Returns the pixels of one object in each of its tiles, for slices of a height. */
  private static PixelRuns cut(PixelRuns objects, int object, Rectangles tiles, int height) {
    Box face = Slices.face(objects, object, height);
    int front = Slices.front(objects, object, height);
    PixelRuns.Builder runs = new PixelRuns.Builder();
    int[] bins = new int[tiles.size()];
    for (int i = 0; i < bins.length; i++) {
      int bin = i;
      bins[i] = i;
      for (int z = front + tiles.z0(i); z < front + tiles.z1(i); z++) {
        int top = z * height + face.y0 + tiles.y0(i);
        Box tile = Box.ofSize(face.x0 + tiles.x0(i), top, tiles.width(i), tiles.height(i));
        objects.forEachIn(object, tile, (y, x0, x1) -> runs.add(bin, y, x0, x1));
      }
    }
    return runs.build(bins);
  }

  private Bins in(int[] labels) {
    objects = labels == null ? null : bin -> labels[bin];
    return this;
  }

  /** Returns bins of the same shapes, with the object that each one's number stands for. */
  Bins withObjects(IntUnaryOperator objectOfNumber) {
    return new Bins(box, depth, outlines, numbers)
        .in(IntStream.range(0, size()).map(this::number).map(objectOfNumber).toArray());
  }

  /** Returns the same bins, knowing which pixels are masked in the values that gave their sums. */
  public Bins maskedLike(Weights values, WeighedTiles sums) {
    Bins bins = new Bins(box, depth, outlines, numbers);
    bins.objects = objects;
    bins.lightObjects = lightObjects;
    bins.pixelsOfLightObjects = pixelsOfLightObjects;
    bins.masked = MaskedPixels.of(values, this, sums);
    return bins;
  }

  /** Returns the box, in the image's pixels. */
  public Box box() {
    return box;
  }

  /** Returns whether the bins lie in a volume. */
  public boolean isVolume() {
    return outlines.bounds.isVolume();
  }

  /** Returns the number of slices; 1 outside a volume. */
  public int depth() {
    return depth;
  }

  /** Returns the number of bins. */
  public int size() {
    return outlines.bounds.size();
  }

  /** Returns the smallest rectangle or box around each bin. Do not change them. */
  public Rectangles bounds() {
    return outlines.bounds;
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
    return objects.applyAsInt(bin);
  }

  /** Returns what counts in no bin, and why. */
  public LeftOut leftOut() {
    long outlined = IntStream.range(0, size()).mapToLong(this::area).sum();
    return new LeftOut(
        masked.count(), box.area() * depth - outlined, lightObjects, pixelsOfLightObjects);
  }

  /** Returns the number of pixels in a bin, masked or not. */
  public long area(int bin) {
    return outlines.area(bin);
  }

  /** Gives each run of a bin's pixels, masked or not. */
  public void forEachRun(int bin, PixelRuns.RunAction action) {
    outlines.forEachRun(bin, action);
  }

  /** Gives each run of the pixels that count in a bin: those that are not masked. */
  public void forEachPixelRun(int bin, PixelRuns.RunAction action) {
    outlines.forEachRun(bin, masked.skipping(action));
  }

  /** Returns whether the pixels that count in a bin fill its bounds. */
  public boolean isRectangle(int bin) {
    long[] pixels = {0};
    forEachPixelRun(bin, (y, x0, x1) -> pixels[0] += x1 - x0);
    return pixels[0] == bounds().area(bin);
  }

  /** Returns the flat bin that holds a pixel of the image, if one does. It tries each in turn. */
  public OptionalInt at(int column, int row) {
    return IntStream.range(0, size())
        .filter(bin -> outlines.contains(bin, column - box.x0, row - box.y0))
        .findFirst();
  }

  /**
   * Returns the parts of the bins in one slice, from 0, as flat bins with the same numbers and
   * objects. Flat bins are their own section.
   */
  public Bins section(int z) {
    if (!isVolume()) {
      return this;
    }
    int[] crossing = outlines.crossing(z);
    Bins section = new Bins(box, 1, outlines.section(z, crossing), bin -> number(crossing[bin]));
    section.objects = objects == null ? null : bin -> object(crossing[bin]);
    section.masked = masked.rows(z * box.height(), box.height());
    section.indicesInVolume = bin -> crossing[bin];
    return section;
  }

  /** Returns the index that a bin of a {@link #section} has among the bins it was cut from. */
  public int indexInVolume(int bin) {
    return indicesInVolume.applyAsInt(bin);
  }

  /** Paints slice z into a row-major plane of the whole image, and leaves its other pixels. */
  public void paint(float[] plane, int planeWidth, int z, IntToDoubleFunction valueOfBin) {
    Bins flat = section(z);
    for (int bin = 0; bin < flat.size(); bin++) {
      float value = (float) valueOfBin.applyAsDouble(flat.indexInVolume(bin));
      flat.forEachPixelRun(
          bin,
          (y, x0, x1) -> {
            int row = (box.y0 + y) * planeWidth + box.x0;
            Arrays.fill(plane, row + x0, row + x1, value);
          });
    }
  }

  /** Paints each bin with its number. */
  public void paintNumbers(int[] plane, int planeWidth, int z) {
    Bins flat = section(z);
    for (int bin = 0; bin < flat.size(); bin++) {
      int number = flat.number(bin);
      flat.forEachPixelRun(
          bin,
          (y, x0, x1) -> {
            int row = (box.y0 + y) * planeWidth + box.x0;
            Arrays.fill(plane, row + x0, row + x1, number);
          });
    }
  }

  /** Returns each bin's rectangle in the image, with its unmasked pixels and their exact sum. */
  public WeighedTiles sum(Weights values, Work work) {
    if (outlines.fillBounds()) {
      return WeighedTiles.of(values, bounds(), work).at(box.x0, box.y0);
    }
    double[] sums = new double[size()];
    long[] leftOut = new long[size()];
    visit(values, () -> new WeighedTiles.Adder(bounds(), sums, leftOut, this::area), work);
    return WeighedTiles.of(bounds(), sums, leftOut).at(box.x0, box.y0);
  }

  /** Shows a visitor the pixels of each bin in turn, with one visitor a thread. */
  public void visit(Weights values, Supplier<TileScan.Visitor> visitors, Work work) {
    if (outlines.fillBounds()) {
      TileScan.visit(values, bounds(), visitors, work);
    } else {
      TileScan.visit(values, size(), outlines::forEachRun, visitors, work);
    }
  }
}
