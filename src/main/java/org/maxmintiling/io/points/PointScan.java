package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.weights.Variances;
import org.maxmintiling.work.TilingException;

/** One pass over a table, which turns each row into a point or counts why it is none. */
abstract class PointScan implements Consumer<TableRow> {

  /** The group of the points that have none. */
  static final String NO_GROUP = "(empty)";

  final RowCounts rows;
  private final PointQuery query;
  private final boolean marksMissingValues;
  private final List<Predicate<TableRow>> tests = new ArrayList<>();
  private long checksum;

  PointScan(PointQuery query, RowTable table) {
    this.query = query;
    rows = new RowCounts(query.filters);
    marksMissingValues = table.marksMissingValues();
    for (int i = 0; i < query.filters.size(); i++) {
      int column = query.filterColumns.get(i);
      tests.add(query.filters.get(i).test(column, table.holdsFloats(column)));
    }
  }

  /** Takes a row that counts. The variance is 0 if there is no noise column. */
  abstract void point(TableRow row, double x, double y, double weight, double variance);

  /** Takes a row that does not count. */
  void leftOut() {}

  @Override
  public final void accept(TableRow row) {
    rows.read++;
    if (!take(row)) {
      leftOut();
    }
  }

  private boolean take(TableRow row) {
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).test(row)) {
        rows.removed[i]++;
        return false;
      }
    }
    double variance = query.noise == PointQuery.ABSENT ? 0 : variance(row);
    if (Double.isNaN(variance)) {
      rows.masked++;
      return false;
    }
    double x = required(row, PointQuery.X);
    double y = required(row, PointQuery.Y);
    double weight = query.weight == PointQuery.ABSENT ? 1 : required(row, query.weight);
    if (Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(weight)) {
      rows.incomplete++;
      return false;
    }
    checksum = fold(fold(fold(checksum, x), y), weight);
    point(row, x, y, weight, variance);
    return true;
  }

  private static long fold(long checksum, double value) {
    return 31 * checksum + Double.hashCode(value);
  }

  /** Returns a number that tells whether two passes have seen the same points. */
  final long checksum() {
    return checksum + rows.read;
  }

  /** Returns a finite number, or NaN for a value that the file marks as missing. */
  private double required(TableRow row, int column) {
    double value = row.number(column);
    if (!Double.isFinite(value) && !(marksMissingValues && row.isMissing(column))) {
      throw notANumber(row, column);
    }
    return value;
  }

  /** Returns NaN if the noise masks the point. */
  private double variance(TableRow row) {
    double noise = row.number(query.noise);
    if (Double.isNaN(noise) && !row.isMissing(query.noise)) {
      throw notANumber(row, query.noise);
    }
    if (noise < 0) {
      throw new TilingException(
          row.place()
              + ", column "
              + query.shown(query.noise)
              + " holds "
              + CellText.show(row.text(query.noise))
              + ", but noise cannot be negative. Correct it, or leave such rows out with --where.");
    }
    return Variances.of(query.noiseForm, noise);
  }

  private TilingException notANumber(TableRow row, int column) {
    return CellText.notANumber(
        row.text(column),
        row.place(),
        query.shown(column),
        "Correct or delete that row, or leave such rows out with --where.");
  }

  /** Returns the name of a row's group. */
  final String groupOf(TableRow row) {
    String name = row.text(query.group);
    return name.isEmpty() ? NO_GROUP : name;
  }
}
