package org.maxmintiling;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;

/** Every plane of an image summed in the tiles of a {@link Result}. */
public final class Sums {

  private final Measurements measurements;
  private final Input input;

  Sums(Measurements measurements, Input input) {
    this.measurements = measurements;
    this.input = input;
  }

  /** Returns the names of the columns of a table with a row for each tile in each plane. */
  public List<String> columns() {
    return measurements.table(Layout.LONG).columns();
  }

  /**
   * Returns a column, such as {@code Sum} or {@code Noise}, ordered by plane and then by tile.
   *
   * @throws TilingException if there is none of that name
   */
  public double[] column(String name) {
    return measurements.table(Layout.LONG).column(name);
  }

  /**
   * Returns a new image with each tile's mean, and NaN in the rest. For a stack, its third axis
   * goes through all planes.
   */
  public RandomAccessibleInterval<FloatType> means() {
    return input.picture(
        "binned",
        measurements.shape(),
        (plane, size) -> ArrayImgs.floats(measurements.binned(plane + 1, Paint.MEAN), size));
  }
}
