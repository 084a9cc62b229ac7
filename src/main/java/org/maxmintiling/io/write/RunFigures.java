package org.maxmintiling.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointGrid;
import org.maxmintiling.io.points.RowCounts;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Summary;
import org.maxmintiling.weights.StackShape;

/** The {@code result} of a {@link SummaryFile}. Its fields are part of that format. */
final class RunFigures {

  /** How a warning starts that reports a plane without tiles. Stored summaries hold it. */
  private static final Pattern SKIPPED_PLANE = Pattern.compile("Slice \\d+ has no tiles");

  int width;
  int height;
  int channels;

  /** Older summaries lack the next three, which then read as 0, 0 and null. */
  int slices;

  int frames;
  Boolean rowsFlipped;
  int tiles;
  long upperBound;
  double minWeight;

  /** Null unless the floor is an S/N. */
  Double snr;

  double floor;
  double totalWeight;
  double lightestTile;
  double medianAspect;
  double worstAspect;
  Double spread;
  int tilesUnderMinWeight;
  int tilesOverMaxAspect;
  String guarantee;
  List<String> notes;
  List<String> warnings;
  List<Plane> planes = new ArrayList<>();

  /** Null for an image. */
  Rows rows;

  /** Null for an image, and in older summaries. */
  PointGrid grid;

  RunFigures() {}

  RunFigures(Results tiled, List<String> notes, List<String> warnings) {
    Run run = tiled.run();
    Summary summary = new Summary(run);
    StackShape shape = run.source().shape();
    width = shape.width;
    height = shape.height;
    channels = shape.channels;
    slices = shape.slices;
    frames = shape.frames;
    rowsFlipped = tiled.input.geometry.rowsFlipped();
    tiles = run.size();
    upperBound = summary.upperBound();
    minWeight = summary.minWeight();
    snr = snrOf(summary);
    floor = summary.floor();
    totalWeight = summary.totalWeight();
    lightestTile = summary.lightestWeight();
    medianAspect = summary.medianAspect();
    worstAspect = summary.worstAspect();
    spread = spreadOf(summary);
    tilesUnderMinWeight = summary.tilesUnderMinWeight();
    tilesOverMaxAspect = summary.tilesOverMaxAspect();
    guarantee = summary.guarantee();
    rows = tiled.input.points().map(points -> new Rows(points.rows())).orElse(null);
    grid = tiled.input.points().map(PointFile::grid).orElse(null);
    this.notes = notes;
    this.warnings = warnings;
    run.planes().forEach(plane -> planes.add(new Plane(plane.slice(), new Summary(run, plane))));
  }

  /** Returns whether figures that were read are such as a run gives. */
  boolean isSound() {
    return Math.min(Math.min(width, height), Math.min(channels, tiles)) > 0
        && Math.min(slices, frames) >= 0
        && Stream.of(notes, warnings, planes).allMatch(SummaryFile::isWhole);
  }

  /** Returns whether planes were tiled separately, even if only one of them has tiles. */
  boolean hasSeveralTilings() {
    return planes.size() > 1
        || warnings.stream().anyMatch(warning -> SKIPPED_PLANE.matcher(warning).lookingAt());
  }

  private static Double snrOf(Summary summary) {
    return summary.snr().isPresent() ? Double.valueOf(summary.snr().getAsDouble()) : null;
  }

  /** JSON has no number for what is not finite. */
  private static Double spreadOf(Summary summary) {
    return Double.isFinite(summary.spread()) ? Double.valueOf(summary.spread()) : null;
  }

  /** The figures of one tiled plane. */
  static final class Plane {
    int slice;
    int tiles;
    long upperBound;
    double minWeight;
    Double snr;
    Double spread;

    Plane() {}

    Plane(int slice, Summary plane) {
      this.slice = slice;
      tiles = plane.tiles();
      upperBound = plane.upperBound();
      minWeight = plane.minWeight();
      snr = snrOf(plane);
      spread = spreadOf(plane);
    }
  }

  /** What became of the rows of a point table. */
  static final class Rows {
    long read;
    long kept;
    long masked;
    long incomplete;
    List<Removal> removed = new ArrayList<>();

    Rows() {}

    Rows(RowCounts counts) {
      read = counts.read();
      kept = counts.kept();
      masked = counts.masked();
      incomplete = counts.incomplete();
      counts.removed().forEach((where, count) -> removed.add(new Removal(where, count)));
    }
  }

  /** The rows that one condition removed. */
  static final class Removal {
    String where;
    long rows;

    Removal() {}

    Removal(String where, long rows) {
      this.where = where;
      this.rows = rows;
    }
  }
}
