package org.maxmintiling.cli.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Work;

/** A kind of input: images, or point tables. Jobs on several threads share one. */
public interface InputKind {

  /** Returns whether a file in a folder is an input, going by its name. A hidden file is not. */
  boolean isInputName(Path file);

  /** Returns whether a folder is one input, as the parts of a Parquet table are. */
  boolean isOneInput(Path folder);

  /** Returns what every input comes with, which decides the floor and the tiler. */
  Set<Companion> companions();

  /** Returns the other files that are read for an input. */
  List<FileUnit> companionFiles(FileUnit input);

  /** Returns those of an input's other files that were found by its name. */
  List<FileUnit> companionsByName(FileUnit input);

  /**
   * Adds what decides the result, beyond the options that Fiji has too, to a run's summary. An
   * option at its default adds nothing, so that summaries from before it existed still match.
   *
   * @param content gives what stands for a file's content
   */
  void describe(List<FileUnit> files, SummaryFile summary, Function<Path, String> content);

  /** Returns the share of a run's time that reading takes, roughly. */
  double readingShare();

  /** Reads files as one data set, to be tiled with these settings. */
  ReadInput read(List<FileUnit> files, Settings settings, Work work);
}
