package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.weights.StackShape;

/**
 * Measurements with a row a tile and a column a plane, such as {@code Sum_C2_T15}. A column's name
 * gives each of channel, Z and T that varies along a row. Where planes were tiled separately,
 * columns {@code Z} and {@code T} say which a row belongs to.
 */
final class WideTable implements Table {

  private final Measurements measurements;
  private final StackShape shape;
  private final Grouping grouping;
  private final Map<String, Measurements.Figure> leading = new LinkedHashMap<>();
  private final Map<String, Measurements.Figure> perPlane = new LinkedHashMap<>();

  private final Map<String, Measurements.Figure> last;

  /** The planes of each tiling that has any. */
  private final Collection<List<MeasuredPlane>> byTiling;

  /** Ends each row with some columns that depend on the bin alone. */
  WideTable(Measurements measurements, Map<String, Measurements.Figure> last) {
    this.last = last;
    byTiling =
        measurements.planes().stream()
            .collect(
                Collectors.groupingBy(plane -> plane.bins, LinkedHashMap::new, Collectors.toList()))
            .values();
    this.measurements = measurements;
    shape = measurements.shape();
    grouping = measurements.grouping;
    leading.put("Tile", (plane, bin) -> plane.bins.number(bin));
    if (measurements.hasObjects()) {
      leading.put("Object", (plane, bin) -> plane.bins.object(bin));
    }
    if (grouping.splitsZ()) {
      leading.put("Z", (plane, bin) -> shape.z(shape.position(plane.index)) + 1);
    }
    if (grouping.splitsT()) {
      leading.put("T", (plane, bin) -> shape.t(shape.position(plane.index)) + 1);
    }
    perPlane.put("Sum", MeasuredPlane::sum);
    if (measurements.hasNoise()) {
      perPlane.put("Noise", MeasuredPlane::noise);
    }
    if (measurements.hasExposure()) {
      perPlane.put("Rate", MeasuredPlane::rate);
    }
  }

  @Override
  public String label() {
    return measurements.title;
  }

  @Override
  public List<String> columns() {
    List<String> names = new ArrayList<>(leading.keySet());
    names.add("Pixels");
    for (String figure : perPlane.keySet()) {
      byTiling.iterator().next().forEach(plane -> names.add(figure + suffix(plane.index)));
    }
    names.addAll(last.keySet());
    return names;
  }

  private String suffix(int index) {
    int position = shape.position(index);
    return (shape.channels > 1 ? "_C" + (shape.channel(index) + 1) : "")
        + (shape.slices > 1 && !grouping.splitsZ() && !grouping.isVolume()
            ? "_Z" + (shape.z(position) + 1)
            : "")
        + (shape.frames > 1 && !grouping.splitsT() ? "_T" + (shape.t(position) + 1) : "");
  }

  @Override
  public long rows() {
    return byTiling.stream().mapToLong(planes -> planes.get(0).bins.size()).sum();
  }

  @Override
  public void forEachRow(Consumer<double[]> action) {
    for (List<MeasuredPlane> planes : byTiling) {
      IntStream.range(0, planes.get(0).bins.size()).forEach(bin -> action.accept(row(planes, bin)));
    }
  }

  private double[] row(List<MeasuredPlane> planes, int bin) {
    DoubleStream.Builder row = DoubleStream.builder();
    leading.values().forEach(figure -> row.add(figure.of(planes.get(0), bin)));
    row.add(planes.stream().mapToDouble(plane -> plane.pixels(bin)).max().getAsDouble());
    perPlane.values().forEach(figure -> planes.forEach(plane -> row.add(figure.of(plane, bin))));
    last.values().forEach(figure -> row.add(figure.of(planes.get(0), bin)));
    return row.build().toArray();
  }
}
