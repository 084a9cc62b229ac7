package org.maxmintiling.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.maxmintiling.imagej.Measurements;
import org.maxmintiling.imagej.OptionText;
import org.maxmintiling.imagej.Paint;
import org.maxmintiling.imagej.Selection;
import org.maxmintiling.imagej.TileSet;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.TileRow;
import org.maxmintiling.io.read.TileTables;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.Tiff;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code maxmin-tiling apply}. */
@Command(
    name = "apply",
    description = "Measures every plane of an image in the tiles of a table, and bins it.",
    customSynopsis = "maxmin-tiling apply TABLE IMAGE --out DIR [OPTIONS]")
final class ApplyCommand implements Callable<Integer> {

  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "TABLE", description = "A tile table, NAME.tiles.csv.")
  private Path table;

  @Parameters(
      index = "1",
      paramLabel = "IMAGE",
      description = "An image of the size that was tiled.")
  private Path imageFile;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  private Path out;

  @Option(
      names = "--paint",
      paramLabel = "NAME",
      defaultValue = "mean",
      description = "What the binned stack shows in each tile: mean or sum. Default: mean.")
  private String paint;

  @Mixin private Region region;

  @Override
  public Integer call() {
    Job job = new Job(imageFile, FileNames.real(out), FileNames.name(imageFile));
    Paint painting =
        Messages.checkCall(command, () -> OptionText.choice("--paint", paint, Paint.class));
    Function<ImagePlus, Selection> selector = Messages.checkCall(command, () -> prepare(job));
    TileSet tiles = Region.read("table", table, ApplyCommand::readTiles);
    ImagePlus image = Region.read("image", imageFile, ImageFiles::open);
    Measurements measurements = Measurements.of(image, tiles, selector.apply(image), Progress.NONE);
    ImagePlus binned = measurements.binned(painting);
    WholeFile.write(job.output(Output.BINNED), stream -> Tiff.write(binned, stream));
    WholeFile.write(job.output(Output.MEASUREMENTS), stream -> Csv.write(measurements, stream));
    command
        .commandLine()
        .getOut()
        .println(
            job.label
                + ": "
                + Numbers.count(measurements.rows(), "measurement")
                + " in "
                + Numbers.count(image.getStackSize(), "plane")
                + ". Output: "
                + FileNames.text(out.normalize()));
    return ExitCode.OK;
  }

  private Function<ImagePlus, Selection> prepare(Job job) {
    List<Path> given = new ArrayList<>(region.files());
    given.add(table);
    given.add(imageFile);
    for (Path file : given) {
      for (Output kind : EnumSet.of(Output.BINNED, Output.MEASUREMENTS)) {
        if (FileNames.real(file).equals(FileNames.real(job.output(kind)))) {
          throw Plan.overwrites(file);
        }
      }
    }
    Function<ImagePlus, Selection> selector = region.load();
    TileCommand.createFolder(out);
    return selector;
  }

  /** The summary beside a table, if it still describes it, tells the size of the tiled image. */
  private static TileSet readTiles(Path file) {
    TileSet.Builder tiles = new TileSet.Builder();
    for (TileRow row : TileTables.read(file)) {
      tiles.add(row.tile(), row.slice(), row.x(), row.y(), row.width(), row.height());
    }
    String summary = FileNames.name(file).replace(Output.TABLE.suffix(), Output.SUMMARY.suffix());
    SummaryFile.read(FileNames.resolve(file.getParent(), summary))
        .filter(run -> run.vouchesFor(file))
        .flatMap(SummaryFile::result)
        .ifPresent(result -> result.describeImage(tiles));
    return tiles.build();
  }
}
