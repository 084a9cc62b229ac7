package org.maxmintiling.cli;

import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.PointGrid;
import org.maxmintiling.io.read.PointTable;
import org.maxmintiling.io.read.PointTables;
import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Tables of localisations, transcripts or events. */
final class PointSource implements InputKind {

  private final String[] columns;
  private final double cell;

  /** Reads the values of {@code --points} and {@code --cell}, either of which may be null. */
  PointSource(String points, String cell) {
    if (points == null || cell == null) {
      throw new TilingException("--points and --cell go together: give both.");
    }
    columns = Arrays.stream(points.split(",", -1)).map(String::trim).toArray(String[]::new);
    if (columns.length < 2 || columns.length > 3 || Arrays.asList(columns).contains("")) {
      throw new TilingException(
          "--points " + points + " cannot be used: it must name the columns X,Y or X,Y,WEIGHT.");
    }
    this.cell = OptionText.number("--cell " + cell, cell, "a positive number");
    if (this.cell <= 0) {
      throw new TilingException(
          "--cell " + cell + " cannot be used: it must be a positive number.");
    }
  }

  @Override
  public boolean isInputName(Path file) {
    return PointTables.hasTableName(file);
  }

  @Override
  public void describe(Map<String, String> settings) {
    settings.put("points", String.join(",", columns));
    settings.put("cell", Numbers.text(cell));
  }

  @Override
  public Tiled tile(Path file, Settings settings, Progress progress) {
    PointTable points =
        PointTables.read(file, columns[0], columns[1], columns.length > 2 ? columns[2] : null);
    PointGrid grid = new PointGrid(points, cell, settings.algorithm());
    Calibration scale = grid.calibration();
    Source source =
        new Source(
            FileNames.name(file),
            Observation.of(PlaneStack.of(grid.weights())),
            Coordinates.of(cell, cell, scale::getX, scale::getY),
            0);
    ImageTiling run =
        new ImageTiling(Run.of(source, settings, progress), new ImageFrame(source, scale));
    return new Tiled(run, () -> TileImages.weights(run));
  }
}
