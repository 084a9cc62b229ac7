package org.maxmintiling.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.cli.batch.Batch;
import org.maxmintiling.cli.batch.BatchPlan;
import org.maxmintiling.cli.batch.InputKind;
import org.maxmintiling.cli.batch.InputSearch;
import org.maxmintiling.cli.batch.Job;
import org.maxmintiling.cli.batch.JobRunner;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code tile} and {@code map} share: they find their inputs, and take each to its files. */
abstract class BatchCommand implements Callable<Integer> {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "TIFF, PNG, FITS or text images, point tables, or folders of them.")
  private List<Path> inputs;

  @Mixin InputFlags input;
  @Mixin private OutputFlags out;

  @Option(names = "--recursive", description = "Go into subfolders, and mirror them in DIR.")
  private boolean recursive;

  @Option(
      names = "--resume",
      description = "Skip inputs that are already done with the same content and settings.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N of the inputs, with I from 1. All parts may share DIR.")
  private String shard = "1/1";

  @Override
  public Integer call() {
    return Main.checkCall(command, this::prepare).getAsInt();
  }

  /** Reads the options that are settings. */
  abstract Settings settings(CommandSpec command);

  /** Returns what is to be written. */
  abstract Set<Output> outputs(Settings settings);

  /** Checks the whole call, and returns the work, which gives the exit status. */
  private IntSupplier prepare() {
    Settings settings = settings(command);
    Set<Output> outputs = outputs(settings);
    InputKind source = input.source(settings, true);
    JobRunner runner = new JobRunner(source, settings, outputs, out.format(), resume);
    InputSearch search = new InputSearch(source, out.folder, recursive);
    inputs.forEach(search::add);
    BatchPlan plan =
        new BatchPlan(
            input.combine ? Collections.singletonList(search.combined()) : search.jobs(), source);
    plan.requireRoom(out.folder, outputs, out.format());
    List<Job> jobs = shardOf(plan);
    Folders.create(out.folder);
    plan.warning().ifPresent(input::warn);
    return () -> run(search, jobs, runner);
  }

  private int run(InputSearch search, List<Job> jobs, JobRunner runner) {
    PrintWriter stdout = command.commandLine().getOut();
    PrintWriter stderr = command.commandLine().getErr();
    search.errors().forEach(message -> stderr.println("Error: " + message));
    search.remarks().forEach(stdout::println);
    boolean allWell = Batch.run(jobs, runner, out.folder, stdout, stderr);
    return allWell && search.errors().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private List<Job> shardOf(BatchPlan plan) {
    Matcher numbers = SHARD.matcher(shard);
    int part = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
    if (part < 1 || part > Integer.parseInt(numbers.group(2))) {
      throw new TilingException(
          "--shard " + shard + " cannot be used: it must be I/N, with I from 1 to N.");
    }
    return plan.shard(part, Integer.parseInt(numbers.group(2)));
  }
}
