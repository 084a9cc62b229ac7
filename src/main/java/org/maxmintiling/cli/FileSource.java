package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.maxmintiling.cli.batch.InputKind;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.work.Work;

/** A kind of input with its companion files. */
abstract class FileSource implements InputKind {
  final CompanionFiles files;

  FileSource(CompanionFiles files) {
    this.files = files;
  }

  @Override
  public List<FileUnit> companionFiles(FileUnit input) {
    return files.filesOf(input);
  }

  @Override
  public List<FileUnit> companionsByName(FileUnit input) {
    return files.filesByName(input);
  }

  @Override
  public void describe(List<FileUnit> inputs, SummaryFile summary, Function<Path, String> content) {
    files.describe(inputs, summary, content);
  }

  /**
   * Reads files as one data set, to be measured in bins that exist.
   *
   * @param grouping which planes share a tiling
   */
  abstract ReadInput readInto(GivenTiles tiles, List<FileUnit> inputs, Planes grouping, Work work);
}
