package org.maxmintiling.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.points.RowFilter;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.weights.Companion;

/** The columns of a call's points, each named by its keyword. They are read as a file's are. */
public final class PythonPoints {

  private final Map<String, SharedArray> columns = new HashMap<>();
  private final List<String> bands = new ArrayList<>();

  /** These stay NaN if the points go onto a grid that exists. */
  private double cell = Double.NaN;

  private double cellDepth = Double.NaN;
  private boolean centres;

  /** Takes the array of a keyword. */
  public void setColumn(String keyword, SharedArray array) {
    columns.put(keyword, array);
  }

  /** Adds a band, of the points at which an array is not 0. */
  public void addBand(SharedArray members) {
    String name = "band" + (bands.size() + 1);
    columns.put(name, members);
    bands.add(name + "!=0");
  }

  /** Takes the sides of a cell as text, and whether the points are the centres of a lattice. */
  public void setCell(String side, String depth, boolean atCentres) {
    cell = OptionText.positive("cell=" + side, side);
    cellDepth = OptionText.positive("cell_z=" + depth, depth);
    centres = atCentres;
  }

  int size() {
    return Math.toIntExact(columns.get("x").shape()[0]);
  }

  boolean hasDepth() {
    return columns.containsKey("z");
  }

  PointTables open() {
    PointQuery query = new PointQuery("x", "y", cell, centres);
    given("z").forEach(name -> query.inDepth(name, cellDepth));
    given("weight").forEach(query::weighedBy);
    given("values").forEach(query::withValues);
    given("objects").forEach(query::withObjects);
    given("where", "mask").forEach(name -> query.where(RowFilter.parse(name + "!=0")));
    List<Option> noises =
        given("variance", "sigma", "ivar").map(Keywords::option).collect(Collectors.toList());
    Companion.noiseAmong(
        noises.stream().map(noise -> noise.companion().get()).collect(Collectors.toList()));
    noises.forEach(noise -> query.withNoise(noise.companion().get(), Keywords.of(noise)));
    if (!bands.isEmpty()) {
      query.inBands(String.join(",", bands));
    }
    return PointTables.of(chosen -> new SharedColumns(columns, chosen), query);
  }

  private Stream<String> given(String... keywords) {
    return Stream.of(keywords).filter(columns::containsKey);
  }
}
