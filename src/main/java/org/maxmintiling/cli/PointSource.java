package org.maxmintiling.cli;

import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.points.GridLimit;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.read.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Tables of localisations, transcripts or events. */
final class PointSource implements InputKind {

  /** The share of the progress bar at which reading ends and tiling starts. */
  private static final double READ = 0.5;

  private final PointQuery query;
  private final Map<String, String> description;

  /** Takes what to read, and the same as the settings of a summary. */
  PointSource(PointQuery query, Map<String, String> description) {
    this.query = query;
    this.description = description;
  }

  /** Reads the values of {@code --points} and {@code --cell}, either of which may be null. */
  PointSource(String points, String cell) {
    PointFlags flags = new PointFlags();
    flags.points = points;
    flags.cell = cell;
    PointSource source = flags.source(Collections.emptyMap());
    query = source.query;
    description = source.description;
  }

  @Override
  public boolean isInputName(Path file) {
    boolean inMatrix =
        file.getParent() != null && FileNames.name(file.getParent()).endsWith(".matrix");
    return PointTables.hasTableName(file) && !inMatrix;
  }

  @Override
  public void describe(Map<String, String> settings) {
    settings.putAll(description);
  }

  @Override
  public Tiled tile(Path path, Settings settings, Progress progress) {
    FileUnit file = FileUnit.of(path);
    Work work = Work.start(progress, settings.threads());
    PointFile points = PointFile.read(file, query, work.part(0, READ));
    ImageTiling run = tile(file.name(), points, settings, work.part(READ, 1));
    return new Tiled(run, () -> TileImages.weights(run));
  }

  private static ImageTiling tile(String title, PointFile points, Settings settings, Work work) {
    Source source = Source.of(title, points.cells());
    points.warnings().forEach(source.remarks()::warn);
    if (points.rows().kept() < points.rows().read()) {
      source.remarks().note(points.rows().toString());
    }
    Settings resolved = FloorRules.resolve(settings, source.observation().companions());
    GridLimit.requireRoom(points.cells(), resolved.algorithm());
    return new ImageTiling(
        Run.of(source, settings, work::report),
        new ImageFrame(source, calibration(points.cells())));
  }

  private static Calibration calibration(PointCells cells) {
    Calibration calibration = new Calibration();
    calibration.pixelWidth = cells.columns().cellSize();
    calibration.pixelHeight = cells.rows().cellSize();
    calibration.xOrigin = cells.columns().origin();
    calibration.yOrigin = cells.rows().origin();
    calibration.setUnit("unit");
    return calibration;
  }
}
