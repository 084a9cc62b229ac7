package org.maxmintiling.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.SummaryIndex;
import org.maxmintiling.io.write.UnreadSummary;
import org.maxmintiling.work.TilingException;

/** The jobs of a call in their order. It refuses, before any work, what would lose a file. */
public final class BatchPlan {

  private static final boolean NAMES_IGNORE_CASE =
      System.getProperty("os.name", "").matches("(Mac|Windows).*");

  /** By the path of their summary, an order that all shards agree on. */
  private final Map<String, Job> jobs = new TreeMap<>();

  private final Set<String> given = new HashSet<>();

  /** The first job that found each companion file by its name. */
  private final Map<Path, Job> finders = new HashMap<>();

  private String warning;

  /** Plans jobs, unless two inputs would write the same files. */
  public BatchPlan(List<Job> found, InputKind kind) {
    for (Job job : found) {
      add(job);
      for (FileUnit input : job.files) {
        given.add(key(FileNames.real(input.path())));
        kind.companionFiles(input).forEach(file -> given.add(key(FileNames.real(file.path()))));
      }
      kind.companionsByName(job.input).forEach(file -> noteFinder(file.path(), job));
    }
  }

  private void noteFinder(Path companion, Job job) {
    Job first = finders.computeIfAbsent(companion, file -> job);
    if (warning == null && !real(first.input).path().equals(real(job.input).path())) {
      warning =
          first.label()
              + " and "
              + job.label()
              + " have one name, so both get "
              + FileNames.text(companion)
              + ". If each needs its own, keep those beside their inputs.";
    }
  }

  /** Returns a warning if inputs in different folders find the same companion by their name. */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  private void add(Job job) {
    Job other = jobs.putIfAbsent(key(job.summary()), job);
    if (other != null && !real(other.input).equals(real(job.input))) {
      throw new TilingException(
          text(other.input)
              + " and "
              + text(job.input)
              + " would both write "
              + FileNames.name(job.summary())
              + " and the files beside it. Rename one, or give them separate output folders.");
    }
  }

  private static FileUnit real(FileUnit file) {
    return new FileUnit(FileNames.real(file.path()), file.unit());
  }

  private static String text(FileUnit file) {
    return FileNames.text(file.path()) + file.unit();
  }

  /** Refuses if one of these outputs would replace a file that was given, or is the user's own. */
  public void requireRoom(Path out, Collection<Output> outputs, ImageFormat format) {
    Path index = FileNames.real(out).resolve(SummaryIndex.NAME);
    require(index, SummaryIndex.isTakenIn(index.getParent()));
    for (Job job : jobs.values()) {
      require(job.summary(), UnreadSummary.isOtherJson(job.summary()));
      for (Output kind : outputs) {
        Path file = job.output(kind, format);
        kind.requireReplaceable(file);
        require(file, Files.isRegularFile(file) && !wasWritten(job, file));
      }
    }
  }

  private void require(Path output, boolean isUsersOwn) {
    if (given.contains(key(FileNames.real(output)))) {
      throw overwrites(output);
    }
    if (isUsersOwn) {
      throw notOurs(output);
    }
  }

  static TilingException notOurs(Path file) {
    return new TilingException(
        "An output would replace "
            + FileNames.text(file)
            + ", which is not known to come from an earlier run on the same input. Move it, or use"
            + " another --out folder.");
  }

  private static boolean wasWritten(Job job, Path output) {
    // The mark comes first: another shard writes the summary before it removes the mark.
    return Files.exists(job.unfinishedMark())
        || SummaryFile.read(job.summary())
            .map(summary -> summary.wrote(FileNames.name(output)))
            .orElseGet(
                () -> lostItsSummary(job) || UnreadSummary.mayHaveListed(job.summary(), output));
  }

  /** People delete a summary to have its input done again. The table still names that input. */
  private static boolean lostItsSummary(Job job) {
    Path table = job.output(Output.TABLE, ImageFormat.TIFF);
    return Csv.labelIn(table).filter(job.input.name()::equals).isPresent()
        || Files.exists(job.unfinishedMark());
  }

  static TilingException overwrites(Path file) {
    return new TilingException(
        "An output would replace the input "
            + FileNames.text(file)
            + ". Use another --out folder.");
  }

  /** Returns the jobs of one of several equal parts, counted from 1. */
  public List<Job> shard(int part, int parts) {
    List<Job> all = new ArrayList<>(jobs.values());
    List<Job> mine = new ArrayList<>();
    for (int i = part - 1; i < all.size(); i += parts) {
      mine.add(all.get(i));
    }
    return mine;
  }

  private static String key(Path file) {
    return NAMES_IGNORE_CASE ? FileNames.text(file).toLowerCase(Locale.ROOT) : FileNames.text(file);
  }
}
