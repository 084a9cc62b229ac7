package org.maxmintiling;

import static org.apache.parquet.format.CompressionCodec.GZIP;
import static org.apache.parquet.format.CompressionCodec.SNAPPY;
import static org.apache.parquet.format.CompressionCodec.ZSTD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.maxmintiling.io.points.ParquetBuilder;

/** The jars, as they are shipped. */
class JarsIT {

  private static final String JARS = System.getProperty("jars");
  private static final String IMAGEJ_JAR = System.getProperty("imagej.jar");
  private static final List<String> ALL =
      Arrays.asList(JARS + ".jar", JARS + "-cli.jar", IMAGEJ_JAR);
  private static final int JAVA_8 = 52;

  @ParameterizedTest
  @FieldSource("ALL")
  void holdsOnlyJava8Bytecode(String path) throws IOException {
    try (ZipFile jar = new ZipFile(path)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
          DataInputStream header = new DataInputStream(jar.getInputStream(entry));
          assertTrue((short) header.readLong() <= JAVA_8, entry.getName());
        }
      }
    }
  }

  @Test
  void pluginJarHoldsTheCommandsAndNothingOfTheShell() throws IOException {
    try (ZipFile jar = new ZipFile(JARS + ".jar")) {
      ZipEntry index = jar.getEntry("META-INF/json/org.scijava.plugin.Plugin");
      assertTrue(
          new String(jar.getInputStream(index).readAllBytes()).contains("MAX-MIN Tiling..."));
      assertFalse(
          jar.stream().anyMatch(e -> e.getName().matches("org/maxmintiling/(io|cli|bridge)/.*")));
      assertNull(jar.getEntry("plugins.config"));
    }
  }

  @Test
  void imagejJarHoldsNoClassThatAnotherPluginMightBring() throws IOException {
    try (ZipFile jar = new ZipFile(IMAGEJ_JAR)) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/maxmintiling/"))
              .toList());
      assertNull(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin"));
    }
  }

  @Test
  void shellJarRunsAlone(@TempDir Path folder) throws Exception {
    Files.copy(Path.of(JARS + "-cli.jar"), folder.resolve("cli.jar"));
    Files.copy(Path.of("samples", "simulated-flim.tif"), folder.resolve("flim.tif"));
    for (String command :
        List.of(
            "tile flim.tif --planes sum --min-weight 1000 --out .",
            "apply flim.tiles.csv flim.tif --out .")) {
      runJar(folder, command);
    }
    int tiles = Files.readAllLines(folder.resolve("flim.tiles.csv")).size() - 1;
    assertEquals(
        32 * tiles + 1, Files.readAllLines(folder.resolve("flim.measurements.csv")).size());
  }

  @Test
  void shellJarReadsParquetAloneAndQuietly(@TempDir Path folder) throws Exception {
    Files.copy(Path.of(JARS + "-cli.jar"), folder.resolve("cli.jar"));
    String fields = "required float x; optional int32 y; required binary id; required binary gene;";
    for (CompressionCodec codec : List.of(SNAPPY, ZSTD, GZIP)) {
      for (WriterVersion version : WriterVersion.values()) {
        Path file = folder.resolve(codec + "-" + version + ".parquet");
        try (ParquetBuilder table = new ParquetBuilder(file, fields, codec, version, 100)) {
          for (int i = 0; i < 100; i++) {
            table.add(i / 10f, i, "id" + i, "gene" + i % 3);
          }
        }
      }
    }
    String output =
        runJar(
            folder,
            "tile . --points x,y --cell 9 --min-weight 89 --where id!=id1* --group gene --out out");
    assertFalse(output.contains("SLF4J") || output.contains("WARNING"), output);
    List<String> rows = Files.readAllLines(folder.resolve("out/summary.csv"));
    assertEquals(6, rows.stream().filter(row -> row.contains(",89,")).count(), rows.toString());
  }

  private static String runJar(Path folder, String command) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, "-jar", "cli.jar");
    builder.command().addAll(List.of(command.split(" ")));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
