package org.maxmintiling.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times as ratios to a baseline of the same run. Each piece of work gets Java runtimes of its own,
 * and takes turns with its baseline, since a machine's speed can drift by half within minutes.
 */
@Command(name = "speed", description = "Prints each speed ratio beside its target, using JMH.")
final class SpeedBenchmark implements Callable<Void> {

  /** Names of {@link Timed} work, and the most that the first may take over the second. */
  private record Ratio(String work, String baseline, double target) {}

  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio("slice-dice 8192", "getStats 8192", 2),
          new Ratio("fast 2048", "median-split 2048", 25),
          new Ratio("normal 2048", "median-split 2048", 150),
          new Ratio("thorough 2048", "median-split 2048", 3000),
          new Ratio("normal 2048", "normal 2048 1", 1 / 1.7),
          new Ratio("slice-dice 8192", "slice-dice 2591", 11),
          new Ratio("normal 6476", "normal 2048", 11),
          new Ratio("bsp 128", "scalar-bsp 128", 1 / 8.0),
          new Ratio("shell 3072 compact", "shell 3072 slice-dice", 10),
          new Ratio("search 1024 normal", "found 1024 normal", 2),
          new Ratio("search 1024 sharp-normal", "found 1024 sharp-normal", 2),
          new Ratio("small-tiles 2048", "normal 2048", 4),
          new Ratio("sharp-fast 2048", "normal 2048", 1),
          new Ratio("sharp-normal 2048", "normal 2048", 2),
          new Ratio("snr 2048", "whole 2048 sharp-normal", 1.5),
          new Ratio("snr 2048 sky", "as-many 2048 sky", 1.5),
          new Ratio("sharp-normal 2048", "sharp-normal 2048 1", 1 / 1.7),
          new Ratio("sharp-normal 6476", "sharp-normal 2048", 12),
          new Ratio("objects 2048 normal", "whole 2048 normal", 3),
          new Ratio("objects 2048 sharp-normal", "whole 2048 sharp-normal", 3),
          new Ratio("objects 2048 slice-dice", "whole 2048 slice-dice", 3),
          new Ratio("stack 512 measure", "stack 512 getStats", 2),
          new Ratio("stack 512 bin", "stack 512 getStats", 2));

  @Parameters(
      arity = "0..1",
      defaultValue = "",
      description = "Only the work whose name has this pattern.")
  private String filter;

  @Option(
      names = "--forks",
      defaultValue = "2",
      description = "Java runtimes for each piece of work.")
  private int forks;

  @Option(names = "--warm-up", defaultValue = "2", description = "Seconds before the timing.")
  private int warmUp;

  @Override
  public Void call() throws RunnerException {
    System.out.println(
        "| Work | Median ms (range) | Baseline | Median ms (range) | Ratio | Target |");
    System.out.println("|---|---|---|---|---|---|");
    for (Ratio ratio : RATIOS) {
      if (Pattern.compile(filter).matcher(ratio.work()).find()) {
        ListStatistics baseline = new ListStatistics();
        ListStatistics work = new ListStatistics();
        for (int fork = 0; fork < forks; fork++) {
          time(ratio.baseline(), baseline);
          time(ratio.work(), work);
        }
        double measured = work.getPercentile(50) / baseline.getPercentile(50);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %s | %s | %.3f | %s |%n",
            ratio.work(),
            describe(work),
            ratio.baseline(),
            describe(baseline),
            measured,
            String.format(
                Locale.ROOT,
                "%.3f, %s",
                ratio.target(),
                measured <= ratio.target() ? "met" : "MISSED"));
      }
    }
    return null;
  }

  /** Returns the name of each piece of work, without the baselines. */
  static List<String> work() {
    return RATIOS.stream().map(Ratio::work).distinct().toList();
  }

  private static String describe(Statistics time) {
    return String.format(
        Locale.ROOT, "%.1f (%.1f to %.1f)", time.getPercentile(50), time.getMin(), time.getMax());
  }

  /** Times one piece of work in a new Java runtime, and adds its iterations to the times. */
  private void time(String name, ListStatistics times) throws RunnerException {
    // Compiling is a small part of one call of these, which also averages out noise.
    boolean slow = name.matches("thorough.*|scalar.*|.*normal 6476");
    Options options =
        new OptionsBuilder()
            .include(Timed.class.getName())
            .param("name", name)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(slow ? 0 : warmUp)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(slow ? 1 : 3)
            .measurementTime(TimeValue.seconds(1))
            .jvmArgsAppend("-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    new Runner(options)
        .runSingle().getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .forEach(iteration -> times.addValue(iteration.getPrimaryResult().getScore()));
  }
}
