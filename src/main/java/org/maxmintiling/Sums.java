package org.maxmintiling;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Every plane of an image summed in the tiles of a {@link Result}. */
public final class Sums {

  private final Input input;
  private final Measurements measurements;
  private final Table table;
  private final Remarks remarks = new Remarks();

  Sums(Input input, Run tiled, Settings settings, Progress progress) {
    this.input = input;
    Source source = input.source();
    TileSet tiles = tiled.tileSet();
    Work work = Work.start(progress, settings.threads());
    measurements = Measurements.of("", source.observation(settings), tiles, settings, work);
    remarks.addAll(source.remarks());
    measurements.warnings().forEach(remarks::warn);
    if (tiled.settings().background() > 0 && settings.background() == 0) {
      remarks.warn(
          "The tiles were made with "
              + Key.BACKGROUND.with(tiled.settings().background())
              + ", but these sums have none taken off. Measure with settings that give it.");
    }
    Optional<BinMap> map =
        settings.quantity().map(any -> BinMap.measure(source, tiles, settings, progress));
    map.ifPresent(values -> remarks.addAll(values.remarks()));
    Table sums = measurements.table(Layout.LONG);
    table = map.map(values -> values.appendTo(sums)).orElse(sums);
  }

  /** Returns where the sums may mislead. Show these. */
  public List<String> warnings() {
    return remarks.warnings().stream().map(Mention::asKeys).collect(Collectors.toList());
  }

  /** Returns the names of the columns of a table with a row for each tile in each plane. */
  public List<String> columns() {
    return table.columns();
  }

  /**
   * Returns a column, such as {@code Sum} or {@code Noise}, ordered by plane and then by tile.
   *
   * @throws TilingException if there is none of that name
   */
  public double[] column(String name) {
    return table.column(name);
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
