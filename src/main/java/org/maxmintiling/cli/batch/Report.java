package org.maxmintiling.cli.batch;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.maxmintiling.work.Numbers;

/** What the user sees of a batch: a line an input, and on a terminal a progress bar below them. */
final class Report {

  private final PrintWriter out;
  private final PrintWriter err;
  private final int total;
  private final ProgressBar bar;
  private final Map<Job, Double> running = new HashMap<>();
  private final Map<Outcome.Kind, Integer> counts = new EnumMap<>(Outcome.Kind.class);
  private int finished;

  Report(PrintWriter out, PrintWriter err, int total) {
    this.out = out;
    this.err = err;
    this.total = total;
    bar = new ProgressBar(out);
  }

  synchronized void advance(Job job, double fraction) {
    running.put(job, fraction);
    drawBar();
  }

  synchronized void finish(Job job, Outcome outcome) {
    running.remove(job);
    finished++;
    counts.merge(outcome.kind, 1, Integer::sum);
    bar.clear();
    String position = total > 1 ? "[" + finished + "/" + total + "] " : "";
    if (outcome.kind == Outcome.Kind.FAILED) {
      err.println(position + "Error: " + job.label() + ": " + outcome.headline);
    } else if (total == 1 && !outcome.details.isEmpty()) {
      outcome.details.forEach(out::println);
    } else {
      out.println(position + job.label() + ": " + outcome.headline);
      if (!outcome.warnings.isEmpty()) {
        int more = outcome.warnings.size() - 1;
        String rest =
            more > 0 ? " Its summary has " + Numbers.count(more, "more warning") + "." : "";
        err.println("Warning: " + job.label() + ": " + outcome.warnings.get(0) + rest);
      }
    }
    drawBar();
  }

  /** Prints the closing line, and returns whether every input went well. */
  synchronized boolean close(String folder) {
    bar.clear();
    int failed = counts.getOrDefault(Outcome.Kind.FAILED, 0);
    int skipped = counts.getOrDefault(Outcome.Kind.ALREADY_DONE, 0);
    out.println(
        (finished - failed - skipped)
            + " tiled, "
            + (skipped > 0 ? skipped + " already done, " : "")
            + failed
            + " failed. Output: "
            + folder);
    return failed == 0;
  }

  private void drawBar() {
    if (finished < total) {
      double done = finished + running.values().stream().mapToDouble(share -> share).sum();
      bar.draw(done / total, finished + "/" + total);
    }
  }
}
