package org.maxmintiling.imagej;

import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.maxmintiling.tiling.Tile;

/** A row a tile. The calibrated columns are those that Analyze &gt; Measure gives for the tile. */
public final class TileTable implements Table {

  private final ImageTiling run;

  /** Creates the table of a run. */
  public TileTable(ImageTiling run) {
    this.run = run;
  }

  @Override
  public Optional<String> label() {
    return Optional.of(run.frame.title);
  }

  @Override
  public List<String> columns() {
    return Arrays.asList(
        "Tile Slice X_px Y_px Width_px Height_px Pixels Weight Mean BX BY Width Height Area XM YM"
            .split(" ", -1));
  }

  @Override
  public long rows() {
    return run.size();
  }

  @Override
  public void forEachRow(Consumer<double[]> action) {
    for (PlaneTiling plane : run.planes()) {
      for (int i = 0; i < plane.tiling().tiles().size(); i++) {
        action.accept(row(plane, i));
      }
    }
  }

  private double[] row(PlaneTiling plane, int index) {
    Calibration scale = run.frame.calibration;
    Tile tile = plane.tiling().tiles().get(index);
    double x = (double) tile.x();
    double y = (double) tile.y();
    double pixels = (double) tile.pixels();
    return new double[] {
      plane.firstNumber() + index,
      plane.slice(),
      x,
      y,
      tile.width(),
      tile.height(),
      pixels,
      tile.weight(),
      tile.mean(),
      scale.getX(x),
      scale.getY(y, run.frame.height),
      tile.width() * scale.pixelWidth,
      tile.height() * scale.pixelHeight,
      pixels * scale.pixelWidth * scale.pixelHeight,
      scale.getX(x + plane.centres.x(index)),
      scale.getY(y + plane.centres.y(index), run.frame.height)
    };
  }
}
