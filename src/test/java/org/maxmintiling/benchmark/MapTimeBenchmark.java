package org.maxmintiling.benchmark;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.work.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whole shell runs of {@code map} and of {@code tile} with sharp, in turns, in a 1 GB heap. */
@Command(name = "map-time", description = "Times whole runs of map against tile with sharp.")
final class MapTimeBenchmark implements Callable<Void> {

  @Option(names = "--decay", description = "A stack of decays, to time its lifetime map too.")
  private Path decay;

  @Option(
      names = "--sides",
      split = ",",
      defaultValue = "1024,2048",
      description = "Of two channels.")
  private int[] sides;

  @Option(names = "--runs", defaultValue = "3", description = "Timed runs of each.")
  private int runs;

  @Override
  public Void call() throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("maxmin-benchmark");
    try {
      System.out.println("| Image | tile with sharp, s | map, s | Ratio |");
      System.out.println("|---|---|---|---|");
      if (decay != null) {
        compare(decay, "--planes=sum", "lifetime", scratch);
      }
      for (int side : sides) {
        compare(twoChannels(side, scratch), "--channel=all", "ratio", scratch);
      }
    } finally {
      Timed.delete(scratch);
    }
    return null;
  }

  /** Saves 10 counts a pixel, whose share in A steps at the edges of wavy grains. */
  private static Path twoChannels(int side, Path folder) {
    Random random = new Random(1);
    ImagePlus image = IJ.createHyperStack("", side, side, 2, 1, 1, 16);
    short[] a = (short[]) image.getStack().getPixels(1);
    short[] b = (short[]) image.getStack().getPixels(2);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double wave = Math.sin(x / 23.0 + 2 * Math.sin(y / 41.0)) * Math.sin(y / 29.0);
        double share = 0.45 + Math.rint(1.5 * wave) / 8;
        a[y * side + x] = (short) Stacks.poisson(random, 10 * share);
        b[y * side + x] = (short) Stacks.poisson(random, 10 * (1 - share));
      }
    }
    Path file = folder.resolve("channels-" + side + ".tif");
    IJ.saveAsTiff(image, file.toString());
    return file;
  }

  private void compare(Path file, String sum, String quantity, Path out)
      throws IOException, InterruptedException {
    double[][] seconds = new double[2][runs];
    for (int run = 0; run < runs; run++) {
      seconds[0][run] = time("tile", file, out, sum, "--algorithm=sharp");
      seconds[1][run] = time("map", file, out, "--quantity", quantity);
    }
    double tile = Numbers.median(seconds[0]);
    double map = Numbers.median(seconds[1]);
    System.out.printf(
        Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", file.getFileName(), tile, map, map / tile);
  }

  private static double time(String verb, Path file, Path out, String... options)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Timed.script(), verb, file.toString(), "--min-weight=100");
    command.command().addAll(List.of("--out", Files.createTempDirectory(out, verb).toString()));
    command.command().addAll(List.of(options));
    command.environment().put("JAVA_OPTS", "-Xmx1g");
    long start = System.nanoTime();
    Timed.execute(command);
    return (System.nanoTime() - start) / 1e9;
  }
}
