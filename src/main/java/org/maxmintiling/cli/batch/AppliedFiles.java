package org.maxmintiling.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.Draft;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.Results;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.work.Work;

/**
 * The files that {@code apply} writes for an input, and which of those that are there it may
 * replace. The measurements name their input, and so vouch for themselves and the stacks beside
 * them. Whatever else was written is listed in a hidden record.
 */
public final class AppliedFiles {
  private static final Set<Output> BESIDE_MEASUREMENTS =
      EnumSet.of(Output.MEASUREMENTS, Output.BINNED, Output.NOISE);

  private final Job job;
  private final ImageFormat format;
  private final Set<Output> outputs;
  private final SummaryFile record;

  /** Refuses if an output would replace a file that was given, or is not of an earlier apply. */
  public AppliedFiles(Job job, Set<Output> outputs, ImageFormat format, List<FileUnit> given) {
    this.job = job;
    this.format = format;
    this.outputs = outputs;
    Output.prepare(outputs);
    record = job.startSummary(Collections.emptyMap());
    SummaryFile.read(job.appliedRecord())
        .filter(earlier -> !earlier.otherInputThan(record).isPresent())
        .ifPresent(record::follow);
    boolean measured =
        Csv.labelIn(job.output(Output.MEASUREMENTS, format))
            .filter(job.input.name()::equals)
            .isPresent();
    for (Output kind : outputs) {
      Path file = FileNames.real(job.output(kind, format));
      if (given.stream().anyMatch(other -> FileNames.real(other.path()).equals(file))) {
        throw BatchPlan.overwrites(file);
      }
      kind.requireReplaceable(file);
      boolean ours =
          record.wrote(FileNames.name(file)) || (measured && BESIDE_MEASUREMENTS.contains(kind));
      if (Files.exists(file) && !ours) {
        throw BatchPlan.notOurs(file);
      }
    }
    job.createFolder();
  }

  /** Drafts all outputs, and then gives them their names. */
  public void write(Results results, Work work) {
    List<Draft> drafts = new ArrayList<>();
    double count = outputs.size();
    try {
      for (Output kind : Output.possible(outputs, results)) {
        Work share = work.part(drafts.size() / count, (drafts.size() + 1) / count);
        drafts.add(kind.draft(job.output(kind, format), results, format, share));
        record.follow(job.output(kind, format));
      }
      if (!outputs.contains(Output.MEASUREMENTS) || !BESIDE_MEASUREMENTS.containsAll(outputs)) {
        record.closeAsApplied();
        record.write(job.appliedRecord());
      }
      drafts.forEach(Draft::publish);
    } finally {
      drafts.forEach(Draft::discard);
    }
  }
}
