package org.maxmintiling.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.maxmintiling.cli.batch.Job;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.cli.batch.ProgressBar;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.ApplyOutput;
import org.maxmintiling.io.write.Draft;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.MeasuredInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code maxmin-tiling apply}. */
@Command(
    name = "apply",
    description = "Measures every plane of an image in tiles, and bins it.",
    customSynopsis = "maxmin-tiling apply TILES IMAGE --out DIR [OPTIONS]",
    footer = Main.COMPANION_HELP,
    modelTransformer = OptionFlags.OfMeasuring.class)
final class ApplyCommand implements Callable<Integer> {

  /** The share of the progress bar at which writing starts. */
  private static final double MEASURED = 0.6;

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "TILES",
      description = "A tile table, NAME.tiles.csv, or any label image.")
  private Path tilesTyped;

  @Parameters(
      index = "1",
      paramLabel = "IMAGE",
      description = "An image of the size that was tiled.")
  private Path imageTyped;

  @Mixin private RegionFlags region;

  @Mixin private OutputFlags out;

  @Override
  public Integer call() {
    Call call = Main.checkCall(command, Call::new);
    PrintWriter stdout = command.commandLine().getOut();
    ProgressBar bar = new ProgressBar(stdout);
    Remarks remarks = new Remarks();
    String headline;
    try {
      headline =
          call.run(
              Work.start(share -> bar.draw(share, ""), Runtime.getRuntime().availableProcessors()),
              remarks);
    } finally {
      bar.clear();
    }
    stdout.println(headline + ". Output: " + FileNames.text(out.folder.normalize()));
    Messages.withFlags(remarks.notes()).forEach(note -> stdout.println("  Note: " + note));
    Messages.withFlags(remarks.warnings())
        .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
    return ExitCode.OK;
  }

  /** A call that was checked: its options can be used, and its outputs lose no file. */
  private final class Call {
    private final FileUnit tilesFile = FileUnit.parse(tilesTyped);
    private final FileUnit imageFile = FileUnit.parse(imageTyped);
    private final Job job = new Job(imageFile, FileNames.real(out.folder));
    private final Paint paint = read(Option.PAINT, Paint.class);
    private final Layout layout = read(Option.LAYOUT, Layout.class);
    private final Optional<Planes> planes =
        Optional.ofNullable(OptionFlags.text(command, Option.PLANES))
            .map(text -> Option.PLANES.read(text, Planes.class));
    private final ImageFormat format = out.format();
    private final CompanionFiles companions = OptionFlags.companionFiles(command, region);
    private final Set<ApplyOutput> outputs = EnumSet.allOf(ApplyOutput.class);

    Call() {
      if (!Companion.noiseAmong(companions.roles()).isPresent()) {
        outputs.remove(ApplyOutput.NOISE);
      }
      List<FileUnit> given = new ArrayList<>(companions.filesOf(imageFile));
      Collections.addAll(given, tilesFile, imageFile);
      job.requireRoomToMeasure(outputs, format, given);
      job.createFolder();
    }

    private <E extends Enum<E>> E read(Option option, Class<E> choices) {
      return option.read(OptionFlags.text(command, option), choices);
    }

    /** Measures and writes, and returns what was measured in words. */
    String run(Work work, Remarks remarks) {
      Optional<SummaryFile> summary = GivenTiles.summaryBeside(tilesFile.path(), remarks);
      GivenTiles tiles = GivenTiles.read(tilesFile, summary, companions);
      OpenedImage opened =
          Messages.naming(
              "image " + imageFile.name(),
              () -> ImageFiles.open(imageFile, companions.filesOf(imageFile)));
      Observation image =
          companions.observe(imageFile, opened, planes.orElse(tiles.grouping()), remarks);
      summary.flatMap(run -> run.rowOrderWarning(opened)).ifPresent(remarks::warn);
      summary.flatMap(companions::noteOfMapsLeftOut).ifPresent(remarks::note);
      TileSet bins = tiles.in(opened, image, planes, remarks);
      Measurements sums = Measurements.of(imageFile.name(), image, bins, work.part(0, MEASURED));
      write(new MeasuredInput(opened, sums, paint, layout, remarks), work.part(MEASURED, 1));
      int all = image.shape().planes();
      long tiled = IntStream.rangeClosed(1, all).filter(i -> sums.plane(i).isPresent()).count();
      if (tiled < all) {
        remarks.note("Planes without tiles have no rows, and are NaN in the binned stack.");
      }
      return job.label()
          + ": "
          + Numbers.count(sums.size(), "measurement")
          + " in "
          + (tiled < all ? tiled + " of " : "")
          + Numbers.count(all, "plane");
    }

    private void write(MeasuredInput measured, Work work) {
      List<Draft> drafts = new ArrayList<>();
      try {
        for (ApplyOutput kind : outputs) {
          drafts.add(kind.draft(job.output(kind, format), measured, format));
          work.report(drafts.size() / (double) outputs.size());
        }
        drafts.forEach(Draft::publish);
      } finally {
        drafts.forEach(Draft::discard);
      }
    }
  }
}
