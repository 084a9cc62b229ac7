package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Variances;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** One pass over a table, which turns each row into a point or counts why it is none. */
abstract class PointScan implements Consumer<TableRow> {

  /** The group of the points that have none. */
  static final String NO_GROUP = "(empty)";

  /** The reason under which points beyond a given grid are counted. */
  static final String OFF_GRID = "grid";

  final RowCounts rows;
  final PointQuery query;

  /** The current point. What the query does not ask for is 0, and the weight 1. */
  double x;

  double y;
  double z;
  double weight;
  double variance;
  double value;
  int object;
  final boolean[] inBand;

  private final PointTables tables;
  private final boolean marksMissingValues;
  private final List<Predicate<TableRow>> tests;
  private final List<List<Predicate<TableRow>>> bandTests = new ArrayList<>();

  /** What a whole point must pass, in the order of the reasons that follow the conditions. */
  private final List<Predicate<TableRow>> checks = new ArrayList<>();

  /** The conditions on words whose columns have shown nothing but numbers so far. */
  private final List<PointQuery.Condition> doubtful = new ArrayList<>();

  private long checksum;

  PointScan(PointTables tables) {
    this.tables = tables;
    query = tables.query;
    marksMissingValues = tables.table.marksMissingValues();
    tests = testsOf(query.conditions);
    query.bands.values().forEach(band -> bandTests.add(testsOf(band)));
    inBand = new boolean[Math.max(1, bandTests.size())];
    inBand[0] = true;
    List<String> reasons = new ArrayList<>();
    query.conditions.forEach(condition -> reasons.add(condition.filter.toString()));
    BiConsumer<String, Predicate<TableRow>> add =
        (reason, check) -> {
          reasons.add(reason);
          checks.add(check);
        };
    if (tables.grid != null) {
      GridAxis[] axes = tables.newAxes();
      add.accept(OFF_GRID, row -> axes[0].admits(x) && axes[1].admits(y) && axes[2].admits(z));
    }
    tables.limits.forEach((name, zones) -> add.accept(name, row -> zones.labelAt(x, y) != 0));
    if (!bandTests.isEmpty()) {
      add.accept("bands", this::findBands);
    }
    if (tables.hasObjects()) {
      add.accept("objects", this::findObject);
    }
    rows = new RowCounts(reasons);
  }

  private List<Predicate<TableRow>> testsOf(List<PointQuery.Condition> conditions) {
    conditions.stream().filter(one -> one.filter.comparesWord()).forEach(doubtful::add);
    return conditions.stream()
        .map(one -> one.filter.test(one.column, tables.table.holdsFloats(one.column)))
        .collect(Collectors.toList());
  }

  /** Takes a row that counts, whose point is the current one. */
  abstract void point(TableRow row);

  /** Takes a row that does not count. */
  void leftOut() {}

  @Override
  public final void accept(TableRow row) {
    rows.read++;
    if (!doubtful.isEmpty()) {
      doubtful.removeIf(
          one ->
              !row.isMissing(one.column)
                  && !CellText.NUMBER.matcher(row.text(one.column)).matches());
    }
    if (take(row)) {
      checksum = fold(fold(fold(fold(checksum, x), y), z), weight);
      point(row);
    } else {
      leftOut();
    }
  }

  private boolean take(TableRow row) {
    int failed = firstFailed(tests, row);
    if (failed >= 0) {
      rows.removed[failed]++;
      return false;
    }
    variance = query.noise == PointQuery.ABSENT ? 0 : variance(row);
    if (Double.isNaN(variance)) {
      rows.masked++;
      return false;
    }
    x = required(row, PointQuery.X, 0);
    y = required(row, PointQuery.Y, 0);
    z = required(row, query.z, 0);
    weight = required(row, query.weight, 1);
    value = required(row, query.value, 0);
    if (Double.isNaN(x + y + z + weight + value)) {
      rows.incomplete++;
      return false;
    }
    x = tables.longitudes.unwrap(x);
    failed = firstFailed(checks, row);
    if (failed >= 0) {
      rows.removed[tests.size() + failed]++;
    }
    return failed < 0;
  }

  private static int firstFailed(List<Predicate<TableRow>> tests, TableRow row) {
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).test(row)) {
        return i;
      }
    }
    return -1;
  }

  private boolean findBands(TableRow row) {
    boolean any = false;
    for (int band = 0; band < inBand.length; band++) {
      inBand[band] = firstFailed(bandTests.get(band), row) < 0;
      any |= inBand[band];
    }
    return any;
  }

  private boolean findObject(TableRow row) {
    double label =
        tables.objects == null ? required(row, query.object, 0) : tables.objects.labelAt(x, y);
    object = (int) label;
    if (label < 0 || (label > 0 && label != object)) {
      throw new TilingException(
          row.place()
              + " has the object "
              + Numbers.text(label)
              + ", but objects are whole numbers from 1, with 0 for none. Number them so.");
    }
    return object > 0 && (tables.owners == null || tables.owners.ownerAt(x, y) == object);
  }

  /**
   * Warns of each condition that compared a word with a column of numbers, once all rows are seen.
   */
  final void warnOfWords(Remarks remarks) {
    doubtful.forEach(
        one ->
            remarks.warn(
                "The column "
                    + query.shown(one.column)
                    + " holds only numbers, so none equals the word in '"
                    + one.filter
                    + "'. Write a number such as 0.5 or 0x10, with no unit."));
  }

  private static long fold(long checksum, double value) {
    return 31 * checksum + Double.hashCode(value);
  }

  /** Returns a number that tells whether two passes have seen the same points. */
  final long checksum() {
    return checksum + rows.read;
  }

  /** Returns a finite number, or NaN for a value that the file marks as missing. */
  private double required(TableRow row, int column, double absent) {
    double cell = column == PointQuery.ABSENT ? absent : row.number(column);
    if (!Double.isFinite(cell) && !(marksMissingValues && row.isMissing(column))) {
      throw notANumber(row, column);
    }
    return cell;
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
