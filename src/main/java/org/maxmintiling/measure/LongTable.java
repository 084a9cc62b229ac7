package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.maxmintiling.weights.StackShape;

/** Measurements with a row for each tile in each plane, ordered by slice, then as the tiles are. */
final class LongTable implements Table {

  private final Measurements measurements;
  private final Map<String, Measurements.Figure> columns = new LinkedHashMap<>();

  /** Ends each row with some columns that depend on the bin alone. */
  LongTable(Measurements measurements, Map<String, Measurements.Figure> last) {
    this.measurements = measurements;
    StackShape shape = measurements.shape();
    boolean isVolume = measurements.grouping.isVolume();
    columns.put("Tile", (plane, bin) -> plane.bins.number(bin));
    columns.put("Slice", (plane, bin) -> plane.index);
    columns.put("Sum", MeasuredPlane::sum);
    columns.put("Mean", (plane, bin) -> plane.sum(bin) / plane.area(bin));
    columns.put("Pixels", MeasuredPlane::pixels);
    columns.put("Channel", (plane, bin) -> shape.channel(plane.index) + 1);
    columns.put("Z", (plane, bin) -> isVolume ? 0 : shape.z(shape.position(plane.index)) + 1);
    columns.put("T", (plane, bin) -> shape.t(shape.position(plane.index)) + 1);
    if (measurements.hasObjects()) {
      columns.put("Object", (plane, bin) -> plane.bins.object(bin));
    }
    if (measurements.hasNoise()) {
      columns.put("Noise", MeasuredPlane::noise);
    }
    if (measurements.hasExposure()) {
      columns.put("Rate", MeasuredPlane::rate);
    }
    columns.putAll(last);
  }

  @Override
  public String label() {
    return measurements.title;
  }

  @Override
  public int columnsBeforeLabel() {
    return columns().indexOf("Pixels") + 1;
  }

  @Override
  public List<String> columns() {
    return new ArrayList<>(columns.keySet());
  }

  @Override
  public long rows() {
    return measurements.size();
  }

  @Override
  public void forEachRow(Consumer<double[]> action) {
    List<Measurements.Figure> figures = new ArrayList<>(columns.values());
    for (MeasuredPlane plane : measurements.planes()) {
      for (int bin = 0; bin < plane.bins.size(); bin++) {
        double[] row = new double[figures.size()];
        for (int column = 0; column < row.length; column++) {
          row[column] = figures.get(column).of(plane, bin);
        }
        action.accept(row);
      }
    }
  }
}
