package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.RowFilter;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Option;

/** The flags that make the inputs point tables. */
final class PointFlags {

  @Option(
      names = "--points",
      paramLabel = "X,Y[,WEIGHT]",
      description =
          "Read the inputs as point tables (text, Parquet or FITS events) with these columns. "
              + "Without a header, columns go by number from 1.")
  private String points;

  @Option(
      names = "--cell",
      paramLabel = "SIZE",
      description = "The side of a grid cell for --points, in the table's units.")
  private String cell;

  @Option(
      names = "--cell-centres",
      description = "The points are the centres of a lattice of --cell, such as spaxels.")
  private boolean centres;

  @Option(
      names = "--where",
      paramLabel = "'COLUMN OP VALUE'",
      description =
          "Keep only the points that meet this; repeatable. OP is =, !=, <, <=, > or >=. "
              + "Text takes * as a wildcard.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "Count each value of this column, such as a gene, in each tile.")
  private String group;

  /** Returns whether any of these flags was given. */
  boolean isGiven() {
    return points != null || cell != null || centres || !conditions.isEmpty() || hasGroup();
  }

  boolean hasGroup() {
    return group != null;
  }

  /**
   * Checks the flags, and returns the kind of input that they describe.
   *
   * @param companions the values of flags such as {@code --variance}, which here name columns
   */
  PointSource source(Map<Companion, String> companions) {
    if (points == null && cell == null) {
      throw new TilingException(
          "--where, --group and --cell-centres are for point tables. Add --points and --cell.");
    }
    if (points == null || cell == null) {
      throw new TilingException("--points and --cell go together: give both.");
    }
    String[] columns = columns();
    double size = cellSize();
    PointQuery query = new PointQuery(columns[0], columns[1], size, centres);
    Map<String, String> description = new LinkedHashMap<>();
    description.put("points", String.join(",", columns));
    description.put("cell", Numbers.text(size));
    if (centres) {
      description.put("cellcentres", "true");
    }
    if (columns.length > 2) {
      query.weighedBy(columns[2]);
    }
    noiseAmong(companions)
        .ifPresent(
            form -> {
              query.withNoise(form, companions.get(form));
              description.put(form.name().toLowerCase(Locale.ROOT), companions.get(form));
            });
    if (hasGroup()) {
      query.groupedBy(group);
      description.put("group", group);
    }
    for (String condition : conditions) {
      RowFilter filter = RowFilter.parse(condition);
      query.where(filter);
      description.merge("where", filter.toString(), (earlier, next) -> earlier + " and " + next);
    }
    return new PointSource(query, description, companions.keySet());
  }

  private String[] columns() {
    String[] columns =
        Arrays.stream(points.split(",", -1)).map(String::trim).toArray(String[]::new);
    if (columns.length < 2 || columns.length > 3 || Arrays.asList(columns).contains("")) {
      throw new TilingException(
          "--points " + points + " cannot be used: it must name the columns X,Y or X,Y,WEIGHT.");
    }
    return columns;
  }

  private double cellSize() {
    double size = OptionText.number("--cell " + cell, cell, "a positive number");
    if (size <= 0) {
      throw new TilingException(
          "--cell " + cell + " cannot be used: it must be a positive number.");
    }
    return size;
  }

  private static Optional<Companion> noiseAmong(Map<Companion, String> companions) {
    for (Companion companion : companions.keySet()) {
      if (!companion.isNoise()) {
        throw new TilingException(
            companion.mention() + " is for images. Leave it out, or bin the points first.");
      }
    }
    return Companion.noiseAmong(companions.keySet());
  }
}
