package org.maxmintiling.cli.batch;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.TilingException;

/** One input, and where its outputs go. */
public final class Job {

  /** The file that names the outputs. */
  final FileUnit input;

  /** The input, and any that are one data set with it. */
  final List<FileUnit> files;

  final Path folder;
  private final String label;
  private final String stem;

  /** Creates the job of a file that was named itself. */
  Job(FileUnit input, Path folder) {
    this(Collections.singletonList(input), folder, input.name());
  }

  Job(List<FileUnit> files, Path folder, String label) {
    this.files = files;
    input = files.get(0);
    this.folder = folder;
    this.label = label;
    // Two units of one file must not share their outputs: a.fits[SCI,2] gives a_SCI_2.
    String unit = input.unit().toString().replace("]", "").replaceAll("[^\\p{L}\\p{N}.-]", "_");
    this.stem = ImageFiles.stem(FileNames.name(input.path())) + unit;
  }

  /** Returns the job of files that are one data set, of which none may be there twice. */
  public static Job combining(List<FileUnit> files, Path folder) {
    Set<FileUnit> seen = new HashSet<>();
    for (FileUnit file : files) {
      if (!seen.add(new FileUnit(FileNames.real(file.path()), file.unit()))) {
        throw new TilingException(
            file.name() + " is given twice, so --combine would count it twice. Give it once.");
      }
    }
    String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
    return new Job(files, folder, files.get(0).name() + others);
  }

  /** Returns what the user knows the input by: its name, or its path within the folder given. */
  public String label() {
    return label;
  }

  /** Starts its summary, or the record of {@code apply}. */
  SummaryFile startSummary(Map<Option, String> settings) {
    SummaryFile summary = SummaryFile.start(input.name(), inputPath());
    settings.forEach((option, text) -> summary.addSetting(option.key(), text));
    return summary;
  }

  /** Returns where an output goes. */
  public Path output(Output kind, ImageFormat format) {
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

  /** Returns the hidden record of what {@code apply} wrote. */
  Path appliedRecord() {
    return FileNames.resolve(folder, "." + stem + SummaryFile.APPLIED_SUFFIX);
  }

  /** Creates the output folder, unless it is there. */
  void createFolder() {
    Folders.create(folder);
  }

  /** Returns the way from the output folder to the input, which holds if both move together. */
  private String inputPath() {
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
