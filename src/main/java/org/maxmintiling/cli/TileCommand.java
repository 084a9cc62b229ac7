package org.maxmintiling.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryIndex;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Numbers;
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
    customSynopsis = "maxmin-tiling tile INPUT... (--min-weight W | --tiles K) --out DIR [OPTIONS]",
    modelTransformer = TilingFlags.class)
final class TileCommand implements Callable<Integer> {

  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "TIFF, PNG, FITS or text images, point tables, or folders of them.")
  private List<Path> inputs;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  private Path out;

  @Option(
      names = "--write",
      paramLabel = "LIST",
      defaultValue = "table,rois,preview",
      description =
          "Any of table, rois, preview, overlay, labels, means. Default: ${DEFAULT-VALUE}.")
  private String write;

  @Mixin private RegionFlags region;

  @Option(
      names = "--points",
      paramLabel = "X,Y[,WEIGHT]",
      description = "Read the inputs as point tables with these columns.")
  private String points;

  @Option(
      names = "--cell",
      paramLabel = "SIZE",
      description = "The side of a grid cell for --points, in the table's units.")
  private String cell;

  @Option(names = "--recursive", description = "Go into subfolders, and mirror them in DIR.")
  private boolean recursive;

  @Option(
      names = "--resume",
      description = "Skip inputs that are already done with the same content and settings.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      defaultValue = "1/1",
      description = "Do only part I of N of the inputs, with I from 1. All parts may share DIR.")
  private String shard;

  @Override
  public Integer call() {
    return Messages.checkCall(command, this::prepare).getAsInt();
  }

  /** Checks the whole call, and returns the work, which gives the exit status. */
  private IntSupplier prepare() {
    Set<Output> outputs = outputs();
    Settings settings = TilingFlags.settings(command);
    InputKind source = source();
    JobRunner runner = new JobRunner(source, settings, outputs, resume);
    BatchPlan plan = new BatchPlan(out, region.files());
    inputs.forEach(input -> plan.add(input, recursive, source::isInputName));
    List<Job> all = plan.jobs(outputs);
    if (all.isEmpty() && plan.unreadable.isEmpty()) {
      throw new TilingException(
          "No input was found. "
              + (plan.passedOver.isEmpty() ? "" : "Files named like outputs are passed over. ")
              + (recursive ? "" : "Subfolders need --recursive. ")
              + "A file with an unusual ending can be named itself.");
    }
    List<Job> jobs = shardOf(all);
    createFolder(out);
    return () -> run(plan, jobs, runner);
  }

  private int run(BatchPlan plan, List<Job> jobs, JobRunner runner) {
    PrintWriter stdout = command.commandLine().getOut();
    PrintWriter stderr = command.commandLine().getErr();
    plan.unreadable.forEach(message -> stderr.println("Error: " + message));
    if (!plan.passedOver.isEmpty()) {
      stdout.println(
          "Passing over " + Numbers.count(plan.passedOver.size(), "file") + " named like outputs.");
    }
    Report report = new Report(stdout, stderr, jobs.size(), Report.isTerminal());
    Batch.run(jobs, runner, report);
    boolean allWell = report.close(FileNames.text(out.normalize())) && plan.unreadable.isEmpty();
    SummaryIndex.update(FileNames.real(out));
    return allWell ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  static void createFolder(Path folder) {
    try {
      Files.createDirectories(FileNames.real(folder));
    } catch (IOException e) {
      throw FileErrors.cannot("create the folder " + FileNames.text(folder), e);
    }
  }

  private Set<Output> outputs() {
    Set<Output> outputs = EnumSet.noneOf(Output.class);
    for (String name : write.split(",", -1)) {
      outputs.add(OptionText.choice("--write " + name, name, Output.OF_TILING));
    }
    return outputs;
  }

  private InputKind source() {
    if (points == null && cell == null) {
      return new ImageSource(region);
    }
    if (!region.files().isEmpty()) {
      throw new TilingException("--roi and --mask are for images. Filter the point table instead.");
    }
    return new PointSource(points, cell);
  }

  private List<Job> shardOf(List<Job> all) {
    Matcher numbers = SHARD.matcher(shard);
    int part = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
    if (part < 1 || part > Integer.parseInt(numbers.group(2))) {
      throw new TilingException(
          "--shard " + shard + " cannot be used: it must be I/N, with I from 1 to N.");
    }
    int parts = Integer.parseInt(numbers.group(2));
    List<Job> mine = new ArrayList<>();
    for (int i = part - 1; i < all.size(); i += parts) {
      mine.add(all.get(i));
    }
    return mine;
  }
}
