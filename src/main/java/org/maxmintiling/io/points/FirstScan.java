package org.maxmintiling.io.points;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.weights.points.PointCollector;
import org.maxmintiling.work.TilingException;

/** The pass that sums the points into cells, and learns the names of their groups. */
final class FirstScan extends PointScan {

  final LatticeCheck lattice = new LatticeCheck();
  final Longitudes.Span span;

  /** The points in each band. */
  final long[] banded;

  /** The points in more than one band. */
  long shared;

  private final GridAxis[] axes;
  private final PointCollector collector;
  private final Set<String> groups = new HashSet<>();

  FirstScan(PointTables tables, GridAxis[] axes) {
    super(tables);
    this.axes = axes;
    span = tables.longitudes.newSpan();
    banded = new long[inBand.length];
    collector = new PointCollector(axes[0], axes[1], query.noise != PointQuery.ABSENT);
    if (query.z != PointQuery.ABSENT) {
      collector.withDepth(axes[2]);
    }
    if (!query.bands.isEmpty()) {
      collector.withBands(new ArrayList<>(query.bands.keySet()));
    }
    if (query.value != PointQuery.ABSENT) {
      collector.withValues();
    }
  }

  @Override
  void point(TableRow row) {
    int bands = 0;
    for (int band = 0; band < inBand.length; band++) {
      if (inBand[band]) {
        collector.add(x, y, z, band, weight, variance, value);
        banded[band]++;
        bands++;
      }
    }
    shared += bands > 1 ? 1 : 0;
    lattice.see(x, y);
    span.see(x, y);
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
    GridLimit.requireSides(axes[0], axes[1]);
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
