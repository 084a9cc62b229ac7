package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * Runs jobs side by side on all cores. Those that find the heap too full get it alone afterwards.
 */
final class Batch {

  private Batch() {}

  static void run(List<Job> jobs, JobRunner runner, Report report) {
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
      for (Output kind : Output.OF_TILING) {
        outputs.add(job.output(kind));
      }
      outputs.add(job.output(Output.SUMMARY));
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
