package org.maxmintiling.io.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.maxmintiling.io.read.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.measure.TileFinder;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * A file of points that has been summed into cells. No row is kept: what needs the rows again, once
 * the tiles are known, reads the file again.
 */
public final class PointFile {

  /** A lattice point this far from its cell's centre, in cells, is not just rounded. */
  private static final double OFF_LATTICE = 0.25;

  private final PointQuery query;
  private final RowTable table;
  private final RowCounts rows;
  private final PointCells cells;
  private final List<String> groups;
  private final long checksum;

  private PointFile(PointQuery query, RowTable table, FirstScan scan) {
    this.query = query;
    this.table = table;
    rows = scan.rows;
    if (rows.read() == 0) {
      throw new TilingException("The table has no rows. Export it again with its data.");
    }
    if (rows.kept() == 0) {
      throw new TilingException(
          "No row is left to tile. " + rows + " Check the columns and each --where.");
    }
    cells = scan.cells();
    groups = scan.groups();
    checksum = scan.checksum();
  }

  /**
   * Reads delimited text, Parquet or a FITS table.
   *
   * @throws TilingException with a message that does not name the file
   */
  public static PointFile read(FileUnit file, PointQuery query, Work work) {
    RowTable table = PointTables.open(file, query.columns);
    return new PointFile(query, table, table.scan(() -> new FirstScan(query, table), work));
  }

  /** Returns whether a file that was found in a folder counts as a table of such points. */
  public static boolean isInput(Path file, PointQuery query) {
    return PointTables.hasTableName(file) || PointTables.isEventList(file, query.columns);
  }

  /** Returns the sums of the points in their cells. */
  public PointCells cells() {
    return cells;
  }

  /** Returns what became of the rows. */
  public RowCounts rows() {
    return rows;
  }

  /** Returns where the grid lies among the points, and for an event list on the sky. */
  public Geometry geometry() {
    double left = cells.columns().edge(0);
    double top = cells.rows().edge(0);
    return table
        .geometry(left, top, query.cell)
        .ofFloats(table.holdsFloats(PointQuery.X), table.holdsFloats(PointQuery.Y));
  }

  /** Returns what the user should know before trusting the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.remarks().warnings());
    query.depthWarning().ifPresent(warnings::add);
    if (rows.incomplete() > 0) {
      warnings.add(
          "Left out "
              + Numbers.count(rows.incomplete(), "row")
              + " with a null or NaN for a coordinate or the weight.");
    }
    if (Math.max(cells.columns().farthestFromCentre(), cells.rows().farthestFromCentre())
        > OFF_LATTICE) {
      warnings.add(
          "The points are not the centres of a lattice of "
              + Numbers.text(query.cell)
              + ": some lie over a quarter of a cell off. "
              + "Give their true spacing as --cell, or leave out --cell-centres.");
    }
    if (groups.contains(PointScan.NO_GROUP)) {
      warnings.add(
          "Some rows have nothing in the column "
              + query.shown(query.group)
              + ". The matrix counts them as "
              + PointScan.NO_GROUP
              + ".");
    }
    return warnings;
  }

  /** Reads the file again, and sums the weights of each group in each of these tiles. */
  public GroupCounts countGroups(Rectangles tiles, Work work) {
    Map<String, Integer> places = new HashMap<>();
    groups.forEach(name -> places.put(name, places.size()));
    GroupCounts counts = new GroupCounts(groups, tiles.size());
    new LaterScan(tiles) {
      @Override
      void point(TableRow row, double x, double y, double weight, double variance) {
        Integer group = places.get(groupOf(row));
        if (group == null) {
          throw changed();
        }
        counts.add(group, tileAt(x, y), weight);
      }
    }.run(work);
    return counts;
  }

  /** Reads the file again, and gives each row's tile from 1, or 0 if the row was left out. */
  public void assignRows(Rectangles tiles, IntConsumer tileOfNextRow, Work work) {
    new LaterScan(tiles) {
      @Override
      void point(TableRow row, double x, double y, double weight, double variance) {
        tileOfNextRow.accept(tileAt(x, y) + 1);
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

  /** A pass that finds the tile of each point. */
  private abstract class LaterScan extends PointScan {
    private final TileFinder finder;

    LaterScan(Rectangles tiles) {
      super(PointFile.this.query, table);
      finder = new TileFinder(tiles, cells.sums().width(), cells.sums().height());
    }

    /** Returns the index of a point's tile. */
    final int tileAt(double x, double y) {
      int tile = finder.tileAt(cells.columns().indexOf(x), cells.rows().indexOf(y));
      if (tile == TileFinder.NO_TILE) {
        throw changed();
      }
      return tile;
    }

    final void run(Work work) {
      table.scan(() -> this, work);
      if (checksum() != PointFile.this.checksum) {
        throw changed();
      }
    }
  }
}
