package org.maxmintiling.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.TileRow;
import org.maxmintiling.io.read.TileTables;
import org.maxmintiling.io.write.Csv;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.Tiff;
import org.maxmintiling.io.write.WholeFile;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.weights.PixelBox;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;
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

  @Mixin private RegionFlags region;

  @Override
  public Integer call() {
    Job job = new Job(imageFile, FileNames.real(out), FileNames.name(imageFile));
    Paint painting =
        Messages.checkCall(
            command, () -> org.maxmintiling.options.Option.PAINT.read(paint, Paint.class));
    Function<ImagePlus, Selection> selector = Messages.checkCall(command, () -> prepare(job));
    TileSet tiles = RegionFlags.read("table", table, ApplyCommand::readTiles);
    ImagePlus image = RegionFlags.read("image", imageFile, ImageFiles::open);
    Measurements measurements =
        Measurements.of(
            image.getTitle(),
            ImageSources.observe(image, null).with(selector.apply(image)),
            tiles,
            Work.unwatched());
    ImagePlus binned = TileImages.binned(new ImageFrame(image), measurements, painting);
    WholeFile.write(job.output(Output.BINNED), stream -> Tiff.write(binned, stream));
    WholeFile.write(
        job.output(Output.MEASUREMENTS),
        stream -> Csv.write(measurements.table(Layout.LONG), stream));
    command
        .commandLine()
        .getOut()
        .println(
            job.label
                + ": "
                + Numbers.count(measurements.size(), "measurement")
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
          throw BatchPlan.overwrites(file);
        }
      }
    }
    Function<ImagePlus, Selection> selector = region.load();
    TileCommand.createFolder(out);
    return selector;
  }

  /** The summary beside a table, if it still describes it, tells the size of the tiled image. */
  private static TileSet readTiles(Path file) {
    StoredTiles tiles = new StoredTiles();
    for (TileRow row : TileTables.read(file)) {
      tiles.add(
          row.tile(), row.slice(), new PixelBox(row.x(), row.y(), row.width(), row.height()), 0);
    }
    String summary = FileNames.name(file).replace(Output.TABLE.suffix(), Output.SUMMARY.suffix());
    SummaryFile.read(FileNames.resolve(file.getParent(), summary))
        .filter(run -> run.vouchesFor(file))
        .flatMap(SummaryFile::result)
        .ifPresent(result -> result.describeImage(tiles));
    return tiles.build();
  }
}
