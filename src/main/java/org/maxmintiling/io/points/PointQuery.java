package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnChoice.Use;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/**
 * Which columns of a table make its points, which rows count, and on what grid. It is filled in
 * once, and may then be read by many threads.
 */
public final class PointQuery {

  /** The place of a column that is not asked for. */
  static final int ABSENT = -1;

  static final int X = 0;
  static final int Y = 1;

  /** Such as z, z_location, global_z, Position Z [nm] and znm. */
  private static final Pattern DEPTH =
      Pattern.compile("(?i)(.*[^\\p{L}])?z(nm|um|c|pos|pix)?([^\\p{L}].*)?");

  final double cell;
  final boolean centres;
  final List<ColumnChoice> columns = new ArrayList<>();
  final List<Condition> conditions = new ArrayList<>();

  /** The conditions of each band, by its name. */
  final Map<String, List<Condition>> bands = new LinkedHashMap<>();

  int z = ABSENT;
  double cellDepth;
  int value = ABSENT;
  int object = ABSENT;
  int weight = ABSENT;
  int noise = ABSENT;
  int group = ABSENT;
  Companion noiseForm;

  /**
   * Starts with points that each weigh 1.
   *
   * @param cell the side of a cell, which is positive, or NaN if a grid will be given
   * @param centres whether the points are the centres of a lattice of such cells
   */
  public PointQuery(String x, String y, double cell, boolean centres) {
    this.cell = cell;
    this.centres = centres;
    choose(x, Use.NUMBERS);
    choose(y, Use.NUMBERS);
  }

  private int choose(String name, Use use) {
    columns.add(new ColumnChoice(name, use));
    return columns.size() - 1;
  }

  /** Takes each point's weight from a column. */
  public PointQuery weighedBy(String column) {
    weight = choose(column, Use.NUMBERS);
    return this;
  }

  /** Takes each point's noise from a column, as a variance, a sigma or an inverse variance. */
  public PointQuery withNoise(Companion form, String column) {
    noiseForm = form;
    noise = choose(column, Use.NUMBERS);
    return this;
  }

  /** Takes each point's group, such as its gene, from a column. */
  public PointQuery groupedBy(String column) {
    group = choose(column, Use.TEXT);
    return this;
  }

  /** Takes each point's third coordinate from a column, in cells of this depth. */
  public PointQuery inDepth(String column, double depth) {
    z = choose(column, Use.NUMBERS);
    cellDepth = depth;
    return this;
  }

  /** Takes from a column the values whose weighted mean is mapped. */
  public PointQuery withValues(String column) {
    value = choose(column, Use.NUMBERS);
    return this;
  }

  /** Takes each point's object from a column of whole numbers, in which 0 is none. */
  public PointQuery withObjects(String column) {
    object = choose(column, Use.NUMBERS);
    return this;
  }

  /** Keeps only the rows that also meet this condition. */
  public PointQuery where(RowFilter filter) {
    conditions.add(condition(filter));
    return this;
  }

  /** Gives a channel to each band between commas, whose conditions are joined by ampersands. */
  public PointQuery inBands(String text) {
    for (String band : splitOutsideQuotes(text, ',')) {
      List<Condition> all = new ArrayList<>();
      for (String part : splitOutsideQuotes(band, '&')) {
        String given = "The condition '" + part + "' of " + Key.BANDS.mention();
        all.add(condition(RowFilter.parse(part, given, "join the conditions of a band with &")));
      }
      String name = all.stream().map(one -> one.filter.toString()).collect(Collectors.joining("&"));
      if (bands.put(name, all) != null) {
        throw new TilingException(
            Key.BANDS.mention() + " has the band " + name + " twice. Give each once.");
      }
    }
    return this;
  }

  private static List<String> splitOutsideQuotes(String text, char separator) {
    return Arrays.asList(text.split(separator + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1));
  }

  private Condition condition(RowFilter filter) {
    columns.add(filter.choice());
    return new Condition(filter, columns.size() - 1);
  }

  /** Returns a column's name as a message shows it. */
  String shown(int column) {
    return CellText.show(columns.get(column).name());
  }

  /** Returns a warning if the weight is named like a third coordinate. */
  Optional<String> depthWarning() {
    if (weight == ABSENT || z != ABSENT) {
      return Optional.empty();
    }
    String x = columns.get(X).name();
    String third = columns.get(weight).name();
    boolean likeX = third.equalsIgnoreCase(x.replaceAll("[xX]", "z")) && !third.equalsIgnoreCase(x);
    return likeX || DEPTH.matcher(third).matches()
        ? Optional.of(
            "The column "
                + shown(weight)
                + " became the weight of each point. To count the points, use --points "
                + x
                + ","
                + columns.get(Y).name()
                + "; for boxes in three dimensions, add --z "
                + third
                + ".")
        : Optional.empty();
  }

  /** A filter, and the place of its column among those chosen. */
  static final class Condition {
    final RowFilter filter;
    final int column;

    Condition(RowFilter filter, int column) {
      this.filter = filter;
      this.column = column;
    }
  }
}
