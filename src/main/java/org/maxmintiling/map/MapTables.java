package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Table;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.Totals;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/** The tables of a map: by bin, by object, and as further columns of another table. */
final class MapTables {

  private final String label;
  private final List<MapLayer> layers;
  private final List<MapColumn> columns;

  MapTables(String label, Estimator estimator, List<MapLayer> layers) {
    this.label = label;
    this.layers = layers;
    columns = MapColumn.of(estimator);
  }

  Table bins() {
    List<String> names = new ArrayList<>(ofBins(layers.get(0)).keySet());
    return new Rows(
        names,
        layers.stream().mapToLong(layer -> layer.bins.size()).sum(),
        action -> {
          for (MapLayer layer : layers) {
            Collection<IntToDoubleFunction> figures = ofBins(layer).values();
            IntStream.range(0, layer.bins.size())
                .mapToObj(bin -> figures.stream().mapToDouble(f -> f.applyAsDouble(bin)).toArray())
                .forEach(action);
          }
        });
  }

  private static Map<String, IntToDoubleFunction> ofBins(MapLayer layer) {
    Bins bins = layer.bins;
    Rectangles bounds = bins.bounds();
    Map<String, IntToDoubleFunction> figures = new LinkedHashMap<>();
    figures.put("Tile", bins::number);
    figures.put("Slice", bin -> layer.slice);
    figures.put("X_px", bin -> bins.box().x0 + bounds.x0(bin));
    figures.put("Y_px", bin -> bins.box().y0 + bounds.y0(bin));
    figures.put("Width_px", bounds::width);
    figures.put("Height_px", bounds::height);
    figures.put("Pixels", bin -> (double) layer.values.weights.pixels(bin));
    figures.put("Weight", layer.values.weights::weight);
    if (bins.hasObjects()) {
      figures.put("Object", bins::object);
    }
    if (bins.isVolume()) {
      figures.put("Z_px", bounds::z0);
      figures.put("Depth_px", bounds::depth);
    }
    figures.putAll(layer.columns());
    return figures;
  }

  /** An object that was too light for a tile still has its row, as it has a value. */
  Table objects(Work work) {
    List<double[]> rows = new ArrayList<>();
    for (MapLayer layer : layers) {
      Map<Integer, Integer> tiles = new HashMap<>();
      IntStream.range(0, layer.bins.size())
          .forEach(bin -> tiles.merge(layer.bins.object(bin), 1, Integer::sum));
      Map<Integer, Totals> objects = new TreeMap<>();
      Areas areas = layer.areas(work);
      for (int area = 0; area < areas.count; area++) {
        Totals totals = layer.values.sums.totals(areas.view(area));
        objects.merge(areas.object(area), totals, Totals::plus);
      }
      objects.forEach(
          (object, totals) -> rows.add(row(layer, object, totals, tiles.getOrDefault(object, 0))));
    }
    List<String> names = withValues(Arrays.asList("Object", "Pixels", "Weight", "Tiles"));
    if (layers.size() > 1) {
      names.add("Slice");
    }
    return new Rows(
        names,
        rows.size(),
        action -> rows.forEach(row -> action.accept(Arrays.copyOf(row, names.size()))));
  }

  private double[] row(MapLayer layer, int object, Totals totals, int tiles) {
    Estimate estimate = layer.values.estimate(totals);
    DoubleStream.Builder row = DoubleStream.builder();
    row.add(object).add((double) totals.pixels()).add(totals.weight()).add(tiles);
    columns.forEach(column -> row.add(column.in(estimate)));
    return row.add(layer.slice).build().toArray();
  }

  /**
   * Returns a table with the columns of each row's bin after its own.
   *
   * @param groupOfSlice the group of planes that holds a stack index
   */
  Table appendedTo(Table table, IntUnaryOperator groupOfSlice) {
    int tile = table.columns().indexOf("Tile");
    int slice = table.columns().indexOf("Slice");
    Map<Integer, List<MapLayer>> byGroup =
        layers.stream().collect(Collectors.groupingBy(layer -> layer.group));
    Function<double[], List<MapLayer>> candidates =
        row ->
            slice < 0 || row[slice] < 1
                ? layers
                : byGroup.getOrDefault(
                    groupOfSlice.applyAsInt((int) row[slice]), Collections.emptyList());
    return new Rows(
        withValues(table.columns()),
        table.rows(),
        action ->
            table.forEachRow(
                row -> action.accept(extended(row, (int) row[tile], candidates.apply(row))))) {
      @Override
      public int columnsBeforeLabel() {
        return table.columnsBeforeLabel();
      }
    };
  }

  private double[] extended(double[] row, int number, List<MapLayer> candidates) {
    double[] longer = Arrays.copyOf(row, row.length + columns.size());
    for (int i = 0; i < columns.size(); i++) {
      MapColumn column = columns.get(i);
      longer[row.length + i] = MapLayer.figure(candidates, number, column.channel, column.isError);
    }
    return longer;
  }

  private List<String> withValues(List<String> first) {
    List<String> names = new ArrayList<>(first);
    columns.forEach(column -> names.add(column.name));
    return names;
  }

  /** A table whose rows a function gives. */
  private class Rows implements Table {
    private final List<String> names;
    private final long count;
    private final Consumer<Consumer<double[]>> source;

    Rows(List<String> names, long count, Consumer<Consumer<double[]>> source) {
      this.names = names;
      this.count = count;
      this.source = source;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public List<String> columns() {
      return new ArrayList<>(names);
    }

    @Override
    public long rows() {
      return count;
    }

    @Override
    public void forEachRow(Consumer<double[]> action) {
      source.accept(action);
    }
  }
}
