package org.maxmintiling.io.regions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.fits.VectorTable;
import org.maxmintiling.work.TilingException;

/**
 * Reads a FITS region table, in physical coordinates. Rows with the same COMPONENT are intersected,
 * and each component is an object. Without that column, the rows are a list of shapes as in DS9.
 */
final class RegionTable {

  /** The column by which a table is known to hold regions. */
  static final String SHAPE = "SHAPE";

  private final VectorTable table;
  private final RegionList shapes = new RegionList();

  private RegionTable(VectorTable table) {
    this.table = table;
  }

  static Regions read(VectorTable table) {
    if (!table.has("X") || !table.has("Y") || table.unit("X").matches("(?i)deg.*")) {
      throw new TilingException(
          "The region table has no columns X and Y in physical coordinates."
              + " Save the regions in those, or as a DS9 file.");
    }
    return new RegionTable(table).regions();
  }

  private Regions regions() {
    boolean components = table.has("COMPONENT");
    Map<Double, List<Integer>> rows = new LinkedHashMap<>();
    shapes.count(table.rows(), 0);
    for (int row = 0; row < table.rows(); row++) {
      double component = components ? cell(row, "COMPONENT", 1)[0] : 1;
      rows.computeIfAbsent(component, key -> new ArrayList<>()).add(row);
    }
    for (List<Integer> component : rows.values()) {
      boolean started = false;
      for (int row : component) {
        String name = table.text(row, SHAPE).toLowerCase(Locale.ROOT);
        boolean negated = name.startsWith("!");
        List<Figure> figures = figures(row, name.substring(negated ? 1 : 0).trim());
        shapes.add(
            new RegionList.Entry(place(row), figures, components && started, false, negated));
        started |= !figures.isEmpty();
      }
    }
    return shapes.regions(components);
  }

  private List<Figure> figures(int row, String shape) {
    if (shape.isEmpty() || Figures.isMark(shape)) {
      return new ArrayList<>();
    }
    List<Amount> numbers = new ArrayList<>();
    switch (shape) {
      case "field":
        break;
      case "circle":
        addCentred(row, 1, false, numbers);
        break;
      case "annulus":
      case "box":
        addCentred(row, 2, shape.equals("box") && table.has("ROTANG"), numbers);
        break;
      case "ellipse":
      case "rotbox":
        addCentred(row, 2, true, numbers);
        break;
      case "rectangle":
        addCorners(row, 2, numbers);
        break;
      case "polygon":
        addCorners(row, corners(row), numbers);
        break;
      default:
        throw Figures.unsupported(shape.replaceAll("\\p{C}", "?"), place(row));
    }
    return Figures.of(place(row), shape, CoordinateSystem.PHYSICAL, numbers);
  }

  private void addCentred(int row, int sizes, boolean turned, List<Amount> numbers) {
    addCorners(row, 1, numbers);
    double[] radii = cell(row, "R", sizes);
    for (int i = 0; i < sizes; i++) {
      add(radii[i], row, numbers);
    }
    if (turned) {
      add(cell(row, "ROTANG", 1)[0], row, numbers);
    }
  }

  private void addCorners(int row, int count, List<Amount> numbers) {
    double[] x = cell(row, "X", count);
    double[] y = cell(row, "Y", count);
    for (int i = 0; i < count; i++) {
      add(x[i], row, numbers);
      add(y[i], row, numbers);
    }
  }

  /** A polygon ends where it returns to its start. Writers fill the rest with 0 or NaN. */
  private int corners(int row) {
    double[] x = cell(row, "X", 1);
    double[] y = cell(row, "Y", x.length);
    int count = x.length;
    while (count > 3 && (Double.isNaN(x[count - 1]) || (x[count - 1] == 0 && y[count - 1] == 0))) {
      count--;
    }
    for (int i = 3; i < count; i++) {
      if (x[i] == x[0] && y[i] == y[0]) {
        return i;
      }
    }
    return count;
  }

  private void add(double value, int row, List<Amount> numbers) {
    if (!(Math.abs(value) <= Amount.LARGEST)) {
      throw Refusals.damaged("the shape of " + place(row) + " has a number that is not finite");
    }
    shapes.count(0, 1);
    numbers.add(new Amount(value, Amount.Unit.PLAIN));
  }

  private double[] cell(int row, String column, int least) {
    double[] values = table.has(column) ? table.numbers(row, column) : new double[0];
    if (values.length < least) {
      throw Refusals.damaged("the shape of " + place(row) + " lacks a value in " + column);
    }
    return values;
  }

  private static String place(int row) {
    return "row " + (row + 1);
  }
}
