package org.maxmintiling.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Finds the inputs among the files and folders that were named, and counts what it passes over. */
public final class InputSearch {

  private static final int NAMES_LISTED = 3;

  private final InputKind kind;
  private final Path out;
  private final boolean recursive;
  private final List<Job> candidates = new ArrayList<>();
  private final Set<Job> namedThemselves = new HashSet<>();
  private final List<String> errors = new ArrayList<>();
  private final Map<Reason, Set<String>> passedOver = new EnumMap<>(Reason.class);

  /** Starts a search for inputs whose outputs go to a folder. */
  public InputSearch(InputKind kind, Path out, boolean recursive) {
    this.kind = kind;
    this.out = FileNames.real(out);
    this.recursive = recursive;
  }

  /** Adds a file, perhaps with a unit, or the files of a folder that have the name of an input. */
  public void add(Path typed) {
    if (Files.isDirectory(typed) && !kind.isOneInput(typed)) {
      addFolder(FileNames.real(typed));
      return;
    }
    Job job =
        new Job(FileUnit.parse(Files.isDirectory(typed) ? FileNames.real(typed) : typed), out);
    // A shell pattern such as *.tif picks up earlier outputs too.
    if (Output.isOutput(typed) && FileNames.real(typed).startsWith(out)) {
      passOver(Reason.OUTPUT, job.label());
    } else {
      candidates.add(job);
      namedThemselves.add(job);
    }
  }

  private void addFolder(Path root) {
    boolean holdsOut = out.startsWith(root) && !out.equals(root);
    List<Path> files =
        Folders.files(
            root,
            recursive,
            (path, cause) ->
                errors.add(FileErrors.cannot("list " + FileNames.text(path), cause).getMessage()));
    List<Path> tables = tablesIn(root);
    tables.forEach(table -> addFound(root, table));
    for (Path file : files) {
      if (FileNames.name(file).startsWith(".")
          || (holdsOut && file.startsWith(out))
          || tables.stream().anyMatch(file::startsWith)) {
        continue;
      }
      String label = FileNames.text(root.relativize(file));
      if (Output.isOutput(file) || Output.MATRIX.isNameOf(file.getParent())) {
        passOver(Reason.OUTPUT, label);
      } else if (kind.isInputName(file)) {
        addFound(root, file);
      } else {
        passOver(Reason.ENDING, label);
      }
    }
    if (!recursive) {
      Folders.subfolders(root).stream()
          .filter(
              folder ->
                  !out.startsWith(folder)
                      && !Output.MATRIX.isNameOf(folder)
                      && !tables.contains(folder))
          .forEach(folder -> passOver(Reason.SUBFOLDER, FileNames.name(folder)));
    }
  }

  private void addFound(Path root, Path input) {
    Path relative = root.relativize(input);
    candidates.add(
        new Job(
            Collections.singletonList(FileUnit.of(input)),
            out.resolve(relative).getParent(),
            FileNames.text(relative)));
  }

  /** Returns the folders in a folder that are each one input. */
  private List<Path> tablesIn(Path folder) {
    List<Path> tables = new ArrayList<>();
    for (Path inner : Folders.subfolders(folder)) {
      if (kind.isOneInput(inner)) {
        tables.add(inner);
      } else if (recursive && !Files.isSymbolicLink(inner)) {
        tables.addAll(tablesIn(inner));
      }
    }
    return tables;
  }

  private void passOver(Reason reason, String label) {
    passedOver.computeIfAbsent(reason, first -> new TreeSet<>()).add(label);
  }

  /**
   * Returns a job for each input, once all were added. A file that serves another as a companion is
   * no input.
   *
   * @throws TilingException if there is none
   */
  public List<Job> jobs() {
    Set<Path> companions = new HashSet<>();
    for (Job job : candidates) {
      Path own = FileNames.real(job.input.path());
      for (FileUnit companion : kind.companionFiles(job.input)) {
        Path file = FileNames.real(companion.path());
        // A file may hold its own noise in a unit, or be named as its own mask.
        if (!file.equals(own) || !(companion.unit().isChosen() || namedThemselves.contains(job))) {
          companions.add(file);
        }
      }
    }
    List<Job> jobs = new ArrayList<>();
    for (Job job : candidates) {
      if (companions.contains(FileNames.real(job.input.path()))) {
        passOver(Reason.COMPANION, job.label());
      } else {
        jobs.add(job);
      }
    }
    if (jobs.isEmpty() && errors.isEmpty()) {
      throw new TilingException(("No input was found. " + String.join(" ", remarks())).trim());
    }
    return jobs;
  }

  /** Returns one job for all the inputs, in the order in which they were added. */
  public Job combined() {
    List<Job> jobs = jobs();
    if (!errors.isEmpty()) {
      throw new TilingException(errors.get(0) + " Without it, --combine would miss data.");
    }
    return Job.combining(jobs.stream().map(job -> job.input).collect(Collectors.toList()), out);
  }

  /** Returns an error for each folder that could not be listed. */
  public List<String> errors() {
    return errors;
  }

  /** Returns a line for each reason why files were passed over. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>();
    passedOver.forEach(
        (reason, labels) -> {
          String names = labels.stream().limit(NAMES_LISTED).collect(Collectors.joining(", "));
          String listed = names + (labels.size() > NAMES_LISTED ? ", ..." : "");
          lines.add(
              "Passing over "
                  + Numbers.count(labels.size(), reason.noun)
                  + reason.words.replace("NAMES", listed));
        });
    return lines;
  }

  /** Why something is no input. */
  private enum Reason {
    OUTPUT("file", " named like outputs."),
    COMPANION("companion file", " (NAMES)."),
    ENDING("file", " with another ending (NAMES). Such a file is read if it is named itself."),
    SUBFOLDER("subfolder", " (NAMES). Subfolders need --recursive.");

    final String noun;
    final String words;

    Reason(String noun, String words) {
      this.noun = noun;
      this.words = words;
    }
  }
}
