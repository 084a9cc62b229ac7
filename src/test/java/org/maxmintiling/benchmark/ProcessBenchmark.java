package org.maxmintiling.benchmark;

import com.google.gson.JsonParser;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.work.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a user of the shell waits for: whole processes, each started afresh, taking turns. */
@Command(name = "process", description = "Times whole shell runs against another jar, or contbin.")
final class ProcessBenchmark implements Callable<Void> {

  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Parameters(index = "0", description = "A folder of TIFF images.")
  private Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME=W",
      description = "An image NAME.tif, and its W.")
  private List<String> images;

  @Option(
      names = "--baseline-jar",
      description = "The -cli jar of another version, for default runs.")
  private Path baselineJar;

  @Option(names = "--contbin", description = "A contbin program, for runs that write table,labels.")
  private Path contbin;

  @Option(
      names = "--runs",
      defaultValue = "5",
      description = "Timed runs of each, after one that is not.")
  private int runs;

  private Path scratch;

  @Override
  public Void call() throws IOException, InterruptedException {
    scratch = Files.createTempDirectory("maxmin-benchmark");
    try {
      if (baselineJar != null) {
        compareWithJar();
      }
      if (contbin != null) {
        compareWithContbin();
      }
    } finally {
      Timed.delete(scratch);
    }
    return null;
  }

  private void compareWithJar() throws IOException, InterruptedException {
    System.out.println(
        "| Image | W | Baseline, s | Script, s | Faster | java -jar, s | Faster | Tiles of the baseline's |");
    System.out.println("|---|---|---|---|---|---|---|---|");
    double[] logRatios = new double[2];
    for (String request : images) {
      String[] image = request.split("=", 2);
      double[] seconds =
          medians(
              List.of(
                  tile(
                      List.of(
                          JAVA,
                          "-XX:MaxRAMPercentage=75",
                          "-jar",
                          baselineJar.toAbsolutePath().toString()),
                      image,
                      "theirs"),
                  tile(List.of(Timed.script()), image, "ours"),
                  tile(List.of(JAVA, "-jar", ownJar()), image, "ours")));
      Arrays.setAll(
          logRatios, i -> logRatios[i] + Math.log(seconds[0] / seconds[i + 1]) / images.size());
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f%% |%n",
          image[0],
          image[1],
          seconds[0],
          seconds[1],
          seconds[0] / seconds[1],
          seconds[2],
          seconds[0] / seconds[2],
          100.0 * tiles(image, "ours") / tiles(image, "theirs"));
    }
    System.out.printf(
        Locale.ROOT,
        "| Geometric mean | | | | %.2f | | %.2f | |%n",
        Math.exp(logRatios[0]),
        Math.exp(logRatios[1]));
  }

  private void compareWithContbin() throws IOException, InterruptedException {
    System.out.println("| Image | W | contbin, s | Bins | Script, s | Tiles | Faster |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String request : images) {
      String[] image = request.split("=", 2);
      ImageProcessor counts = SavedImages.open(file(image)).getProcessor().convertToFloat();
      new FileSaver(new ImagePlus("", counts))
          .saveAsFits(scratch.resolve("counts.fits").toString());
      // contbin takes the noise of N counts as 1 + sqrt(N + 0.75).
      double minWeight = Double.parseDouble(image[1]);
      String snr = "--sn=" + minWeight / (1 + Math.sqrt(minWeight + 0.75));
      List<String> ours = tile(List.of(Timed.script()), image, "ours");
      ours.addAll(List.of("--write", "table,labels"));
      double[] seconds =
          medians(List.of(List.of(contbin.toAbsolutePath().toString(), snr, "counts.fits"), ours));
      double bins =
          SavedImages.open(scratch.resolve("contbin_binmap.fits")).getStatistics().max + 1;
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.2f | %.0f | %.2f | %d | %.2f |%n",
          image[0],
          image[1],
          seconds[0],
          bins,
          seconds[1],
          tiles(image, "ours"),
          seconds[0] / seconds[1]);
    }
  }

  private static String ownJar() {
    return Path.of(
            System.getProperty("project"),
            "target",
            "maxmin-tiling-" + RunLog.version() + "-cli.jar")
        .toString();
  }

  private Path file(String[] image) {
    return folder.resolve(image[0] + ".tif").toAbsolutePath();
  }

  private List<String> tile(List<String> launcher, String[] image, String out) {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("tile", file(image).toString(), "--min-weight", image[1], "--out", out));
    return command;
  }

  private int tiles(String[] image, String out) throws IOException {
    String summary = Files.readString(scratch.resolve(out).resolve(image[0] + ".summary.json"));
    return JsonParser.parseString(summary)
        .getAsJsonObject()
        .getAsJsonObject("result")
        .get("tiles")
        .getAsInt();
  }

  /** Returns each command's median time in seconds. */
  private double[] medians(List<List<String>> commands) throws IOException, InterruptedException {
    double[][] seconds = new double[commands.size()][runs];
    for (int run = -1; run < runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        long start = System.nanoTime();
        Timed.execute(new ProcessBuilder(commands.get(i)).directory(scratch.toFile()));
        seconds[i][Math.max(0, run)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds).mapToDouble(Numbers::median).toArray();
  }
}
