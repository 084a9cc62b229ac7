package org.maxmintiling.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.maxmintiling.work.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The work of {@link SpeedBenchmark} in this version over that in another. Both are loaded into one
 * Java runtime and take turns call by call, so that a drift of the machine slows both alike.
 */
@Command(name = "versus", description = "Prints the time of each piece of work over another's.")
final class VersusBenchmark implements Callable<Void> {

  @Parameters(index = "0", description = "A checkout in which bin/benchmark has been run.")
  private Path other;

  @Parameters(index = "1", defaultValue = "", description = "Only work with this pattern.")
  private String filter;

  @Option(names = "--forks", defaultValue = "3", description = "Java runtimes for each.")
  private int forks;

  @Option(names = "--seconds", defaultValue = "8", description = "Timed in each runtime.")
  private int seconds;

  @Override
  public Void call() throws IOException, InterruptedException {
    System.out.println("| Work | Median ratio of the pairs | Lowest and highest runtime | Pairs |");
    System.out.println("|---|---|---|---|");
    for (String name : SpeedBenchmark.work()) {
      if (Pattern.compile(filter).matcher(name).find()) {
        DoubleStream.Builder pairs = DoubleStream.builder();
        double[] medians = new double[forks];
        for (int fork = 0; fork < forks; fork++) {
          double[] ratios = fork(name, fork % 2 == 0);
          DoubleStream.of(ratios).forEach(pairs);
          medians[fork] = Numbers.median(ratios);
        }
        double[] all = pairs.build().toArray();
        System.out.printf(
            Locale.ROOT,
            "| %s | %.2f | %.2f to %.2f | %d |%n",
            name,
            Numbers.median(all),
            DoubleStream.of(medians).min().orElseThrow(),
            DoubleStream.of(medians).max().orElseThrow(),
            all.length);
      }
    }
    return null;
  }

  /** Returns our time over the other's for each pair of calls in a new runtime. */
  private double[] fork(String name, boolean oursFirst) throws IOException, InterruptedException {
    String ours = System.getProperty("project");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms6g",
                "-Xmx6g",
                "-XX:+AlwaysPreTouch",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Turns.class.getName(),
                name,
                Integer.toString(seconds),
                oursFirst ? ours : other.toString(),
                oursFirst ? other.toString() : ours)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("Timing '" + name + "' failed. Does the other version have it?");
    }
    return lines.lines().mapToDouble(Double::parseDouble).map(r -> oursFirst ? r : 1 / r).toArray();
  }

  /** Takes the name of the work, the seconds and two checkouts; prints the first's time ratios. */
  public static final class Turns {
    private Turns() {}

    public static void main(String[] args) throws ReflectiveOperationException, IOException {
      long nanos = Long.parseLong(args[1]) * 1_000_000_000L;
      Object[] both = {prepare(args[2], args[0]), prepare(args[3], args[0])};
      take(both, nanos / 2);
      take(both, nanos).forEach(System.out::println);
      for (Object timed : both) {
        timed.getClass().getMethod("cleanUp").invoke(timed);
      }
      System.exit(0);
    }

    private static List<Double> take(Object[] both, long nanos)
        throws ReflectiveOperationException {
      List<Double> ratios = new ArrayList<>();
      for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
        double[] times = new double[2];
        for (int turn = 0; turn < 2; turn++) {
          int which = (turn + ratios.size()) % 2;
          long start = System.nanoTime();
          both[which].getClass().getMethod("run").invoke(both[which]);
          times[which] = System.nanoTime() - start;
        }
        ratios.add(times[0] / times[1]);
      }
      return ratios;
    }

    private static Object prepare(String checkout, String name)
        throws ReflectiveOperationException, IOException {
      Path target = Path.of(checkout, "target");
      List<URL> path = new ArrayList<>();
      path.add(target.resolve("classes").toUri().toURL());
      path.add(target.resolve("test-classes").toUri().toURL());
      for (String jar :
          Files.readString(target.resolve("benchmark.classpath")).split(File.pathSeparator)) {
        path.add(Path.of(jar).toUri().toURL());
      }
      System.setProperty("project", checkout);
      Class<?> type =
          new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
              .loadClass(Timed.class.getName());
      Object timed = type.getConstructor().newInstance();
      Field field = type.getDeclaredField("name");
      field.setAccessible(true);
      field.set(timed, name);
      type.getMethod("prepare").invoke(timed);
      return timed;
    }
  }
}
