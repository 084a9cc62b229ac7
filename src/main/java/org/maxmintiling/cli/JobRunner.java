package org.maxmintiling.cli;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.RoiFiles;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.Preview;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.Tiff;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/**
 * Takes one input to its files. An earlier summary goes before any other file changes, and the new
 * one comes last, so a summary never vouches for files of another run.
 */
final class JobRunner {

  private final InputKind source;
  private final Settings settings;
  private final Set<Output> outputs;
  private final boolean resume;
  private final Map<String, String> description = new LinkedHashMap<>();

  JobRunner(InputKind source, Settings settings, Set<Output> outputs, boolean resume) {
    this.source = source;
    this.settings = settings;
    this.outputs = outputs;
    this.resume = resume;
    SettingsText.describe(FloorRules.resolve(settings, Collections.emptySet()))
        .forEach((option, text) -> description.put(option.key(), text));
    source.describe(description);
  }

  /**
   * Runs a job, and turns any failure into its outcome.
   *
   * @param alone whether no other job is running
   * @return nothing if memory was short and the job should be tried again alone
   */
  Optional<Outcome> run(Job job, int threads, boolean alone, Progress progress) {
    SummaryFile summary = SummaryFile.start(FileNames.name(job.input), description);
    Optional<SummaryFile> earlier = SummaryFile.read(job.output(Output.SUMMARY));
    earlier.ifPresent(summary::follow);
    try {
      summary.setContent(Sha256.of(job.input));
      if (resume && earlier.filter(done -> finishes(done, summary, job)).isPresent()) {
        return Optional.of(new Outcome(Outcome.Kind.ALREADY_DONE, "already done"));
      }
      return Optional.of(
          write(job, source.tile(job.input, settings.withThreads(threads), progress), summary));
    } catch (RuntimeException | OutOfMemoryError e) {
      boolean shortOfMemory = e instanceof OutOfMemoryError || e instanceof Memory.Shortage;
      return shortOfMemory && !alone ? Optional.empty() : Optional.of(fail(job, summary, e));
    }
  }

  private boolean finishes(SummaryFile earlier, SummaryFile planned, Job job) {
    return earlier.finishes(planned)
        && outputs.stream().allMatch(kind -> earlier.vouchesFor(job.output(kind)));
  }

  private Outcome write(Job job, InputKind.Tiled tiled, SummaryFile summary) {
    begin(job);
    for (Output kind : outputs) {
      WholeFile.write(job.output(kind), content(kind, tiled));
      summary.addOutput(job.output(kind));
    }
    Run run = tiled.tiling.run();
    Summary figures = new Summary(run);
    List<String> warnings = Messages.withFlags(figures.warnings());
    summary.succeed(run, warnings);
    finish(job, summary);
    String found = figures.floorFound().map(floor -> " at " + floor).orElse("");
    return new Outcome(
        Outcome.Kind.TILED,
        figures.headline() + found,
        Messages.withFlags(RunLog.of(run)),
        warnings);
  }

  private static WholeFile.Content content(Output kind, InputKind.Tiled tiled) {
    ImageTiling run = tiled.tiling;
    switch (kind) {
      case TABLE:
        return out -> Csv.write(new TileTable(run.run()), out);
      case ROIS:
        return out -> RoiFiles.writeZip(run, out);
      case PREVIEW:
        return out -> Preview.write(run.run(), out);
      case OVERLAY:
        ImagePlus image = tiled.image.get();
        image.setOverlay(TileRois.replaceIn(image.getOverlay(), TileRois.of(run)));
        return out -> Tiff.write(image, out);
      case LABELS:
        return out -> Tiff.write(TileImages.labels(run), out);
      case MEANS:
        return out -> Tiff.write(TileImages.means(run), out);
      default:
        throw new AssertionError(kind);
    }
  }

  private static Outcome fail(Job job, SummaryFile summary, Throwable failure) {
    String message = Messages.of(failure);
    summary.fail(message);
    try {
      begin(job);
      finish(job, summary);
    } catch (TilingException e) {
      message += message.equals(e.getMessage()) ? "" : " " + e.getMessage();
    }
    return new Outcome(Outcome.Kind.FAILED, message);
  }

  private static void begin(Job job) {
    Path summary = job.output(Output.SUMMARY);
    try {
      Files.createDirectories(FileNames.real(job.folder));
      Files.write(job.unfinishedMark(), new byte[0]);
      Files.deleteIfExists(summary);
    } catch (IOException e) {
      throw FileErrors.cannot("write to " + FileNames.text(job.folder), e);
    }
  }

  private static void finish(Job job, SummaryFile summary) {
    summary.write(job.output(Output.SUMMARY));
    WholeFile.discard(job.unfinishedMark());
  }
}
