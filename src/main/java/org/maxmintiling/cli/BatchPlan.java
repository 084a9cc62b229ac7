package org.maxmintiling.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.SummaryIndex;
import org.maxmintiling.work.TilingException;

/** Turns files and folders into jobs, and refuses before any work what would lose a file. */
final class BatchPlan {

  private static final boolean NAMES_IGNORE_CASE =
      System.getProperty("os.name", "").matches("(Mac|Windows).*");

  /** An error for each folder that could not be listed. */
  final List<String> unreadable = new ArrayList<>();

  /** The files that were passed over because they are named like outputs. */
  final Set<Path> passedOver = new HashSet<>();

  private final Path out;
  private final Set<Path> regionFiles = new HashSet<>();

  /** By the path of their summary, an order that all shards agree on. */
  private final Map<String, Job> jobs = new TreeMap<>();

  BatchPlan(Path out, List<Path> regionFiles) {
    this.out = FileNames.real(out);
    regionFiles.forEach(file -> this.regionFiles.add(FileNames.real(file)));
  }

  /** Adds a file, or the files of a folder that have the name of an input. */
  void add(Path input, boolean recursive, Predicate<Path> isInputName) {
    if (!Files.isDirectory(input)) {
      // A shell pattern such as *.tif picks up earlier outputs too.
      if (isNamedLikeOutput(input) && FileNames.real(input).startsWith(out)) {
        passedOver.add(FileNames.real(input));
      } else {
        add(new Job(input, out, FileNames.name(input)));
      }
      return;
    }
    Path root = FileNames.real(input);
    boolean holdsOut = out.startsWith(root) && !out.equals(root);
    List<Path> files =
        Folders.files(
            root,
            recursive,
            (path, cause) ->
                unreadable.add(
                    FileErrors.cannot("list " + FileNames.text(path), cause).getMessage()));
    for (Path file : files) {
      if (!isInputName.test(file) || (holdsOut && file.startsWith(out))) {
        continue;
      }
      if (isNamedLikeOutput(file)) {
        passedOver.add(FileNames.real(file));
      } else if (!regionFiles.contains(FileNames.real(file))) {
        Path relative = root.relativize(file);
        add(new Job(file, out.resolve(relative).getParent(), FileNames.text(relative)));
      }
    }
  }

  private static boolean isNamedLikeOutput(Path file) {
    return Output.isOutputName(FileNames.name(file));
  }

  private void add(Job job) {
    Job other = jobs.putIfAbsent(key(job.output(Output.SUMMARY)), job);
    if (other != null && !FileNames.real(other.input).equals(FileNames.real(job.input))) {
      throw new TilingException(
          FileNames.text(other.input)
              + " and "
              + FileNames.text(job.input)
              + " would both write "
              + job.outputName(Output.SUMMARY)
              + " and its companions. Rename one, or give them separate output folders.");
    }
  }

  /** Returns all jobs, unless one of these outputs would replace a file that was given. */
  List<Job> jobs(Collection<Output> outputs) {
    Set<String> given = new HashSet<>();
    regionFiles.forEach(file -> given.add(key(file)));
    jobs.values().forEach(job -> given.add(key(FileNames.real(job.input))));
    Path index = out.resolve(SummaryIndex.NAME);
    if (given.contains(key(index)) || (passedOver.contains(index) && !SummaryIndex.isIn(out))) {
      throw overwrites(index);
    }
    for (Job job : jobs.values()) {
      for (Output kind : outputs) {
        Path file = FileNames.real(job.output(kind));
        if (given.contains(key(file)) || (passedOver.contains(file) && !wasWritten(job, kind))) {
          throw overwrites(file);
        }
      }
    }
    return new ArrayList<>(jobs.values());
  }

  private static boolean wasWritten(Job job, Output kind) {
    // The mark comes first: another shard writes the summary before it removes the mark.
    return Files.exists(job.unfinishedMark())
        || SummaryFile.read(job.output(Output.SUMMARY))
            .filter(summary -> kind == Output.SUMMARY || summary.wrote(job.outputName(kind)))
            .isPresent();
  }

  static TilingException overwrites(Path file) {
    return new TilingException(
        "An output would replace the input "
            + FileNames.text(file)
            + ". Use another --out folder.");
  }

  private static String key(Path file) {
    return NAMES_IGNORE_CASE ? FileNames.text(file).toLowerCase(Locale.ROOT) : FileNames.text(file);
  }
}
