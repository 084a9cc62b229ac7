package org.maxmintiling.cli.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.write.SummaryIndex;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * Runs jobs side by side on all cores. Those that find the heap too full get it alone afterwards.
 */
public final class Batch {

  private Batch() {}

  /** Runs jobs and reports on each, and returns whether all went well. */
  public static boolean run(
      List<Job> jobs, JobRunner runner, Path folder, PrintWriter out, PrintWriter err) {
    Report report = new Report(out, err, jobs.size());
    discardDrafts(jobs);
    int cores = Runtime.getRuntime().availableProcessors();
    boolean alone = cores == 1 || jobs.size() == 1;
    List<Job> deferred = Collections.synchronizedList(new ArrayList<>());
    Work.start(Progress.NONE, cores)
        .forEach(
            jobs.size(),
            i -> {
              // The last jobs take over the cores that no other job will need.
              int threads = Math.max(1, cores / (jobs.size() - i));
              if (!attempt(jobs.get(i), runner, threads, alone, report)) {
                deferred.add(jobs.get(i));
              }
            });
    for (Job job : deferred) {
      attempt(job, runner, cores, true, report);
    }
    boolean allWell = report.close(FileNames.text(folder.normalize()));
    SummaryIndex.update(FileNames.real(folder));
    return allWell;
  }

  private static boolean attempt(
      Job job, JobRunner runner, int threads, boolean alone, Report report) {
    Optional<Outcome> outcome =
        runner.run(job, threads, alone, fraction -> report.advance(job, fraction));
    outcome.ifPresent(ending -> report.finish(job, ending));
    return outcome.isPresent();
  }

  /** Clears away what a killed run left of these jobs, and nothing of another shard's. */
  private static void discardDrafts(List<Job> jobs) {
    Set<Path> folders = new HashSet<>();
    Set<Path> outputs = new HashSet<>();
    for (Job job : jobs) {
      folders.add(job.folder);
      outputs.addAll(job.allOutputs());
      outputs.add(job.summary());
    }
    for (Path folder : folders) {
      for (Path file : Folders.files(folder, false, (unreadable, cause) -> {})) {
        if (WholeFile.target(file).filter(outputs::contains).isPresent()) {
          WholeFile.discard(file);
        }
      }
    }
  }
}
