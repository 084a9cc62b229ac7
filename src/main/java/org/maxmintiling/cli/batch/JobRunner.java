package org.maxmintiling.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.Draft;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.Results;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.UnreadSummary;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Summary;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Takes one input to its files. Nothing of an earlier run changes until all outputs are drafted.
 * Then its summary goes first and the new one comes last, so a summary never vouches for files of
 * another run.
 */
public final class JobRunner {

  /** The time that an output takes, roughly, as a share of that for reading and tiling. */
  private static final double WRITING_TIME = 0.03;

  private static final double READING_AGAIN_TIME = 0.8;

  private final InputKind source;
  private final Settings settings;
  private final Map<Option, String> settingsText;
  private final Set<Output> outputs;
  private final ImageFormat format;
  private final boolean resume;

  /** Prepares for jobs, or refuses settings that no tiler can honour. */
  public JobRunner(
      InputKind source,
      Settings settings,
      Set<Output> outputs,
      ImageFormat format,
      boolean resume) {
    this.source = source;
    this.settings = settings;
    this.outputs = outputs;
    this.format = format;
    this.resume = resume;
    Output.prepare(outputs);
    settingsText = SettingsText.describe(FloorRules.resolve(settings, source.companions()));
  }

  /**
   * Runs a job, and turns any failure into its outcome.
   *
   * @param alone whether no other job is running
   * @return nothing if memory was short and the job should be tried again alone
   */
  Optional<Outcome> run(Job job, int threads, boolean alone, Progress progress) {
    SummaryFile summary = job.startSummary(settingsText);
    Optional<SummaryFile> earlier = SummaryFile.read(job.summary());
    earlier.ifPresent(summary::follow);
    if (!earlier.isPresent() && Files.isRegularFile(job.summary())) {
      Optional<String> owner = Csv.labelIn(job.output(Output.TABLE, format));
      if (owner.filter(name -> !name.equals(job.input.name())).isPresent()) {
        return Optional.of(new Outcome(Outcome.Kind.FAILED, refusalToReplace(job, owner.get())));
      }
      job.allOutputs().stream()
          .filter(file -> Files.exists(file) && UnreadSummary.mayHaveListed(job.summary(), file))
          .forEach(summary::follow);
    }
    try {
      Map<Path, String> digests = new HashMap<>();
      Function<Path, String> content = file -> digests.computeIfAbsent(file, Sha256::of);
      summary.setContent(
          contentOf(job.files, content),
          job.files.stream().map(FileUnit::name).collect(Collectors.toList()));
      Optional<String> other = earlier.flatMap(done -> done.otherInputThan(summary));
      if (other.isPresent()) {
        throw new TilingException(refusalToReplace(job, other.get()));
      }
      source.describe(job.files, summary, content);
      if (resume && earlier.filter(done -> finishes(done, summary, job)).isPresent()) {
        WholeFile.discard(SummaryFile.failedRerun(job.summary()));
        return Optional.of(new Outcome(Outcome.Kind.ALREADY_DONE, "already done"));
      }
      Work work = Work.start(progress, threads);
      double tiledAt = 1 / (1 + writingTime());
      double readAt = tiledAt * source.readingShare();
      ReadInput input = source.read(job.files, settings, work.part(0, readAt));
      if (resume && earlier.filter(done -> !done.hasKnownFormat()).isPresent()) {
        input
            .source()
            .remarks()
            .note("It was tiled again, since a later version wrote its summary.");
      }
      Results results = tile(input, settings.withThreads(threads), work.part(readAt, tiledAt));
      results.madeWith(summary.settingsAsGiven());
      return Optional.of(write(job, results, summary, work.part(tiledAt, 1)));
    } catch (RuntimeException | OutOfMemoryError e) {
      boolean shortOfMemory = e instanceof OutOfMemoryError || e instanceof Memory.Shortage;
      return shortOfMemory && !alone ? Optional.empty() : Optional.of(fail(job, summary, e));
    }
  }

  /** The first file's unit is in the name of the outputs. Those of the others count as content. */
  private static String contentOf(List<FileUnit> files, Function<Path, String> content) {
    if (files.size() == 1) {
      return content.apply(files.get(0).path());
    }
    return Sha256.ofAll(
        files.stream()
            .map(
                file ->
                    Messages.naming(file.name(), () -> content.apply(file.path())) + file.unit())
            .collect(Collectors.toList()));
  }

  private static Results tile(ReadInput input, Settings settings, Work work) {
    return settings.quantity().isPresent()
        ? Results.ofMap(input, MapRun.of(input.source(), settings, work::report))
        : Results.ofTiling(input, Run.of(input.source(), settings, work::report));
  }

  private double writingTime() {
    return outputs.stream().mapToDouble(JobRunner::timeOf).sum();
  }

  private static double timeOf(Output kind) {
    return kind.readsInputAgain() ? READING_AGAIN_TIME : WRITING_TIME;
  }

  private static String refusalToReplace(Job job, String otherInput) {
    return "Its results would replace those of another input, "
        + otherInput
        + ". Use another --out folder, rename the input, or delete "
        + FileNames.name(job.summary())
        + " and the files that it lists.";
  }

  private boolean finishes(SummaryFile earlier, SummaryFile planned, Job job) {
    return earlier.finishes(planned)
        && outputs.stream().allMatch(kind -> earlier.vouchesFor(job.output(kind, format)));
  }

  private Outcome write(Job job, Results tiled, SummaryFile summary, Work work) {
    job.createFolder();
    Map<Output, Draft> drafts = Collections.synchronizedMap(new EnumMap<>(Output.class));
    try {
      draftAll(job, tiled, drafts, work);
      begin(job);
      drafts.forEach(
          (kind, draft) -> {
            draft.publish();
            summary.addOutput(job.output(kind, format));
          });
    } finally {
      drafts.values().forEach(Draft::discard);
    }
    Summary figures = new Summary(tiled.run());
    List<String> warnings = Messages.withFlags(figures.warnings());
    summary.succeed(tiled, Messages.withFlags(figures.notes()), warnings);
    finish(job, summary);
    String found = figures.floorFound().map(floor -> " at " + floor).orElse("");
    return new Outcome(
        Outcome.Kind.TILED,
        figures.headline() + found,
        Messages.withFlags(RunLog.of(tiled.run())),
        warnings);
  }

  /**
   * The ROIs take about as long as the other default outputs together and little memory, so they
   * get a thread of their own. The others go one by one, since each may hold a whole image.
   */
  private void draftAll(Job job, Results tiled, Map<Output, Draft> drafts, Work work) {
    Work unreported = work.part(0, 0);
    Set<Output> possible = Output.possible(outputs, tiled);
    unreported.forEach(
        2,
        lane -> {
          double done = 0;
          for (Output kind : possible) {
            double end = Math.min(1, done + timeOf(kind) / writingTime());
            if ((kind == Output.ROIS) == (lane == 1)) {
              Work share = lane == 1 ? unreported : work.part(done, end);
              drafts.put(kind, kind.draft(job.output(kind, format), tiled, format, share));
            }
            done = end;
          }
        });
  }

  /** A failure replaces no summary that still vouches for results, or is another input's. */
  private static Outcome fail(Job job, SummaryFile summary, Throwable failure) {
    String message = Messages.of(failure);
    summary.fail(message);
    Optional<SummaryFile> standing = SummaryFile.read(job.summary());
    if (standing.flatMap(other -> other.otherInputThan(summary)).isPresent()) {
      return new Outcome(Outcome.Kind.FAILED, message);
    }
    try {
      if (standing.filter(SummaryFile::succeeded).isPresent()) {
        summary.write(SummaryFile.failedRerun(job.summary()));
        message += " The results of the earlier run are kept.";
      } else {
        job.createFolder();
        begin(job);
        finish(job, summary);
      }
    } catch (TilingException e) {
      message += message.equals(e.getMessage()) ? "" : " " + e.getMessage();
    }
    return new Outcome(Outcome.Kind.FAILED, message);
  }

  private static void begin(Job job) {
    try {
      Files.write(job.unfinishedMark(), new byte[0]);
      Files.deleteIfExists(job.summary());
      Files.deleteIfExists(SummaryFile.failedRerun(job.summary()));
    } catch (IOException e) {
      throw FileErrors.cannot("write to " + FileNames.text(job.folder), e);
    }
  }

  private static void finish(Job job, SummaryFile summary) {
    summary.write(job.summary());
    WholeFile.discard(job.unfinishedMark());
  }
}
