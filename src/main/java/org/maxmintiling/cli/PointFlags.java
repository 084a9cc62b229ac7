package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.RowFilter;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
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
      description =
          "The side of a grid cell for --points, in the table's units. For apply, the tiles give it.")
  private String cell;

  @Option(
      names = "--z",
      paramLabel = "COLUMN",
      description = "The points' third coordinate. The tiles are then boxes.")
  private String z;

  @Option(
      names = "--cell-z",
      paramLabel = "SIZE",
      description = "The depth of a cell for --z. Default: that of --cell.")
  private String cellZ;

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
    return Stream.of(points, cell, z, cellZ, group).anyMatch(Objects::nonNull)
        || centres
        || !conditions.isEmpty();
  }

  boolean hasGroup() {
    return group != null;
  }

  /** Returns the settings, with a volume for points in three dimensions. */
  Settings inDepth(Settings settings, boolean planesGiven) {
    Planes planes = settings.planes();
    if (z == null && (cellZ != null || (isGiven() && planes == Planes.VOLUME))) {
      throw new TilingException("Boxes of points need their third coordinate. Add --z COLUMN.");
    }
    if (z != null && planesGiven && planes != Planes.VOLUME) {
      throw new TilingException(
          "--z makes boxes, so leave out either it or --planes " + planes + ".");
    }
    return z == null ? settings : settings.withPlanes(Planes.VOLUME);
  }

  /**
   * Checks the flags, and returns the kind of input that they describe.
   *
   * @param companions the values of those flags, such as {@code --variance}, that name columns
   * @param needsCell false where tiles that exist give the grid
   */
  PointSource source(
      Map<Companion, String> companions,
      Settings settings,
      CompanionFiles files,
      boolean needsCell) {
    if (points == null && cell == null) {
      throw new TilingException(
          "--where, --group, --z and --cell-centres are for point tables. Add --points and --cell.");
    }
    if (points == null || (cell == null && needsCell)) {
      throw new TilingException("--points and --cell go together: give both.");
    }
    String[] columns = columns();
    double size = size("--cell", cell, Double.NaN);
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
    if (z != null) {
      double depth = size("--cell-z", cellZ, needsCell ? size : Double.NaN);
      query.inDepth(z, depth);
      description.put("z", z);
      description.put("cellz", Numbers.text(depth));
    }
    Companion.noiseAmong(companions.keySet());
    companions.forEach(
        (role, column) -> {
          take(role, column, query);
          description.put(OptionFlags.of(role).key(), column);
        });
    if (!settings.bands().isEmpty()) {
      query.inBands(settings.bands());
    }
    if (hasGroup()) {
      query.groupedBy(group);
      description.put("group", group);
    }
    for (String condition : conditions) {
      RowFilter filter = RowFilter.parse(condition);
      query.where(filter);
      description.merge("where", filter.toString(), (earlier, next) -> earlier + " and " + next);
    }
    return new PointSource(query, description, companions.keySet(), files);
  }

  private static void take(Companion role, String column, PointQuery query) {
    if (role.isNoise()) {
      query.withNoise(role, column);
    } else if (role == Companion.VALUES) {
      query.withValues(column);
    } else if (role == Companion.OBJECTS) {
      query.withObjects(column);
    } else {
      throw new TilingException(
          role.mention()
              + " is for images. Leave it out, or "
              + (role == Companion.FLAGS
                  ? "filter the points with --where."
                  : "bin the points first."));
    }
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

  private static double size(String flag, String typed, double standard) {
    if (typed == null) {
      return standard;
    }
    return OptionText.positive(flag + " " + typed, typed);
  }
}
