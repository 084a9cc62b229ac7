package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnChoice.Use;
import org.maxmintiling.weights.Companion;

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
  final List<RowFilter> filters = new ArrayList<>();

  /** The places of the other columns among those chosen. */
  final List<Integer> filterColumns = new ArrayList<>();

  int weight = ABSENT;
  int noise = ABSENT;
  int group = ABSENT;
  Companion noiseForm;

  /**
   * Starts with points that each weigh 1.
   *
   * @param cell the side of a cell, which is positive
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

  /** Keeps only the rows that also meet this condition. */
  public PointQuery where(RowFilter filter) {
    filters.add(filter);
    filterColumns.add(columns.size());
    columns.add(filter.choice());
    return this;
  }

  /** Returns a column's name as a message shows it. */
  String shown(int column) {
    return CellText.show(columns.get(column).name());
  }

  /** Returns a warning if the weight is named like a third coordinate. */
  Optional<String> depthWarning() {
    if (weight == ABSENT) {
      return Optional.empty();
    }
    String x = columns.get(X).name();
    String third = columns.get(weight).name();
    boolean likeX = third.equalsIgnoreCase(x.replaceAll("[xX]", "z")) && !third.equalsIgnoreCase(x);
    return likeX || DEPTH.matcher(third).matches()
        ? Optional.of(
            "The column "
                + shown(weight)
                + " became the weight of each point: tiles have two dimensions. To count the "
                + "points, use --points "
                + x
                + ","
                + columns.get(Y).name()
                + "; to take a slab, add --where.")
        : Optional.empty();
  }
}
