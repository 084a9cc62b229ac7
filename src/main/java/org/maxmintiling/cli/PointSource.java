package org.maxmintiling.cli;

import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.cli.batch.InputKind;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.io.points.GridLimit;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.TiledInput;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Tables of localisations, transcripts or events. */
final class PointSource implements InputKind {

  /** The share of the progress bar at which reading ends and tiling starts. */
  private static final double READ = 0.5;

  private final PointQuery query;
  private final Map<String, String> description;
  private final Set<Companion> companions;

  /** Takes what to read, the same as the settings of a summary, and any column's form of noise. */
  PointSource(PointQuery query, Map<String, String> description, Set<Companion> companions) {
    this.query = query;
    this.description = description;
    this.companions = companions;
  }

  @Override
  public boolean isInputName(Path file) {
    return PointFile.isInput(file, query);
  }

  @Override
  public Set<Companion> companions() {
    return companions;
  }

  @Override
  public void describe(FileUnit input, SummaryFile summary) {
    description.forEach(summary::addSetting);
  }

  @Override
  public TiledInput tile(FileUnit file, Settings settings, Progress progress) {
    Work work = Work.start(progress, settings.threads());
    PointFile points = PointFile.read(file, query, work.part(0, READ));
    return TiledInput.ofPoints(tile(file.name(), points, settings, work.part(READ, 1)), points);
  }

  private static ImageTiling tile(String title, PointFile points, Settings settings, Work work) {
    Source source = Source.of(title, points.cells());
    points.warnings().forEach(source.remarks()::warn);
    if (points.rows().kept() < points.rows().read() || !points.rows().removed().isEmpty()) {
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
