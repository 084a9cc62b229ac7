package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.points.PointGrid;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.TileRow;
import org.maxmintiling.io.read.TileTables;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.TilingException;

/** The tiles of a table. The summary beside it, or else its columns, tell how they were made. */
final class TableBins implements GivenTiles {

  private final Path file;
  private final Optional<SummaryFile> summary;
  private final String role;
  private final StoredTiles tiles = new StoredTiles();
  private final Set<Integer> slices = new TreeSet<>();
  private final List<String> missingFlags = new ArrayList<>();

  /** Empty if nothing says which planes the tiles serve. */
  private final Optional<Planes> known;

  TableBins(Path file, Optional<SummaryFile> summary, CompanionFiles companions) {
    this.file = file;
    this.summary = summary;
    role = "table " + FileNames.name(file);
    List<TileRow> rows = Messages.naming(role, this::collect);
    summary.ifPresent(run -> tiles.madeOn(run.shape()));
    known = summary.isPresent() ? summary.map(SummaryFile::grouping) : shownBy(rows.get(0));
    for (String key : Arrays.asList(CompanionFiles.ROI, CompanionFiles.MASK)) {
      if (summary.isPresent() && summary.get().hasCompanion(key) && !companions.has(key)) {
        missingFlags.add("--" + key);
      }
    }
  }

  private List<TileRow> collect() {
    List<TileRow> rows = TileTables.read(file);
    for (TileRow row : rows) {
      Box box = Box.ofSize(row.x(), row.y(), row.width(), row.height());
      if (row.depth() > 0) {
        tiles.add(row.tile(), box, row.zPx(), row.depth(), row.object());
      } else {
        tiles.add(row.tile(), row.slice(), box, row.object());
      }
      slices.add(row.slice());
    }
    return rows;
  }

  private Optional<Planes> shownBy(TileRow row) {
    if (row.depth() > 0) {
      return Optional.of(Planes.VOLUME);
    }
    if (row.z() > 0 || row.t() > 0) {
      return Optional.of(row.z() > 0 ? Planes.EACH_Z : Planes.EACH_T);
    }
    if (slices.size() > 1) {
      return Optional.of(Planes.EACH);
    }
    return row.slice() == 0 ? Optional.of(Planes.SUM) : Optional.empty();
  }

  @Override
  public void giveGridTo(PointTables tables) {
    if (summary.filter(SummaryFile::hasFlippedRows).isPresent()) {
      throw new TilingException(
          "The tiles are those of a FITS image, and their table does not say where that lies. "
              + "Give their label image, from --write labels --image-format fits.");
    }
    tables.onto(
        summary
            .flatMap(SummaryFile::grid)
            .orElseGet(
                () ->
                    Messages.naming(
                        role, () -> PointGrid.ofTable(file, grouping() == Planes.VOLUME))));
  }

  @Override
  public Planes grouping() {
    return known.orElse(Planes.SUM);
  }

  @Override
  public TileSet in(ReadInput input, Optional<Planes> planes, Remarks remarks) {
    Observation image = input.source().observation();
    if (slices.size() > 1
        && planes.filter(given -> given == Planes.SUM || given == Planes.CURRENT).isPresent()) {
      throw new TilingException(
          Option.PLANES.with(planes.get())
              + " needs one tiling, but the table has those of "
              + slices.size()
              + " planes. Leave it out, or keep only the rows of one slice.");
    }
    if (!planes.isPresent() && !known.isPresent() && image.shape().positions() > 1) {
      remarks.warn(
          "The table has tiles of slice "
              + slices.iterator().next()
              + " alone, and no summary beside it says why. Every plane is measured in them. Give "
              + Option.PLANES.with(Planes.SUM)
              + " if that is meant, or "
              + Option.PLANES.with(Planes.EACH)
              + " if the other planes were too light to tile.");
    }
    if (!missingFlags.isEmpty()) {
      remarks.warn(
          "The tiles were made with "
              + String.join(" and ", missingFlags)
              + ", and a table keeps only their rectangles. Give the same again, or the sums"
              + " include pixels that were left out.");
    }
    tiles.madeWith(planes.orElse(grouping()));
    return Messages.naming(
        role, () -> image.objects().isPresent() ? tiles.buildIn(image) : tiles.build());
  }
}
