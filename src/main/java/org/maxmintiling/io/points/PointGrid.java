package org.maxmintiling.io.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.text.TextTable;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The cells on which tiles were made, so that other points can be counted in them. Summaries store
 * its fields, so they are part of that format.
 */
public final class PointGrid {
  /** Positions that differ by this share of a cell differ only by rounding. */
  private static final double ROUNDING = 1e-3;

  private static final MathContext DIGITS = new MathContext(9);

  /** Along x, y and any z: the edge at index 0, the signed size of a cell, and the cells. */
  private double[] start;

  private double[] step;
  private int[] cells;
  private boolean centres;

  /** The system, and the longitude and latitude of three corners; null without a sky. */
  private String skySystem;

  private double[][] skyCorners;

  private PointGrid() {}

  PointGrid(double[] start, double[] step, int[] cells, boolean centres, Optional<Sky> sky) {
    this.start = start;
    this.step = step;
    this.cells = cells;
    this.centres = centres;
    sky.ifPresent(
        frame -> {
          skySystem = frame.name();
          skyCorners = new double[3][];
          Arrays.setAll(skyCorners, i -> frame.roughlyOnSky(corner(i)));
        });
  }

  /** Returns the grid of numbers that were rounded on their way through a file. */
  static PointGrid rounded(double[] start, double[] step, int[] cells) {
    for (int axis = 0; axis < step.length; axis++) {
      BigDecimal size = new BigDecimal(step[axis], DIGITS);
      step[axis] = size.doubleValue();
      start[axis] =
          BigDecimal.valueOf(start[axis])
              .setScale(
                  size.scale() - size.precision() + DIGITS.getPrecision() - 2,
                  RoundingMode.HALF_EVEN)
              .doubleValue();
    }
    return new PointGrid(start, step, cells, false, Optional.empty());
  }

  /**
   * Returns the grid that the calibrated columns of a tile table show.
   *
   * @param volume whether the table has boxes
   */
  public static PointGrid ofTable(Path path, boolean volume) {
    int axes = volume ? 3 : 2;
    List<ColumnChoice> columns =
        Stream.of(
                "X_px",
                "Width_px",
                "BX",
                "Width",
                "Y_px",
                "Height_px",
                "BY",
                "Height",
                "Z_px",
                "Depth_px",
                "BZ",
                "Depth")
            .limit(4L * axes)
            .map(name -> new ColumnChoice(name, ColumnChoice.Use.NUMBERS))
            .collect(Collectors.toList());
    double[] start = new double[axes];
    double[] step = new double[axes];
    int[] cells = new int[axes];
    boolean[] fits = {true};
    InputFile.read(path, file -> TextTable.ofPoints(file, columns))
        .scan(
            () -> {
              Arrays.fill(cells, 0);
              fits[0] = true;
              return row -> {
                for (int axis = 0; axis < axes; axis++) {
                  double size = row.number(4 * axis + 3) / row.number(4 * axis + 1);
                  double edge = row.number(4 * axis + 2) - row.number(4 * axis) * size;
                  if (cells[axis] == 0) {
                    step[axis] = size;
                    start[axis] = edge;
                  }
                  cells[axis] =
                      Math.max(
                          cells[axis], (int) (row.number(4 * axis) + row.number(4 * axis + 1)));
                  fits[0] &=
                      Math.abs(edge - start[axis]) + Math.abs(size - step[axis]) < ROUNDING * size;
                }
              };
            },
            Work.unwatched());
    if (!fits[0]) {
      throw new TilingException(
          "The columns BX, BY, Width and Height do not show one grid of cells. Use the table as it was written, or the label image of the tiles.");
    }
    return rounded(start, step, cells).checked();
  }

  /** Refuses a grid that a damaged summary gave. */
  PointGrid checked() {
    boolean whole =
        start != null
            && step != null
            && cells != null
            && cells.length >= 2
            && cells.length <= 3
            && start.length == cells.length
            && step.length == cells.length
            && IntStream.range(0, cells.length)
                .allMatch(
                    i ->
                        cells[i] > 0
                            && cells[i] <= GridAxis.MOST_CELLS
                            && Double.isFinite(start[i] + step[i] + 1 / step[i]))
            && (skySystem == null
                || (skyCorners != null
                    && skyCorners.length == 3
                    && Stream.of(skyCorners).allMatch(at -> at != null && at.length == 2)));
    if (!whole) {
      throw new TilingException("The grid of the tiles is damaged. Tile the points again.");
    }
    return this;
  }

  /** Returns the same cells with the last row first. */
  PointGrid upsideDown() {
    PointGrid flipped =
        new PointGrid(checked().start.clone(), step.clone(), cells, centres, Optional.empty());
    flipped.start[1] = toPoints().y(0, cells[1]);
    flipped.step[1] = -step[1];
    return flipped;
  }

  /** Returns whether the cells have a depth. */
  public boolean isVolume() {
    return checked().cells.length > 2;
  }

  /** Returns the map from cells to the points' coordinates. */
  Affine toPoints() {
    return Affine.scaled(step[0], step[1], start[0], start[1]);
  }

  boolean hasSize(int width, int height) {
    return cells[0] == width && cells[1] == height;
  }

  double middle() {
    return start[0] + step[0] * cells[0] / 2;
  }

  private double[] corner(int which) {
    return toPoints().apply(which == 1 ? cells[0] : 0, which == 2 ? cells[1] : 0);
  }

  /** Returns the cells along x, y or z, with borders that are exact decimals. */
  GridAxis axis(int which, boolean floats, boolean onCentres) {
    double size = Math.abs(step[which]);
    double sign = Math.signum(step[which]);
    GridAxis borders = GridAxis.ofMultiples(size, false, start[which]);
    Axis edges =
        Axis.of(Axis.Kind.X)
            .scaled(step[which], "")
            .at(0, start[which])
            .withPositions(
                at ->
                    at == (int) at
                        ? borders.edge((int) (sign * at))
                        : start[which] + at * step[which]);
    return GridAxis.fixed(edges, cells[which], floats, centres || onCentres);
  }

  /** Refuses a query for other cells, and a table whose coordinates are those of another sky. */
  void requireFit(PointQuery query, Optional<Sky> sky) {
    if (isVolume() != (query.z != PointQuery.ABSENT)) {
      throw new TilingException(
          isVolume()
              ? "The tiles are boxes. Name the points' third coordinate with --z."
              : "The tiles are flat, so leave out --z.");
    }
    for (int axis = 0; axis < cells.length; axis++) {
      double asked = axis < 2 ? query.cell : query.cellDepth;
      if (Math.abs(asked / Math.abs(step[axis]) - 1) > ROUNDING * ROUNDING) {
        throw new TilingException(
            "The tiles were made in cells of "
                + Numbers.text(Math.abs(step[axis]))
                + ", not "
                + Numbers.text(asked)
                + ". Leave out "
                + (axis < 2 ? "--cell." : "--cell-z."));
      }
    }
    for (int i = 0; skySystem != null && sky.isPresent() && i < skyCorners.length; i++) {
      if (!skySystem.equals(sky.get().name()) || !sky.get().puts(skyCorners[i], corner(i))) {
        throw new TilingException(
            "The events have another sky frame than those that were tiled. Reproject them to that tangent point, as CIAO's reproject_events does.");
      }
    }
  }
}
