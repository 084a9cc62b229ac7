package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.maxmintiling.io.points.GridLimit;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.parquet.ParquetFolder;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Work;

/** Tables of localisations, transcripts or events. */
final class PointSource extends FileSource {
  private final PointQuery query;
  private final Map<String, String> description;
  private final Set<Companion> companions = EnumSet.noneOf(Companion.class);

  /** Takes what to read, the same as the settings of a summary, and the roles of its columns. */
  PointSource(
      PointQuery query,
      Map<String, String> description,
      Set<Companion> columns,
      CompanionFiles files) {
    super(files);
    this.query = query;
    this.description = description;
    companions.addAll(columns);
    companions.addAll(files.roles());
  }

  @Override
  public boolean isInputName(Path file) {
    return PointFile.isInput(file, query);
  }

  @Override
  public boolean isOneInput(Path folder) {
    return ParquetFolder.isDataset(folder);
  }

  @Override
  public Set<Companion> companions() {
    return companions;
  }

  @Override
  public void describe(List<FileUnit> inputs, SummaryFile summary, Function<Path, String> content) {
    description.forEach(summary::addSetting);
    super.describe(inputs, summary, content);
  }

  @Override
  public double readingShare() {
    return 0.5;
  }

  @Override
  public ReadInput read(List<FileUnit> inputs, Settings settings, Work work) {
    ReadInput read = read(PointTables.open(inputs, query), inputs, work);
    Algorithm tiler = FloorRules.resolve(settings, companions).algorithm();
    GridLimit.requireRoom(read.points().get().cells(), tiler);
    return read;
  }

  @Override
  ReadInput readInto(GivenTiles tiles, List<FileUnit> inputs, Planes grouping, Work work) {
    PointTables tables = PointTables.open(inputs, query);
    tiles.giveGridTo(tables);
    return read(tables, inputs, work);
  }

  private ReadInput read(PointTables tables, List<FileUnit> inputs, Work work) {
    Remarks remarks = new Remarks();
    files.restrict(tables, inputs, remarks);
    PointFile points = tables.read(work);
    Source source = points.source(inputs.get(0).name());
    source.remarks().addAll(remarks);
    return new ReadInput(
        source,
        points,
        tables.frame().sky(),
        companions.contains(Companion.OBJECTS) || !companionFiles(inputs.get(0)).isEmpty());
  }
}
