package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.measure.Table;
import org.maxmintiling.tiling.Tile;

/** A row a tile. The calibrated columns are those that Analyze &gt; Measure gives for the tile. */
public final class TileTable implements Table {

  private static final String[] COLUMNS =
      "Tile Slice X_px Y_px Width_px Height_px Pixels Weight Mean BX BY Width Height Area XM YM Spread"
          .split(" ", -1);

  private final Run run;

  /** Creates the table of a run. */
  public TileTable(Run run) {
    this.run = run;
  }

  @Override
  public String label() {
    return run.source().title();
  }

  @Override
  public List<String> columns() {
    List<String> names = new ArrayList<>(Arrays.asList(COLUMNS));
    names.addAll(run.planes().get(0).optionalColumns.keySet());
    return names;
  }

  @Override
  public long rows() {
    return run.size();
  }

  @Override
  public void forEachRow(Consumer<double[]> action) {
    for (TiledPlane plane : run.planes()) {
      for (int bin = 0; bin < plane.bins().size(); bin++) {
        double[] row =
            Arrays.copyOf(row(plane, bin), COLUMNS.length + plane.optionalColumns.size());
        int column = COLUMNS.length;
        for (IntToDoubleFunction optional : plane.optionalColumns.values()) {
          row[column++] = optional.applyAsDouble(bin);
        }
        action.accept(row);
      }
    }
  }

  /** Only a sheared pixel's area is not its width times its height. */
  private static double area(double pixels, Coordinates scale) {
    return scale.pixelArea() == scale.pixelWidth() * scale.pixelHeight()
        ? pixels * scale.pixelWidth() * scale.pixelHeight()
        : pixels * scale.pixelArea();
  }

  private double[] row(TiledPlane plane, int bin) {
    Coordinates scale = run.source().coordinates();
    Tile tile = plane.tiles().get(bin);
    double x = (double) tile.x();
    double y = (double) tile.y();
    double pixels = (double) tile.pixels();
    return new double[] {
      plane.bins().number(bin),
      plane.slice(),
      x,
      y,
      tile.width(),
      tile.height(),
      pixels,
      tile.weight(),
      tile.mean(),
      scale.x(x),
      scale.y(y),
      tile.width() * scale.pixelWidth(),
      tile.height() * scale.pixelHeight(),
      area(pixels, scale) / tile.depth(),
      scale.x(x + plane.moments.x(bin)),
      scale.y(y + plane.moments.y(bin)),
      plane.moments.spread(bin)
    };
  }
}
