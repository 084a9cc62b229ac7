package org.maxmintiling.io.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.maxmintiling.io.read.TableFiles;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Points that have been summed into cells. No row is kept: what needs the rows again, once the
 * tiles are known, reads the file again.
 */
public final class PointFile {
  /** A lattice point this far from its cell's centre, in cells, is not just rounded. */
  private static final double OFF_LATTICE = 0.25;

  private final PointTables tables;
  private final PointQuery query;
  private final Remarks remarks;
  private final RowCounts rows;
  private final List<String> groups;
  private final long checksum;
  private PointCells cells;
  private final Observation observation;

  PointFile(PointTables tables, Work work) {
    this.tables = tables;
    query = tables.query;
    remarks = tables.remarks;
    Work first = tables.hasObjects() ? work.part(0, 0.5) : work;
    FirstScan scan = scan(tables::newAxes, first);
    if (tables.longitudes.cutOpen(scan.span)) {
      remarks.note(
          "The longitudes in "
              + query.shown(PointQuery.X)
              + " wrap around, so some were moved by 360 degrees to keep the field whole.");
      scan = scan(tables::newAxes, first.part(1, 1));
    }
    cells = scan.cells();
    if (tables.hasObjects()) {
      tables.owners = new CellOwners(tables, cells, work.part(0.5, 1));
      scan = tables.owners.contested() ? withoutStrays(scan, work.part(1, 1)) : scan;
    }
    rows = scan.rows;
    groups = scan.groups();
    checksum = scan.checksum();
    observation = CellOutlines.of(tables, cells, work);
    remarkOnRows(scan);
    remarkOnCells(scan);
  }

  /** Returns whether a file that was found in a folder counts as a table of such points. */
  public static boolean isInput(Path file, PointQuery query) {
    return TableFiles.hasTableName(file) || TableFiles.isEventList(file, query.columns);
  }

  private FirstScan scan(Supplier<GridAxis[]> axes, Work work) {
    FirstScan scan = tables.table.scan(() -> new FirstScan(tables, axes.get()), work);
    if (scan.rows.read() == 0) {
      throw new TilingException("The table has no rows. Export it again with its data.");
    }
    if (scan.rows.kept() == 0) {
      boolean placed = tables.grid != null || !tables.limits.isEmpty() || tables.hasObjects();
      throw new TilingException(
          "No row is left to tile. "
              + scan.rows
              + " Check the columns and each --where"
              + (placed ? ", and that the shapes are in the points' coordinates." : "."));
    }
    List<String> bands = new ArrayList<>(query.bands.keySet());
    for (int band = 0; band < bands.size(); band++) {
      if (scan.banded[band] == 0) {
        throw new TilingException(
            "The band "
                + bands.get(band)
                + " of "
                + Key.BANDS.mention()
                + " is empty: no point meets it. Check the unit of its column.");
      }
    }
    return scan;
  }

  /** Sums the points again on the same cells, without those in a cell of another object. */
  private FirstScan withoutStrays(FirstScan all, Work work) {
    GridAxis depth = cells.depth().orElse(cells.rows());
    FirstScan own =
        scan(
            () -> new GridAxis[] {cells.columns().frozen(), cells.rows().frozen(), depth.frozen()},
            work);
    cells = own.cells();
    remarks.warn(
        "Left out "
            + Numbers.count(all.rows.kept() - own.rows.kept(), "point")
            + " that share a cell with the points of another object, which got the cell. Use a smaller --cell to keep them.");
    return own;
  }

  private void remarkOnRows(FirstScan scan) {
    query.depthWarning().ifPresent(remarks::warn);
    scan.warnOfWords(remarks);
    if (rows.kept() < rows.read() || !query.conditions.isEmpty()) {
      remarks.note(rows.toString());
    }
    if (rows.incomplete() > 0) {
      remarks.warn(
          "Left out "
              + Numbers.count(rows.incomplete(), "row")
              + " with a null or NaN for a coordinate"
              + (query.value == PointQuery.ABSENT
                  ? " or the weight."
                  : ", the weight or the value."));
    }
    if (tables.grid != null && rows.removed().get(PointScan.OFF_GRID) > 0) {
      remarks.warn(
          "Left out "
              + Numbers.count(rows.removed().get(PointScan.OFF_GRID), "point")
              + " beyond the grid of the tiles. Check that both have the same coordinates.");
    }
    if (scan.shared > 0) {
      remarks.warn(
          "The bands overlap in "
              + Numbers.count(scan.shared, "point")
              + ". These count once in each, so the bands are not independent, and their sum counts them twice.");
    }
    if (groups.contains(PointScan.NO_GROUP)) {
      remarks.warn(
          "Some rows have nothing in the column "
              + query.shown(query.group)
              + ". The matrix counts them as "
              + PointScan.NO_GROUP
              + ".");
    }
    if (!groups.isEmpty()) {
      ControlProbes.warnOf(groups, query.columns.get(query.group).name(), remarks);
    }
  }

  private void remarkOnCells(FirstScan scan) {
    String cell = Numbers.text(cells.columns().cellSize());
    if (cells.depth().filter(depth -> depth.farthestFromCentre() > OFF_LATTICE).isPresent()) {
      remarks.warn(
          "The points are not the centres of their slices. Give their true spacing in depth as --cell-z.");
    }
    if (Math.max(cells.columns().farthestFromCentre(), cells.rows().farthestFromCentre())
        > OFF_LATTICE) {
      remarks.warn(
          "The points are not the centres of a lattice of "
              + cell
              + ": some lie over a quarter of a cell off. Give their true spacing as --cell, or leave out --cell-centres.");
    }
    if (query.centres && !cells.masksEmptyCells()) {
      remarks.warn(
          "The lattice is so large and empty that a cell with no row counts as 0, and not as unobserved. Use --where to keep one field.");
    }
    if (!query.centres && scan.lattice.straddlesBorders(cells.columns(), cells.rows())) {
      remarks.warn(
          "The points lie on the borders of the cells of "
              + cell
              + ", and fall to either side by chance. If they are a lattice, such as spaxels, give --cell-centres.");
    }
  }

  /** Returns what a run tiles or measures, with all that there is to say about reading it. */
  public Source source(String title) {
    Source source = Source.of(title, observation);
    source.remarks().addAll(remarks);
    return source;
  }

  /** Returns the sums of the points in their cells. */
  public PointCells cells() {
    return cells;
  }

  /** Returns what became of the rows. */
  public RowCounts rows() {
    return rows;
  }

  /** Returns the grid, for {@link PointTables#onto}. */
  public PointGrid grid() {
    List<GridAxis> axes = new ArrayList<>(Arrays.asList(cells.columns(), cells.rows()));
    cells.depth().ifPresent(axes::add);
    return tables.grid != null
        ? tables.grid
        : new PointGrid(
            axes.stream().mapToDouble(axis -> axis.edge(0)).toArray(),
            axes.stream().mapToDouble(GridAxis::cellSize).toArray(),
            axes.stream().mapToInt(axis -> (int) axis.cells()).toArray(),
            query.centres,
            tables.table.sky());
  }

  /** Returns where the grid lies among the points, and for an event list on the sky. */
  public Geometry geometry() {
    RowTable table = tables.table;
    return tables.gridGeometry != null
        ? tables.gridGeometry
        : table
            .geometry(cells.columns().edge(0), cells.rows().edge(0), cells.columns().cellSize())
            .ofFloats(table.holdsFloats(PointQuery.X), table.holdsFloats(PointQuery.Y));
  }

  /** Reads the file again, and sums the weights of each group in each bin. */
  public GroupCounts countGroups(Bins bins, Work work) {
    Map<String, Integer> places = new HashMap<>();
    groups.forEach(name -> places.put(name, places.size()));
    GroupCounts counts = new GroupCounts(groups, bins.size());
    new LaterScan(bins) {
      @Override
      void point(TableRow row) {
        Integer group = places.get(groupOf(row));
        if (group == null) {
          throw changed();
        }
        int bin = bin();
        if (bin >= 0) {
          counts.add(group, bin, weight);
        }
      }
    }.run(work);
    return counts;
  }

  /** Reads the file again, and gives the number of each row's bin, or 0 if it is in none. */
  public void assignRows(Bins bins, IntConsumer tileOfNextRow, Work work) {
    new LaterScan(bins) {
      @Override
      void point(TableRow row) {
        int bin = bin();
        tileOfNextRow.accept(bin < 0 ? 0 : bins.number(bin));
      }

      @Override
      void leftOut() {
        tileOfNextRow.accept(0);
      }
    }.run(work);
  }

  private static TilingException changed() {
    return new TilingException(
        "The file changed while it was read. Try again once nothing writes to it.");
  }

  /** A pass that finds the bin of each point. */
  private abstract class LaterScan extends PointScan {
    private final BinFinder finder;
    private final GridAxis depth = cells.depth().orElse(null);

    LaterScan(Bins bins) {
      super(PointFile.this.tables);
      finder = new BinFinder(bins);
    }

    /** Returns the index of the current point's bin, or -1. */
    final int bin() {
      return finder.binAt(
          cells.columns().indexOf(x),
          cells.rows().indexOf(y),
          depth == null ? 0 : depth.indexOf(z));
    }

    final void run(Work work) {
      PointFile.this.tables.table.scan(() -> this, work);
      if (checksum() != PointFile.this.checksum) {
        throw changed();
      }
    }
  }
}
