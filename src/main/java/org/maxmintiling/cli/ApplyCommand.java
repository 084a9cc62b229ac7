package org.maxmintiling.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.cli.batch.AppliedFiles;
import org.maxmintiling.cli.batch.Job;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.cli.batch.ProgressBar;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.Results;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code maxmin-tiling apply}. */
@Command(
    name = "apply",
    description =
        "Measures every plane of an image, or the points of a table, in tiles that exist.",
    customSynopsis = "maxmin-tiling apply TILES INPUT --out DIR [OPTIONS]",
    footer = Main.COMPANION_HELP,
    modelTransformer = OptionFlags.OfMeasuring.class)
final class ApplyCommand implements Callable<Integer> {
  private static final String OUTPUT_NAMES =
      "measurements, binned, noise, matrix, assignments, " + MappingCommand.OUTPUT_NAMES;

  /** The shares of the progress bar at which reading, summing and the quantity end. */
  private static final double READ = 0.2;

  private static final double SUMMED = 0.5;
  private static final double MAPPED = 0.6;

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "TILES",
      description = "A tile table, NAME.tiles.csv, or any label image.")
  private Path tilesTyped;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "An image of the size that was tiled, or a point table. Several need --combine.")
  private List<Path> inputsTyped;

  @Mixin private InputFlags input;
  @Mixin private OutputFlags out;

  @CommandLine.Option(
      names = "--write",
      paramLabel = "LIST",
      description =
          "Any of "
              + OUTPUT_NAMES
              + ". Default: all that the call can give, but assignments, and for points no stacks.")
  private String write;

  @Override
  public Integer call() {
    Call call = Main.checkCall(command, Call::new);
    PrintWriter stdout = command.commandLine().getOut();
    ProgressBar bar = new ProgressBar(stdout);
    String headline;
    try {
      headline =
          call.run(
              Work.start(share -> bar.draw(share, ""), Runtime.getRuntime().availableProcessors()));
    } finally {
      bar.clear();
    }
    stdout.println(headline + ". Output: " + FileNames.text(out.folder.normalize()));
    Messages.withFlags(call.remarks.notes()).forEach(note -> stdout.println("  Note: " + note));
    Messages.withFlags(call.remarks.warnings()).forEach(input::warn);
    return ExitCode.OK;
  }

  /** A call that was checked: its options can be used, and its outputs lose no file. */
  private final class Call {
    final Remarks remarks = new Remarks();
    private final Map<Option, String> given = OptionFlags.given(command);
    private final FileUnit tilesFile = FileUnit.parse(tilesTyped);
    private final List<FileUnit> inputs =
        inputsTyped.stream().map(FileUnit::parse).collect(Collectors.toList());
    private final Job job = Job.combining(inputs, FileNames.real(out.folder));
    private final Paint paint = Option.PAINT.read(given.get(Option.PAINT), Paint.class);
    private final Layout layout = Option.LAYOUT.read(given.get(Option.LAYOUT), Layout.class);
    private final Optional<SummaryFile> summary =
        GivenTiles.summaryBeside(tilesFile.path(), remarks);
    private final Settings settings = settings();
    private final FileSource source = input.source(settings, false);
    private final Set<Output> outputs = outputs();
    private final AppliedFiles files;

    Call() {
      if (inputs.size() > 1 && !input.combine) {
        throw new TilingException(
            "apply takes one input. Call it for each, or add --combine to measure them as one.");
      }
      List<FileUnit> read = new ArrayList<>(inputs);
      read.add(tilesFile);
      inputs.forEach(file -> read.addAll(source.companionFiles(file)));
      files = new AppliedFiles(job, outputs, out.format(), read);
    }

    private Settings settings() {

      Settings typed = input.complete(SettingsText.parseWithDefaultFloor(given));
      for (Option option : given.keySet()) {
        if (!typed.quantity().isPresent()
            && (option == Option.CHANNEL || Option.ofMaps().contains(option))) {
          throw new TilingException(option.flag() + " is for a quantity. Add --quantity.");
        }
      }
      boolean inBoxes = summary.filter(run -> run.grouping() == Planes.VOLUME).isPresent();
      return inBoxes && !given.containsKey(Option.PLANES) ? typed.withPlanes(Planes.VOLUME) : typed;
    }

    private Set<Output> outputs() {
      Set<Output> usual = EnumSet.range(Output.MEASUREMENTS, Output.OBJECTS);
      usual.remove(Output.ASSIGNMENTS);
      if (input.points.isGiven()) {
        usual.removeAll(EnumSet.of(Output.BINNED, Output.NOISE));
      }
      return OutputFlags.choose(write, OUTPUT_NAMES, usual, input, settings);
    }

    /** Measures and writes, and returns what was measured in words. */
    String run(Work work) {
      Optional<Planes> planes =
          Optional.of(settings.planes())
              .filter(kind -> given.containsKey(Option.PLANES) || kind == Planes.VOLUME);
      GivenTiles tiles = GivenTiles.read(tilesFile, summary, source.files);
      ReadInput read =
          Messages.naming(
              job.label(),
              () ->
                  source.readInto(
                      tiles, inputs, planes.orElse(tiles.grouping()), work.part(0, READ)));
      summary.ifPresent(run -> Departures.report(run, given.keySet(), read, remarks));
      TileSet bins = tiles.in(read, planes, remarks);
      Measurements sums =
          Measurements.of(
              inputs.get(0).name(),
              read.source().observation(settings),
              bins,
              settings,
              work.part(READ, SUMMED));
      sums.warnings().forEach(remarks::warn);
      sums.notes().forEach(remarks::note);
      Results results = Results.ofMeasuring(read, settings, bins, sums, paint, layout);
      if (settings.quantity().isPresent()) {
        BinMap map =
            BinMap.measure(read.source(), bins, settings, work.part(SUMMED, MAPPED)::report);
        results.add(map);
        remarks.addAll(map.remarks());
      }
      results.madeWith(settingsText());
      files.write(results, work.part(MAPPED, 1));
      remarks.addAll(read.source().remarks());
      return headline(sums);
    }

    private Map<String, String> settingsText() {
      Map<String, String> texts = new LinkedHashMap<>();
      texts.put("tiles", tilesFile.name());
      for (OptionSpec flag : command.commandLine().getParseResult().matchedOptionsSet()) {
        List<String> values = flag.originalStringValues();
        texts.put(
            flag.longestName().replace("-", ""),
            values.isEmpty() ? "true" : String.join(" and ", values));
      }
      texts.keySet().removeAll(Arrays.asList("out", "write", "imageformat"));
      return texts;
    }

    private String headline(Measurements sums) {
      int all = sums.shape().planes();
      long tiled = IntStream.rangeClosed(1, all).filter(i -> sums.plane(i).isPresent()).count();

      return job.label()
          + ": "
          + Numbers.count(sums.size(), "measurement")
          + " in "
          + (tiled < all ? tiled + " of " : "")
          + Numbers.count(all, "plane");
    }
  }
}
