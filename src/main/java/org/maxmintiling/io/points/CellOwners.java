package org.maxmintiling.io.points;

import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The object of each cell. A cell with points goes to the object that has most of them, if one has
 * over half, and otherwise to one of theirs. An empty cell goes to the object at its centre.
 */
final class CellOwners {
  private final GridAxis columns;
  private final GridAxis rows;
  private final int width;
  private final int[] labels;
  private boolean contested;

  /** Reads the points again, to let them vote. */
  CellOwners(PointTables tables, PointCells cells, Work work) {
    columns = cells.columns();
    rows = cells.rows();
    width = (int) columns.cells();
    double area = columns.cells() * rows.cells();
    if (area > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "Objects can lie on at most 2^31 cells, and the grid has "
              + Numbers.text(area)
              + ". Use a larger --cell.");
    }
    Memory.require(
        area * (Integer.BYTES + Character.BYTES),
        "Laying the objects on the grid",
        "Use a larger --cell");
    labels = new int[(int) area];
    // Boyer and Moore's majority vote: each cell keeps its leader, and by how much that leads.
    char[] leads = new char[labels.length];
    tables.table.scan(
        () ->
            new PointScan(tables) {
              @Override
              void point(TableRow row) {
                int cell = cellOf(x, y);
                if (cell >= 0) {
                  contested |= labels[cell] != 0 && labels[cell] != object;
                  labels[cell] = leads[cell] == 0 ? object : labels[cell];
                  leads[cell] =
                      (char)
                          Math.min(
                              Character.MAX_VALUE, leads[cell] + (labels[cell] == object ? 1 : -1));
                }
              }
            },
        work);
  }

  private int cellOf(double x, double y) {
    int column = columns.indexOf(x);
    int row = rows.indexOf(y);
    return column < 0 || column >= width || row < 0 || row >= labels.length / width
        ? -1
        : row * width + column;
  }

  /** Returns whether a cell holds points of two objects. */
  boolean contested() {
    return contested;
  }

  int ownerAt(double x, double y) {
    int cell = cellOf(x, y);
    return cell < 0 ? 0 : labels[cell];
  }

  /** Gives the empty cells to the objects, unless these are null, and returns all as labels. */
  Weights fill(Zones objects, StackShape shape, Work work) {
    for (int y = 0; objects != null && y < shape.height; y++) {
      work.checkCancelled();
      double level = shape.axis(Dimension.Y).position(y + 0.5);
      for (int x = 0; x < width; x++) {
        if (labels[y * width + x] == 0) {
          labels[y * width + x] = objects.labelAt(shape.axis(Dimension.X).position(x + 0.5), level);
        }
      }
    }
    return ArrayWeights.of(i -> labels[i], width, shape.height);
  }
}
