package org.maxmintiling.io.points;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.maxmintiling.io.read.TableFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.parquet.ParquetFolder;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.JoinedTable;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.work.Work;

/**
 * One or more tables of points, open but not yet read. Say where the points may lie, and then read:
 *
 * <pre>{@code
 * PointTables tables = PointTables.open(files, query);
 * tables.within("roi", regions.on(tables.frame()).asMask());
 * Source source = tables.read(work).source(title);
 * }</pre>
 */
public final class PointTables {
  final PointQuery query;
  final RowTable table;
  final Longitudes longitudes;
  final Remarks remarks;

  /** The areas in all of which a point must lie, by name. */
  final Map<String, Zones> limits = new LinkedHashMap<>();

  /** These are null unless given. */
  Zones objects;

  PointGrid grid;
  Geometry gridGeometry;

  /** Null until the points have voted. */
  CellOwners owners;

  private PointGrid wholeGrid;

  private PointTables(RowTable table, PointQuery query) {
    this.query = query;
    this.table = table;
    longitudes = new Longitudes(query, table);
    remarks = table.remarks();
  }

  /** Opens rows from anywhere, by a function that takes the columns to read. */
  public static PointTables of(Function<List<ColumnChoice>, RowTable> opener, PointQuery query) {
    return new PointTables(opener.apply(query.columns), query);
  }

  /**
   * Opens files or dataset folders as one table, or refuses those whose grids or skies differ.
   *
   * @throws TilingException with a message that names the file only if there are several
   */
  public static PointTables open(List<FileUnit> files, PointQuery query) {
    if (files.size() == 1) {
      PointTables tables = new PointTables(TableFiles.open(files.get(0), query.columns), query);
      if (ParquetFolder.hasSiblings(files.get(0).path())) {
        tables.remarks.warn(
            "The file is one of several parts of a Parquet dataset, and was read alone. Name a folder that holds just the parts, or give --combine.");
      }
      return tables;
    }
    JoinedTable joined = new JoinedTable(query.columns);
    files.forEach(file -> joined.add(file.name(), () -> TableFiles.open(file, query.columns)));
    return new PointTables(joined, query);
  }

  /**
   * Counts the points in the cells of tiles that exist, and leaves out those beyond. Call it first.
   */
  public void onto(PointGrid cells) {
    cells.requireFit(query, table.sky());
    grid = cells;
    longitudes.centreOn(cells.middle());
  }

  /** Does the same for a label image of those cells, whose rows FITS may have flipped. */
  public void onto(PointGrid cells, OpenedImage labels) {
    onto(cells);
    if (labels.geometry().rowsFlipped()) {
      grid = cells.upsideDown();
      gridGeometry = labels.geometry();
    }
  }

  /** Does the same with the pixels of a label image as the cells. */
  public void onto(OpenedImage labels) {
    LaidImage laid = new LaidImage(labels, this, false);
    onto(laid.grid(query.z != PointQuery.ABSENT));
    laid.remark(remarks);
    gridGeometry = labels.geometry();
  }

  /** Returns the ways to the points' coordinates. Its pixels are the cells before any region. */
  public Frame frame() {
    return Frame.ofPoints(() -> wholeGrid().toPoints(), table.sky());
  }

  PointGrid wholeGrid() {
    if (grid == null && wholeGrid == null) {
      wholeGrid = new PointTables(table, query).read(Work.unwatched()).grid();
    }
    return grid == null ? wholeGrid : grid;
  }

  /** Returns the areas of a mask or a label image, and notes how it was laid on the points. */
  public Zones zonesOf(OpenedImage image, boolean labels, Remarks said) {
    LaidImage laid = new LaidImage(image, this, true);
    laid.remark(said);
    return laid.zones(labels);
  }

  /** Keeps only the points that lie in an area, under whose name the others are counted. */
  public void within(String name, Zones area) {
    limits.put(name, longitudes.onAnyTurn(area));
  }

  /** Keeps only the points that lie in objects, each of which is then tiled on its own. */
  public void inObjects(Zones labels) {
    objects = longitudes.onAnyTurn(labels);
  }

  boolean hasObjects() {
    return objects != null || query.object != PointQuery.ABSENT;
  }

  boolean isEventList() {
    return table.geometry(0, 0, 1).fitsFrame().isPresent();
  }

  /** Returns the axes along x, y and z for a pass. The last is not used without a z column. */
  GridAxis[] newAxes() {
    int[] columns = {PointQuery.X, PointQuery.Y, query.z};
    GridAxis[] axes = new GridAxis[columns.length];
    for (int i = 0; i < axes.length; i++) {
      double cell = i < 2 ? query.cell : query.cellDepth;
      if (columns[i] == PointQuery.ABSENT) {
        axes[i] = GridAxis.ofCentres(1);
      } else if (grid != null) {
        axes[i] = grid.axis(i, table.holdsFloats(columns[i]), query.centres);
      } else {
        axes[i] =
            query.centres
                ? GridAxis.ofCentres(cell)
                : GridAxis.ofMultiples(
                    cell, table.holdsFloats(columns[i]), binOffset(columns[i], cell));
      }
    }
    return axes;
  }

  /** Returns how far the borders that the file asks for lie from the multiples of a cell. */
  double binOffset(int column, double cell) {
    return BigDecimal.valueOf(table.binStart(column))
        .remainder(BigDecimal.valueOf(cell))
        .doubleValue();
  }

  /** Sums the points into cells. It may be called once. */
  public PointFile read(Work work) {
    return new PointFile(this, work);
  }
}
