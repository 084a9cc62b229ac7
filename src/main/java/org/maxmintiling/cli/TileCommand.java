package org.maxmintiling.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmintiling.cli.batch.Batch;
import org.maxmintiling.cli.batch.BatchPlan;
import org.maxmintiling.cli.batch.InputKind;
import org.maxmintiling.cli.batch.InputSearch;
import org.maxmintiling.cli.batch.Job;
import org.maxmintiling.cli.batch.JobRunner;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code maxmin-tiling tile}. */
@Command(
    name = "tile",
    description = "Tiles images or point tables.",
    customSynopsis =
        "maxmin-tiling tile INPUT... (--min-weight W | --snr T | --tiles K) --out DIR [OPTIONS]",
    footer = Main.COMPANION_HELP,
    modelTransformer = OptionFlags.OfTiling.class)
final class TileCommand implements Callable<Integer> {

  private static final String DEFAULT_OUTPUTS = "table,rois,preview";
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "TIFF, PNG, FITS or text images, point tables, or folders of them.")
  private List<Path> inputs;

  @Mixin private RegionFlags region;

  @Mixin private PointFlags points;

  @Mixin private OutputFlags out;

  @Option(
      names = "--write",
      paramLabel = "LIST",
      completionCandidates = OutputNames.class,
      description =
          "Any of ${COMPLETION-CANDIDATES}. Default: "
              + DEFAULT_OUTPUTS
              + ", and with --group also matrix.")
  private String write;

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

  /** Checks the whole call, and returns the work, which gives the exit status. */
  private IntSupplier prepare() {
    Set<Output> outputs = outputs();
    Settings settings = OptionFlags.settings(command);
    InputKind source = source();
    JobRunner runner = new JobRunner(source, settings, outputs, out.format(), resume);
    InputSearch search = new InputSearch(source, out.folder, recursive);
    inputs.forEach(search::add);
    BatchPlan plan = new BatchPlan(search.jobs(), source);
    plan.requireRoom(out.folder, outputs, out.format());
    List<Job> jobs = shardOf(plan);
    Folders.create(out.folder);
    plan.warning().ifPresent(text -> command.commandLine().getErr().println("Warning: " + text));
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

  private Set<Output> outputs() {
    String standard = DEFAULT_OUTPUTS + (points.hasGroup() ? "," + Output.MATRIX : "");
    Set<Output> outputs = EnumSet.noneOf(Output.class);
    for (String name : (write == null ? standard : write).split(",", -1)) {
      outputs.add(OptionText.choice("--write " + name, name, EnumSet.allOf(Output.class)));
    }
    if (outputs.contains(Output.MATRIX) && !points.hasGroup()) {
      throw new TilingException("--write matrix counts points by group. Add --group COLUMN.");
    }
    if (outputs.contains(Output.ASSIGNMENTS) && !points.isGiven()) {
      throw new TilingException(
          "--write assignments is for point tables. For an image, use --write labels.");
    }
    return outputs;
  }

  private InputKind source() {
    if (!points.isGiven()) {
      return new ImageSource(OptionFlags.companionFiles(command, region));
    }
    if (region.roi != null || region.mask != null) {
      throw new TilingException("--roi and --mask are for images. Filter the points with --where.");
    }
    return points.source(OptionFlags.companionTexts(command));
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

  /** What {@code --write} takes, for its help. */
  static final class OutputNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Output.values()).map(Output::toString).iterator();
    }
  }
}
