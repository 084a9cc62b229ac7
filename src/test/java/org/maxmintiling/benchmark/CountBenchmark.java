package org.maxmintiling.benchmark;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.imagej.PlaneValues;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.run.Engine;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.ScaledWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tile counts on a folder of images, beside the two baselines. */
@Command(name = "counts", description = "Prints each tiler's count, shares, aspects and time.")
final class CountBenchmark implements Callable<Void> {

  @Parameters(index = "0", description = "A folder of one-plane images of 8 or 16 bits.")
  private Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "[NAME=]W,...",
      description = "Whole values of W, for the image NAME.ext or for all.")
  private List<String> weights;

  @Option(names = "--tilers", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  private List<String> tilers = Contenders.NAMES;

  private long bound;
  private int exact;

  @Override
  public Void call() throws IOException {
    System.out.println(
        "| Image | W | Tiler | Tiles | Of bound | Of bsp | Median aspect | Worst | ms |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(ImageFiles::hasImageName).sorted().toList();
    }
    for (String request : weights) {
      int equals = request.lastIndexOf('=');
      for (Path file : files) {
        if (equals < 0
            || file.getFileName().toString().startsWith(request.substring(0, equals) + ".")) {
          Arrays.stream(request.substring(equals + 1).split(","))
              .forEach(minWeight -> compare(ImageFiles.open(file), Long.parseLong(minWeight)));
        }
      }
    }
    return null;
  }

  private void compare(ImagePlus image, long minWeight) {
    String start = "| " + image.getShortTitle() + " | " + minWeight + " | ";
    if (image.getStackSize() > 1
        || image.getBitDepth() > 16
        || image.getCalibration().calibrated()) {
      System.out.println(start + "passed over: not one plane of plain counts |");
      return;
    }
    Weights values = PlaneValues.of(image, 1);
    bound = ScaledWeights.of(values, minWeight, Work.unwatched()).upperBound();
    exact = 0;
    if (bound == 0) {
      System.out.println(start + "passed over: lighter than W |");
      return;
    }
    for (String tiler : tilers) {
      row(
          start,
          tiler,
          () ->
              Engine.tile(
                      Signal.of(values), Contenders.settings(tiler, minWeight), Work.unwatched())
                  .tiles()
                  .rectangles());
    }
    short[] pixels = (short[]) image.getProcessor().convertToShort(false).getPixels();
    row(
        start,
        "median split",
        () -> new Baselines(pixels, image.getWidth(), minWeight).medianSplit());
    row(start, "quadtree", () -> new Baselines(pixels, image.getWidth(), minWeight).quadtree());
  }

  private void row(String start, String tiler, Supplier<Rectangles> run) {
    long began = System.nanoTime();
    Rectangles tiles;
    try {
      tiles = run.get();
    } catch (Memory.Shortage e) {
      System.out.println(start + tiler + " | too large for the heap |");
      return;
    }
    double millis = (System.nanoTime() - began) / 1e6;
    exact = tiler.equals("bsp") ? tiles.size() : exact;
    double[] aspects =
        IntStream.range(0, tiles.size())
            .mapToDouble(i -> AspectLimit.aspect(tiles.width(i), tiles.height(i)))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s%s | %d | %.1f%% | %s | %.2f | %.1f | %.0f |%n",
        start,
        tiler,
        tiles.size(),
        100.0 * tiles.size() / bound,
        exact == 0 ? "" : String.format(Locale.ROOT, "%.1f%%", 100.0 * tiles.size() / exact),
        Numbers.median(aspects),
        Arrays.stream(aspects).max().orElseThrow(),
        millis);
  }
}
