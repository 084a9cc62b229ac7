package org.maxmintiling.weights.points;

import java.math.BigDecimal;
import org.maxmintiling.weights.Axis;

/**
 * The columns, rows or slices of a grid: from the cell of the lowest point to that of the highest,
 * or those of a grid that exists already.
 */
public final class GridAxis {

  /** ImageJ's ROI files keep larger coordinates as floats, which are exact up to here. */
  public static final int MOST_CELLS = 1 << 24;

  /** Cell numbers up to here are exact as doubles. */
  private static final double FARTHEST_CELL = 0x1p52;

  /** A coordinate that is farther than this share of a cell from a border is not on it. */
  private static final double NEAR = 0.05;

  private final double cellSize;
  private final boolean centred;
  private final boolean floats;
  private final CellBorders borders;

  /** Null if the axis grows with the points. */
  private final Axis fixed;

  private final int fixedCells;
  private double firstSeen = Double.NaN;
  private double cellOfFirstSeen;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowestCell;
  private double farthestFromCentre;

  private GridAxis(
      double cellSize, boolean centred, boolean floats, double offset, Axis fixed, int cells) {
    this.cellSize = cellSize;
    this.centred = centred;
    this.floats = floats;
    this.fixed = fixed;
    fixedCells = cells;
    borders = new CellBorders(cellSize, floats, offset);
  }

  /**
   * Starts an axis whose borders lie at whole multiples of a positive cell size.
   *
   * @param floats whether the coordinates were stored with 32 bits, so that 0.7 is 0.699999988
   */
  public static GridAxis ofMultiples(double cellSize, boolean floats) {
    return ofMultiples(cellSize, floats, 0);
  }

  /** Starts an axis whose borders lie at an offset plus whole multiples of the cell size. */
  public static GridAxis ofMultiples(double cellSize, boolean floats, double offset) {
    return new GridAxis(cellSize, false, floats, offset, null, 0);
  }

  /** Starts an axis for points that are the centres of a lattice, wherever that lies. */
  public static GridAxis ofCentres(double cellSize) {
    return new GridAxis(cellSize, true, false, 0, null, 0);
  }

  /** Returns the cells of a grid that exists, whose edges are the whole indices of an axis. */
  public static GridAxis fixed(Axis edges, int cells) {
    return fixed(edges, cells, false, false);
  }

  /**
   * Returns the cells of a grid that exists, for any points.
   *
   * @param floats whether their coordinates were stored with 32 bits
   * @param centres whether they are the centres of a lattice
   */
  public static GridAxis fixed(Axis edges, int cells, boolean floats, boolean centres) {
    return new GridAxis(Math.abs(edges.step()), centres, floats, 0, edges, cells);
  }

  /** Returns the cells that this axis has now, for further points. */
  public GridAxis frozen() {
    return fixed(edges(Axis.Kind.X), (int) cells(), floats, centred);
  }

  /** Returns the calibration, in which a whole index is where a cell starts. */
  public Axis edges(Axis.Kind kind) {
    double step = fixed == null ? cellSize : fixed.step();
    double origin = origin();
    // Cell borders are exact decimals, where a product would give 0.30000000000000004.
    return Axis.of(kind)
        .scaled(step, fixed == null ? "" : fixed.unit())
        .at(origin, 0)
        .withPositions(at -> at == (int) at ? edge((int) at) : (at - origin) * step);
  }

  /** Returns whether a finite coordinate can be included: any can, unless the grid is fixed. */
  public boolean admits(double coordinate) {
    if (fixed == null) {
      return true;
    }
    double cell = cellOf(coordinate);
    return cell >= 0 && cell < fixedCells;
  }

  /** Grows to hold a finite coordinate, and returns its cell, counted from the first one seen. */
  double include(double coordinate) {
    if (Double.isNaN(firstSeen)) {
      firstSeen = coordinate;
      cellOfFirstSeen = cellOf(coordinate);
    }
    double cell = cellOf(coordinate);
    if (coordinate < lowest) {
      lowest = coordinate;
      lowestCell = fixed == null ? cell : 0;
    }
    highest = Math.max(highest, coordinate);
    if (centred) {
      double fromCentres =
          fixed == null ? (coordinate - firstSeen) / cellSize : inFixedCells(coordinate) - 0.5;
      farthestFromCentre = Math.max(farthestFromCentre, Math.abs(fromCentres - cell));
    }
    return cell - cellOfFirstSeen;
  }

  /** Returns the index of the first cell seen. */
  int indexOfFirstSeen() {
    return indexOf(firstSeen);
  }

  boolean isCentred() {
    return centred;
  }

  private double cellOf(double coordinate) {
    if (fixed != null) {
      return fixedCellOf(coordinate);
    }
    return centred
        ? Math.floor((coordinate - firstSeen) / cellSize + 0.5)
        : borders.cellOf(coordinate);
  }

  /** A point on a border is in the cell of higher coordinates, whichever way the axis runs. */
  private double fixedCellOf(double coordinate) {
    double cells = inFixedCells(coordinate);
    double nearest = Math.rint(cells);
    if (Math.abs(cells - nearest) > NEAR || nearest < 0 || nearest > fixedCells) {
      return Math.floor(cells);
    }
    double border = floats ? (float) fixed.position(nearest) : fixed.position(nearest);
    return (coordinate >= border) == (fixed.step() > 0) ? nearest : nearest - 1;
  }

  private double inFixedCells(double coordinate) {
    return coordinate / fixed.step() + fixed.origin();
  }

  /** Returns the side of a cell, in the points' unit. */
  public double cellSize() {
    return cellSize;
  }

  /** Returns the number of cells, which is infinite if they cannot be counted. */
  public double cells() {
    if (fixed != null) {
      return fixedCells;
    }
    double last = cellOf(highest);
    return Math.max(-lowestCell, last) < FARTHEST_CELL
        ? last - lowestCell + 1
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the number of cells that the same points would span with another cell size. */
  public double cellsOfSize(double otherSize) {
    GridAxis other = new GridAxis(otherSize, centred, false, borders.offset(), null, 0);
    other.include(lowest);
    other.include(highest);
    return other.cells();
  }

  /** Returns the column or row, from 0, of a coordinate. It may lie outside the grid. */
  public int indexOf(double coordinate) {
    return (int) (cellOf(coordinate) - lowestCell);
  }

  /** Returns the coordinate at which a column or row starts, with no error from binary steps. */
  public double edge(int index) {
    if (fixed != null) {
      return fixed.position(index);
    }
    if (!centred) {
      return borders.start(lowestCell + index);
    }
    BigDecimal cellsAway = BigDecimal.valueOf(index - 0.5);
    return BigDecimal.valueOf(cellSize)
        .multiply(cellsAway)
        .add(BigDecimal.valueOf(lowest))
        .doubleValue();
  }

  /** Returns where coordinate 0 lies, in cells from the grid's edge, as ImageJ's origin does. */
  public double origin() {
    if (fixed != null) {
      return fixed.origin();
    }
    return centred ? 0.5 - lowest / cellSize : 0 - lowestCell - borders.offset() / cellSize;
  }

  /** Returns, in cells, how far a point of a lattice lies from its cell's centre at most. */
  public double farthestFromCentre() {
    return farthestFromCentre;
  }
}
