package org.maxmintiling.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.maxmintiling.work.Numbers;

/** What the user sees of a batch: a line an input, and on a terminal a progress bar below them. */
final class Report {

  private static final int BAR_WIDTH = 30;

  private final PrintWriter out;
  private final PrintWriter err;
  private final int total;
  private final boolean showsBar;
  private final Map<Job, Double> running = new HashMap<>();
  private final Map<Outcome.Kind, Integer> counts = new EnumMap<>(Outcome.Kind.class);
  private int finished;
  private String bar = "";

  Report(PrintWriter out, PrintWriter err, int total, boolean showsBar) {
    this.out = out;
    this.err = err;
    this.total = total;
    this.showsBar = showsBar;
  }

  /** Returns whether a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // It is null on the runtimes that have no isTerminal.
  static boolean isTerminal() {
    Console console = System.console();
    try {
      // Some runtimes from Java 22 on have a console even when output is redirected.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  synchronized void advance(Job job, double fraction) {
    running.put(job, fraction);
    drawBar();
  }

  synchronized void finish(Job job, Outcome outcome) {
    running.remove(job);
    finished++;
    counts.merge(outcome.kind, 1, Integer::sum);
    show("");
    String position = total > 1 ? "[" + finished + "/" + total + "] " : "";
    if (outcome.kind == Outcome.Kind.FAILED) {
      err.println(position + "Error: " + job.label + ": " + outcome.headline);
    } else if (total == 1 && !outcome.details.isEmpty()) {
      outcome.details.forEach(out::println);
    } else {
      out.println(position + job.label + ": " + outcome.headline);
      if (!outcome.warnings.isEmpty()) {
        int more = outcome.warnings.size() - 1;
        String rest =
            more > 0 ? " Its summary has " + Numbers.count(more, "more warning") + "." : "";
        err.println("Warning: " + job.label + ": " + outcome.warnings.get(0) + rest);
      }
    }
    drawBar();
  }

  /** Prints the closing line, and returns whether every input went well. */
  synchronized boolean close(String folder) {
    show("");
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
    if (!showsBar || finished == total) {
      return;
    }
    double share = (finished + running.values().stream().mapToDouble(f -> f).sum()) / total;
    int filled = (int) (share * BAR_WIDTH);
    String cells = repeat('#', filled) + repeat('.', BAR_WIDTH - filled);
    show(
        String.format(
            Locale.ROOT, "[%s] %3d%%  %d/%d", cells, (int) (100 * share), finished, total));
  }

  private static String repeat(char letter, int count) {
    return new String(new char[count]).replace('\0', letter);
  }

  private void show(String next) {
    if (!next.equals(bar)) {
      out.print("\r" + (next.isEmpty() ? repeat(' ', bar.length()) + "\r" : next));
      out.flush();
      bar = next;
    }
  }
}
