package org.maxmintiling;

import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.work.Numbers;

/**
 * A quantity in bins: each bin's value with its error, and the pictures of them. Images lie where
 * the input does, and are NaN where it is masked or has no answer. Where there are several planes,
 * a third axis goes through them, channel first: a phasor has the three channels value, G and S.
 */
public final class MapResult {

  private final MapRun mapping;
  private final Input input;

  MapResult(MapRun mapping, Input input) {
    this.mapping = mapping;
    this.input = input;
  }

  /**
   * Returns the bins. Their table has {@code Value} and {@code Error}, and their warnings are the
   * map's too.
   */
  public Result bins() {
    return new Result(mapping.run(), input);
  }

  /** Returns the unit of the values, such as "ns", or "" if they have none. */
  public String unit() {
    return mapping.map().unit();
  }

  /** Returns a new image with each bin's value. */
  public RandomAccessibleInterval<FloatType> values() {
    return picture("map", mapping.map()::values);
  }

  /** Returns a new image with each bin's error: one standard deviation. */
  public RandomAccessibleInterval<FloatType> errors() {
    return picture("error", mapping.map()::errors);
  }

  /**
   * Returns a new image of the smooth map. It is for looking at: its pixels are not independent,
   * and it has no errors.
   *
   * @throws org.maxmintiling.work.TilingException for a volume, which has none
   */
  public RandomAccessibleInterval<FloatType> smooth() {
    return picture("smooth", mapping.map()::smooth);
  }

  /**
   * Returns a column of the table of whole objects or pieces: {@code Object}, {@code Pixels},
   * {@code Weight}, {@code Tiles}, {@code Value} or {@code Error}. It is empty if there are none.
   */
  public double[] objectColumn(String name) {
    return mapping.map().objects().map(table -> table.column(name)).orElse(new double[0]);
  }

  private RandomAccessibleInterval<FloatType> picture(String what, IntFunction<float[]> planes) {
    return input.picture(
        what,
        mapping.map().shape(),
        (plane, size) -> ArrayImgs.floats(planes.apply(plane + 1), size));
  }

  @Override
  public String toString() {
    return mapping.map().caption() + " in " + Numbers.count(mapping.map().size(), "tile");
  }
}
