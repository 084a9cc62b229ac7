package org.maxmintiling.weights;

import java.util.Arrays;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The objects of a label image within a selection, by rising label and from the selection's corner.
 */
public final class LabelMap {

  private final int[] labels;
  private final PixelRuns pixels;

  private LabelMap(PixelRuns pixels, int[] labels) {
    this.labels = labels;
    this.pixels = pixels;
  }

  /**
   * Reads the plane of a label image at a stack index. 0 and NaN are outside every object.
   *
   * @throws TilingException if a label is negative or not a whole number
   */
  public static LabelMap of(PlaneStack image, int index, Selection selection, Work work) {
    Box box = selection.bounds();
    Filters.Place place =
        Filters.Place.from(box.x0, box.y0, image.shape().planes() > 1 ? " of slice " + index : "");
    return of(selection.cut(image.plane(index)), place, work);
  }

  /** Reads all of a plane of labels, whose pixels have these names. */
  static LabelMap of(Weights labels, Filters.Place place, Work work) {
    PixelRuns.Builder runs =
        RowBands.scan(
            labels.width(),
            labels.height(),
            (top, bottom) -> read(labels, top, bottom, place),
            PixelRuns.Builder::plus,
            work);
    int[] keys = runs.keys();
    return new LabelMap(runs.build(keys), keys);
  }

  private static PixelRuns.Builder read(Weights labels, int top, int bottom, Filters.Place place) {
    Weights.Reader reader = labels.reader();
    PixelRuns.Builder runs = new PixelRuns.Builder();
    double[] row = new double[labels.width()];
    for (int y = top; y < bottom; y++) {
      reader.read(0, y, row.length, row);
      int end;
      for (int x = 0; x < row.length; x = end) {
        end = x + 1;
        while (end < row.length && row[end] == row[x]) {
          end++;
        }
        if (Math.abs(row[x]) > 0) {
          runs.add(label(row[x], place, x, y), y, x, end);
        }
      }
    }
    return runs;
  }

  /**
   * Returns an object for each set of pixels. Labels rise, and pieces of one object share theirs.
   */
  public static LabelMap of(PixelRuns pixels, int[] labels) {
    return new LabelMap(pixels, labels);
  }

  private static int label(double value, Filters.Place place, int x, int y) {
    if (value < 1 || value != (int) value) {
      throw new TilingException(
          "The label at "
              + place.name(x, y)
              + " is "
              + Numbers.pixelText(value)
              + ", but labels must be whole numbers from 1, with 0 for the rest."
              + (value == Math.rint(value)
                  ? ""
                  : " Was the label image resized with interpolation?"));
    }
    return (int) value;
  }

  /** Returns the number of objects. */
  public int size() {
    return labels.length;
  }

  /** Returns an object's label. */
  public int label(int object) {
    return labels[object];
  }

  /** Returns an object with a label, or a negative number if there is none. */
  public int find(int label) {
    return Arrays.binarySearch(labels, label);
  }

  /** Returns each object's pixels. */
  public PixelRuns pixels() {
    return pixels;
  }
}
