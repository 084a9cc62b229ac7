package org.maxmintiling.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * How long a user of the dialog waits for tiles, with this build and with a release's plugin jar.
 * Each gets a Java process of its own, in which {@link DialogStopwatch} works the real dialog.
 */
@Command(name = "preview", description = "Times the dialog's preview. Needs a display.")
final class PreviewBenchmark implements Callable<Integer> {

  @Parameters(description = "The plugin jar of the release to compare with.")
  private Path release;

  @Option(names = "--side", description = "The side of the scene. Default: ${DEFAULT-VALUE}.")
  private int side = 512;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String own = Path.of(System.getProperty("project"), "target", "classes").toString();
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !Path.of(entry).equals(Path.of(own)))
            .collect(Collectors.joining(File.pathSeparator));
    double[] before = time(release + File.pathSeparator + libraries);
    double[] now = time(own + File.pathSeparator + libraries);
    System.out.println("| Median wait, " + side + " x " + side + " | Release | Now | Sooner |");
    System.out.println("|---|---|---|---|");
    String[] waits = {
      "From a change to the first tiles",
      "From a change to the final tiles",
      "From OK to the overlay"
    };
    for (int i = 0; i < waits.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f ms | %.0f ms | %.1fx |%n",
          waits[i],
          before[i],
          now[i],
          before[i] / now[i]);
    }
    return 0;
  }

  private double[] time(String classPath) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", classPath, DialogStopwatch.class.getName(), Integer.toString(side))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("The dialog could not be timed. Is there a display? " + output);
    }
    String lastLine = output.strip().substring(output.strip().lastIndexOf('\n') + 1);
    return Arrays.stream(lastLine.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
