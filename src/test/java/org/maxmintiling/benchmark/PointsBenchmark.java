package org.maxmintiling.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;
import org.maxmintiling.cli.Main;
import org.maxmintiling.io.points.ParquetBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The shell from a table of transcripts to its matrix, in a Java of its own with a capped heap.
 *
 * <p>The tissue grows with the rows, at one transcript to a square micron, and the rows are in
 * random order. Cells are as fine as the coordinates, so nearly each transcript has its own.
 */
@Command(name = "points", description = "Times a count matrix for each number of rows.")
final class PointsBenchmark implements Callable<Integer> {

  private static final int GENES = 5000;
  private static final int STEPS_PER_MICRON = 100;
  private static final double FOLD_MICRONS = 40;
  private static final int ROWS_IN_A_GROUP = 1 << 20;

  @Parameters(arity = "1..*", description = "The numbers of rows. The first is the baseline.")
  private long[] sizes;

  @Option(names = "--heap", defaultValue = "4g", description = "The shell's -Xmx.")
  private String heap;

  @Option(names = "--csv", description = "Write the table as CSV instead of Parquet.")
  private boolean csv;

  @Option(
      names = "--flags",
      defaultValue = "--algorithm sharp --min-weight 500",
      description = "How to tile. Default: ${DEFAULT-VALUE}.")
  private String flags;

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Rows | Heap | Genes, tiles, entries | Wall, s | CPU, s | Wall ratio | CPU ratio |");
    System.out.println("|---|---|---|---|---|---|---|");
    Timing baseline = null;
    for (long rows : sizes) {
      Path folder = Files.createTempDirectory("points");
      try {
        Timing timing = tile(writeTable(folder, rows));
        baseline = baseline == null ? timing : baseline;
        System.out.printf(
            Locale.ROOT,
            "| %d | %s | %s | %.1f | %.1f | %.1f | %.1f |%n",
            rows,
            heap,
            shapeOfMatrix(folder.resolve("t.matrix/matrix.mtx.gz"), rows),
            timing.wall(),
            timing.cpu(),
            timing.wall() / baseline.wall(),
            timing.cpu() / baseline.cpu());
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    }
    return 0;
  }

  private Path writeTable(Path folder, long rows) throws IOException {
    Path file = folder.resolve(csv ? "t.csv" : "t.parquet");
    if (csv) {
      try (Writer text = Files.newBufferedWriter(file)) {
        text.write("x,y,gene\n");
        simulate(rows, (x, y, gene) -> text.write(x + "," + y + "," + gene + "\n"));
      }
      return file;
    }
    String fields = "required float x; required float y; required binary gene (STRING);";
    try (ParquetBuilder table =
        new ParquetBuilder(
            file, fields, CompressionCodec.ZSTD, WriterVersion.PARQUET_1_0, ROWS_IN_A_GROUP)) {
      simulate(rows, (x, y, gene) -> table.add(x, y, gene));
    }
    return file;
  }

  /** Density varies tenfold in folds, and a few genes are far more common than the rest. */
  private static void simulate(long rows, TranscriptSink sink) throws IOException {
    String[] genes = IntStream.range(0, GENES).mapToObj(i -> "G" + i).toArray(String[]::new);
    SplittableRandom random = new SplittableRandom(1);
    int steps = (int) (Math.sqrt((double) rows) * STEPS_PER_MICRON);
    for (long written = 0; written < rows; ) {
      float x = random.nextInt(steps) / (float) STEPS_PER_MICRON;
      float y = random.nextInt(steps) / (float) STEPS_PER_MICRON;
      double density = 0.55 + 0.45 * Math.sin(x / FOLD_MICRONS) * Math.sin(y / FOLD_MICRONS);
      if (random.nextDouble() < density) {
        double rank = random.nextDouble();
        sink.add(x, y, genes[(int) (GENES * rank * rank)]);
        written++;
      }
    }
  }

  private Timing tile(Path table) throws IOException, InterruptedException {
    Path cpuFile = table.resolveSibling("cpu");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("-Dcpu.file=" + cpuFile, ClockedShell.class.getName()));
    command.addAll(List.of("tile", table.toString(), "--out", table.getParent().toString()));
    command.addAll(List.of("--points", "x,y", "--cell", Double.toString(1.0 / STEPS_PER_MICRON)));
    command.addAll(List.of("--group", "gene", "--write", "table,matrix"));
    command.addAll(List.of(flags.split(" ")));
    long start = System.nanoTime();
    ProcessBuilder shell = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD);
    if (shell.redirectError(Redirect.INHERIT).start().waitFor() != 0) {
      throw new IllegalStateException("The shell failed.");
    }
    double wall = (System.nanoTime() - start) / 1e9;
    return new Timing(wall, Long.parseLong(Files.readString(cpuFile)) / 1e9);
  }

  /** Returns a matrix's line of sizes, once its entries are seen to add up to the rows. */
  private static String shapeOfMatrix(Path matrix, long rows) throws IOException {
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(matrix)), StandardCharsets.UTF_8))) {
      String shape = text.readLine();
      while (shape.startsWith("%")) {
        shape = text.readLine();
      }
      long total =
          text.lines()
              .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
              .sum();
      if (total != rows) {
        throw new IllegalStateException("The matrix holds " + total + " of " + rows + " rows.");
      }
      return shape.replace(" ", ", ");
    }
  }

  private record Timing(double wall, double cpu) {}

  private interface TranscriptSink {
    void add(float x, float y, String gene) throws IOException;
  }

  /** Runs the shell, and leaves the CPU time of all its threads in a file. */
  public static final class ClockedShell {
    private ClockedShell() {}

    public static void main(String[] args) {
      Runtime.getRuntime().addShutdownHook(new Thread(ClockedShell::saveCpuTime));
      Main.main(args);
    }

    private static void saveCpuTime() {
      long nanos =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
      try {
        Files.writeString(Path.of(System.getProperty("cpu.file")), Long.toString(nanos));
      } catch (IOException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
