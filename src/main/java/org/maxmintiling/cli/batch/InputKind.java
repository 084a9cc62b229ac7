package org.maxmintiling.cli.batch;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.TiledInput;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Progress;

/** A kind of input: images, or point tables. Jobs on several threads share one. */
public interface InputKind {

  /** Returns whether a file in a folder is an input, going by its name. A hidden file is not. */
  boolean isInputName(Path file);

  /** Returns what every input comes with, which decides the floor and the tiler. */
  Set<Companion> companions();

  /** Returns the other files that are read for an input. */
  default List<FileUnit> companionFiles(FileUnit input) {
    return Collections.emptyList();
  }

  /** Returns those of an input's other files that were found by its name. */
  default List<FileUnit> companionsByName(FileUnit input) {
    return Collections.emptyList();
  }

  /**
   * Adds what decides the result, beyond the options that Fiji has too, to a run's summary. An
   * option at its default adds nothing, so that summaries from before it existed still match.
   */
  void describe(FileUnit input, SummaryFile summary);

  /** Reads and tiles a file. */
  TiledInput tile(FileUnit input, Settings settings, Progress progress);
}
