package org.maxmintiling.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.ApplyOutput;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.OutputKind;
import org.maxmintiling.io.write.SummaryFile;

/** One input, and where its outputs go. */
public final class Job {

  final FileUnit input;
  final Path folder;
  private final String label;
  private final String stem;

  /** Creates the job of a file that was named itself. */
  public Job(FileUnit input, Path folder) {
    this(input, folder, input.name());
  }

  Job(FileUnit input, Path folder, String label) {
    this.input = input;
    this.folder = folder;
    this.label = label;
    // Two units of one file must not share their outputs: a.fits[SCI,2] gives a_SCI_2.
    String unit = input.unit().toString().replace("]", "").replaceAll("[^\\p{L}\\p{N}.-]", "_");
    this.stem = ImageFiles.stem(FileNames.name(input.path())) + unit;
  }

  /** Returns what the user knows the input by: its name, or its path within the folder given. */
  public String label() {
    return label;
  }

  /** Returns where an output goes. */
  public Path output(OutputKind kind, ImageFormat format) {
    return FileNames.resolve(folder, stem + kind.suffix(format));
  }

  /** Returns every name that an output of this input can have. */
  Set<Path> allOutputs() {
    return Stream.of(Output.values())
        .flatMap(kind -> Stream.of(ImageFormat.values()).map(format -> output(kind, format)))
        .collect(Collectors.toSet());
  }

  Path summary() {
    return FileNames.resolve(folder, stem + SummaryFile.SUFFIX);
  }

  /** Returns the hidden file that is there while outputs are replaced, and after a killed run. */
  Path unfinishedMark() {
    return FileNames.resolve(folder, "." + stem + ".unfinished");
  }

  /**
   * Refuses to measure if an output would replace a file that was given, or what was measured in
   * another image.
   */
  public void requireRoomToMeasure(
      Set<ApplyOutput> outputs, ImageFormat format, List<FileUnit> given) {
    Optional<String> earlier = Csv.labelIn(output(ApplyOutput.MEASUREMENTS, format));
    for (ApplyOutput kind : outputs) {
      Path file = FileNames.real(output(kind, format));
      if (given.stream().anyMatch(other -> FileNames.real(other.path()).equals(file))) {
        throw BatchPlan.overwrites(file);
      }
      if (Files.isRegularFile(file) && !earlier.filter(input.name()::equals).isPresent()) {
        throw BatchPlan.notOurs(file);
      }
    }
  }

  /** Creates the output folder, unless it is there. */
  public void createFolder() {
    Folders.create(folder);
  }

  /** Returns the way from the output folder to the input, which holds if both move together. */
  String inputPath() {
    // A link to a file is an input in its own right, whatever it points to at the time.
    Path file = input.path().toAbsolutePath();
    Path from = FileNames.real(folder);
    Path to =
        file.getParent() == null
            ? file
            : FileNames.real(file.getParent()).resolve(file.getFileName());
    return FileNames.text(from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to);
  }
}
