package org.maxmintiling.benchmark;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** What {@code bin/benchmark} runs. None of it is part of {@code mvn verify}. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      CountBenchmark.class,
      SpreadBenchmark.class,
      VolumeBenchmark.class,
      MapBenchmark.class,
      MethodsPicture.class,
      MapTimeBenchmark.class,
      SpeedBenchmark.class,
      VersusBenchmark.class,
      ProcessBenchmark.class,
      MemoryBenchmark.class,
      PreviewBenchmark.class,
      PointsBenchmark.class
    })
public final class Benchmarks {

  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmarks()).execute(args));
  }
}
