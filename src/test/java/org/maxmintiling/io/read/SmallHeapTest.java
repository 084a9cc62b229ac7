package org.maxmintiling.io.read;

import static org.apache.parquet.column.ParquetProperties.WriterVersion.PARQUET_1_0;
import static org.apache.parquet.column.ParquetProperties.WriterVersion.PARQUET_2_0;
import static org.apache.parquet.format.CompressionCodec.SNAPPY;
import static org.apache.parquet.format.CompressionCodec.UNCOMPRESSED;
import static org.apache.parquet.format.CompressionCodec.ZSTD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;
import org.junit.jupiter.api.Test;
import org.maxmintiling.io.points.EventListBuilder;
import org.maxmintiling.io.points.ParquetBuilder;

class SmallHeapTest extends ReaderTestBase {

  /** Runs the mutator in a 64 MB heap, and returns all that it and the libraries printed. */
  private String run(Map<String, byte[]> files, int mutants)
      throws IOException, InterruptedException {
    Path specimens = Files.createDirectory(folder.resolve("specimens"));
    for (var file : files.entrySet()) {
      Files.write(specimens.resolve(file.getKey()), file.getValue());
    }
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Mutator.class.getName(),
            specimens.toString(),
            System.getProperty("mutation.seed", "1"),
            Integer.toString(mutants));
    // The runtime announces these on the console.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS"));
    Process child = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertTrue(child.waitFor(10, TimeUnit.MINUTES), "A reader hangs");
    } finally {
      child.destroyForcibly();
    }
    return Files.readString(output, StandardCharsets.ISO_8859_1);
  }

  @Test
  void everyMutantEndsInAResultOrAClearError() throws Exception {
    Map<String, byte[]> files = Specimens.images();
    files.putAll(Specimens.texts());
    String output = run(files, Integer.getInteger("mutation.count", 300));
    assertTrue(output.matches("[1-9]\\d+ read, [1-9]\\d+ refused"), output);
  }

  @Test
  void everyMutantOfABinaryTableEndsInPointsOrAClearError() throws Exception {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(
        "points-fits",
        new EventListBuilder()
            .table("EVENTS", "x,y,w", new float[] {1, 2}, new short[] {3, 4}, new double[] {5, 6})
            .cards("TNULL2=-1", "TSCAL2=0.5")
            .bytes());
    Path file = folder.resolve("table");
    String fields = "optional float x; required int64 y; required int32 w;";
    for (CompressionCodec codec : List.of(UNCOMPRESSED, SNAPPY, ZSTD)) {
      WriterVersion version = codec == SNAPPY ? PARQUET_1_0 : PARQUET_2_0;
      try (ParquetBuilder table = new ParquetBuilder(file, fields, codec, version, 30)) {
        for (int i = 0; i < 40; i++) {
          table.add(i % 3f, (long) i, 1);
        }
      }
      files.put("points-" + codec, Files.readAllBytes(file));
    }
    String output = run(files, Integer.getInteger("mutation.count", 300));
    assertTrue(output.matches("[1-9]\\d+ read, [1-9]\\d+ refused"), output);
  }

  @Test
  void aMillionPointsAndAStripOfMostOfTheHeapFit() throws Exception {
    StringBuilder table = new StringBuilder("x,y,w\n");
    IntStream.range(0, 1_000_000).forEach(i -> table.append(i).append(",7,1\n"));
    byte[] tiff =
        new TiffBuilder()
            .page(4000, 4500, 16, Encoders.deflate(new byte[36_000_000]))
            .tag(259, 8)
            .bytes();
    assertEquals(
        "0 read, 0 refused",
        run(Map.of("points", table.toString().getBytes(StandardCharsets.UTF_8), "tiff", tiff), 0));
  }

  @Test
  void anImageLargerThanTheHeapIsRefusedWithItsSize() throws Exception {
    byte[] tiff = new TiffBuilder().page(10000, 10000, 8, new byte[100_000]).tag(259, 8).bytes();
    String output = run(Map.of("tiff", tiff), 0);
    assertTrue(output.contains("Shortage: Reading this file needs 96 MB"), output);
  }
}
