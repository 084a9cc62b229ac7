package org.maxmintiling.cli;

import java.nio.file.Path;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.write.Output;

/** One input, and where its outputs go. */
final class Job {

  final Path input;
  final Path folder;

  /** What the user knows the input by: its name, or its path within the folder that was given. */
  final String label;

  private final String stem;

  Job(Path input, Path folder, String label) {
    this.input = input;
    this.folder = folder;
    this.label = label;
    this.stem = ImageFiles.stem(FileNames.name(input));
  }

  String outputName(Output kind) {
    return stem + kind.suffix();
  }

  Path output(Output kind) {
    return FileNames.resolve(folder, outputName(kind));
  }

  /** Returns the hidden file that is there while outputs are written, and after a killed run. */
  Path unfinishedMark() {
    return FileNames.resolve(folder, "." + stem + ".unfinished");
  }
}
