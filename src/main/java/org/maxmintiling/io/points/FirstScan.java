package org.maxmintiling.io.points;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.weights.points.PointCollector;
import org.maxmintiling.work.TilingException;

/** The pass that sums the points into cells, and learns the names of their groups. */
final class FirstScan extends PointScan {

  private final GridAxis xs;
  private final GridAxis ys;
  private final PointCollector collector;
  private final PointQuery query;
  private final Set<String> groups = new HashSet<>();

  FirstScan(PointQuery query, RowTable table) {
    super(query, table);
    this.query = query;
    xs = axis(query, table.holdsFloats(PointQuery.X));
    ys = axis(query, table.holdsFloats(PointQuery.Y));
    collector = new PointCollector(xs, ys, query.noise != PointQuery.ABSENT);
  }

  private static GridAxis axis(PointQuery query, boolean floats) {
    return query.centres
        ? GridAxis.ofCentres(query.cell)
        : GridAxis.ofMultiples(query.cell, floats);
  }

  @Override
  void point(TableRow row, double x, double y, double weight, double variance) {
    collector.add(x, y, weight, variance);
    if (query.group != PointQuery.ABSENT && groups.add(groupOf(row))) {
      checkNewGroup(row);
    }
  }

  private void checkNewGroup(TableRow row) {
    // Two such names could differ in nothing but the bytes that were lost.
    if (groupOf(row).indexOf(CellText.UNDECODED) >= 0) {
      throw new TilingException(
          row.place()
              + ", column "
              + query.shown(query.group)
              + " holds "
              + CellText.show(groupOf(row))
              + ", in an unknown code page. Save its text as UTF-8.");
    }
    if (groups.size() > GroupCounts.MOST_GROUPS) {
      throw new TilingException(
          "The column "
              + query.shown(query.group)
              + " has more than "
              + GroupCounts.MOST_GROUPS
              + " different values, which is the limit. Give --group a column such as the gene.");
    }
  }

  /** Returns the cells, once the pass has seen at least one point. */
  PointCells cells() {
    GridLimit.requireSides(xs, ys);
    return collector.finish();
  }

  /** Returns the names in the order of their characters, or by size if all are whole numbers. */
  List<String> groups() {
    List<String> sorted = new ArrayList<>(groups);
    sorted.sort(Comparator.naturalOrder());
    if (sorted.stream().allMatch(name -> name.matches("-?\\d{1,20}"))) {
      sorted.sort(Comparator.comparing(BigInteger::new));
    }
    return sorted;
  }
}
