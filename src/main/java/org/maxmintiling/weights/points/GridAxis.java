package org.maxmintiling.weights.points;

import java.math.BigDecimal;

/** The columns or the rows of a grid, from the cell of the lowest point to that of the highest. */
public final class GridAxis {

  /** ImageJ's ROI files keep larger coordinates as floats, which are exact up to here. */
  public static final int MOST_CELLS = 1 << 24;

  /** Cell numbers up to here are exact as doubles. */
  private static final double FARTHEST_CELL = 0x1p52;

  private final double cellSize;
  private final boolean centred;
  private final CellBorders borders;
  private double firstSeen = Double.NaN;
  private double cellOfFirstSeen;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowestCell;
  private double farthestFromCentre;

  private GridAxis(double cellSize, boolean centred, boolean floats) {
    this.cellSize = cellSize;
    this.centred = centred;
    borders = new CellBorders(cellSize, floats);
  }

  /**
   * Starts an axis whose borders lie at whole multiples of a positive cell size.
   *
   * @param floats whether the coordinates were stored with 32 bits, so that 0.7 is 0.699999988
   */
  public static GridAxis ofMultiples(double cellSize, boolean floats) {
    return new GridAxis(cellSize, false, floats);
  }

  /** Starts an axis for points that are the centres of a lattice, wherever that lies. */
  public static GridAxis ofCentres(double cellSize) {
    return new GridAxis(cellSize, true, false);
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
      lowestCell = cell;
    }
    highest = Math.max(highest, coordinate);
    if (centred) {
      double offCentre = Math.abs((coordinate - firstSeen) / cellSize - cell);
      farthestFromCentre = Math.max(farthestFromCentre, offCentre);
    }
    return cell - cellOfFirstSeen;
  }

  /** Returns the index of the first cell seen. */
  int indexOfFirstSeen() {
    return indexOf(firstSeen);
  }

  private double cellOf(double coordinate) {
    return centred
        ? Math.floor((coordinate - firstSeen) / cellSize + 0.5)
        : borders.cellOf(coordinate);
  }

  /** Returns the side of a cell, in the points' unit. */
  public double cellSize() {
    return cellSize;
  }

  /** Returns the number of cells, which is infinite if they cannot be counted. */
  public double cells() {
    double last = cellOf(highest);
    return Math.max(-lowestCell, last) < FARTHEST_CELL
        ? last - lowestCell + 1
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the number of cells that the same points would span with another cell size. */
  public double cellsOfSize(double otherSize) {
    GridAxis other = new GridAxis(otherSize, centred, false);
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
    return centred ? 0.5 - lowest / cellSize : 0 - lowestCell;
  }

  /** Returns, in cells, how far a point of a lattice lies from its cell's centre at most. */
  public double farthestFromCentre() {
    return farthestFromCentre;
  }
}
