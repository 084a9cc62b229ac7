package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Installs the jars as a user does, and runs a plain ImageJ with nothing else in it. */
@Timeout(120)
class InstallIT {

  private static final Path FIJI_JAR = Path.of(System.getProperty("jars") + ".jar");
  private static final Path IMAGEJ_JAR = Path.of(System.getProperty("imagej.jar"));

  /** Runs the text in its argument, and prints the error that stops it instead of showing it. */
  private static final String RUNNER =
      """
      public class Runner {
        public static void main(String[] args) {
          new ij.ImageJ(ij.ImageJ.NO_SHOW);
          java.awt.Menu menu = ij.Menus.getImageJMenu("Plugins>MAX-MIN Tiling");
          for (int i = 0; i < menu.getItemCount(); i++) {
            System.out.print(menu.getItem(i).getLabel() + "|");
          }
          ij.macro.Interpreter macro = new ij.macro.Interpreter();
          macro.setIgnoreErrors(true);
          try {
            macro.run(args[0]);
          } finally {
            System.out.println(ij.IJ.getLog() + macro.getErrorMessage());
            Runtime.getRuntime().halt(0);
          }
        }
      }
      """;

  @TempDir Path home;

  private Path plugins() {
    return home.resolve("plugins");
  }

  private void makeImageJ() throws Exception {
    Path ij = Path.of(IJ.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.copy(ij, home.resolve("ij.jar"));
  }

  private void makeFiji() throws IOException {
    Files.createFile(
        Files.createDirectory(home.resolve("jars")).resolve("imagej-legacy-2.0.3.jar"));
    Files.createDirectory(plugins());
  }

  private String run(int status, String... command) throws Exception {
    File said = home.resolve("output.txt").toFile();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(said).start();
    try {
      int ended = process.waitFor();
      String output = Files.readString(said.toPath());
      assertEquals(status, ended, output);
      return output;
    } finally {
      process.destroy();
    }
  }

  private String install(int status) throws Exception {
    return run(status, "bash", "bin/install-plugin", home.toString());
  }

  private String runInImageJ(String macro) throws Exception {
    if ("true".equals(System.getenv("CI"))) {
      assertFalse(GraphicsEnvironment.isHeadless(), "CI must have a display");
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "ImageJ's macros need a display");
    return run(
        0,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Dplugins.dir=" + home,
        "-Duser.home=" + home,
        "-cp",
        home.resolve("ij.jar").toString(),
        Files.writeString(home.resolve("Runner.java"), RUNNER).toString(),
        macro);
  }

  private List<String> installed() throws IOException {
    try (Stream<Path> files = Files.list(plugins())) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void plainImageJTilesAndMapsTheSample() throws Exception {
    makeImageJ();
    install(0);
    assertEquals(List.of(IMAGEJ_JAR.getFileName().toString()), installed());
    String output =
        runInImageJ(
            """
            run("Open MAX-MIN Sample");
            selectImage("simulated-flim.tif");
            run("MAX-MIN Tiling...", "minweight=1000 planes=sum");
            Array.getStatistics(Table.getColumn("Weight"), least);
            print("tiled: " + (nResults > 100 && least >= 1000 && Overlay.size == nResults));
            run("Measure MAX-MIN Tiles...", "layout=wide");
            print("measured: " + getTitle() + " " + nSlices);
            selectImage("simulated-flim.tif");
            run("MAX-MIN Map...", "quantity=lifetime");
            print("mapped: " + getTitle() + " " + round(getPixel(38, 26)) + " ns");
            """);
    for (String part :
        List.of(
            "Open MAX-MIN Sample|MAX-MIN Map...|MAX-MIN Tiling...|Measure MAX-MIN Tiles...|Inspect MAX-MIN Tiles|",
            "tiled: 1",
            "mapped: simulated-flim-map 1 ns",
            "measured: simulated-flim-binned 32")) {
      assertTrue(output.contains(part), output);
    }
  }

  @Test
  void bothJarsGiveOneMessageThatSaysWhichToKeep() throws Exception {
    makeImageJ();
    install(0);
    Files.copy(FIJI_JAR, plugins().resolve(FIJI_JAR.getFileName()));
    String output = runInImageJ("run('Open MAX-MIN Sample'); print('went on');");
    String words = output.replaceAll("\\s+", " ");
    assertEquals(2, words.split("installed more than once").length, output);
    assertTrue(words.contains(FIJI_JAR.getFileName().toString()), output);
    assertTrue(words.contains("whose name ends in -imagej.jar"), output);
    assertFalse(words.contains("went on"), output);
  }

  @Test
  void replacesOnlyOurOlderJars() throws Exception {
    makeFiji();
    Files.copy(FIJI_JAR, plugins().resolve("maxmin-tiling-0.2.0.jar"));
    Files.copy(IMAGEJ_JAR, plugins().resolve(IMAGEJ_JAR.getFileName()));
    Files.writeString(plugins().resolve("maxmin-tiling-extras.jar"), "someone else's");
    install(0);
    assertEquals(
        List.of(FIJI_JAR.getFileName().toString(), "maxmin-tiling-extras.jar"), installed());
    assertEquals(-1, Files.mismatch(FIJI_JAR, plugins().resolve(FIJI_JAR.getFileName())));
  }

  @Test
  void leavesANewerJarAndRefusesAnotherFolder() throws Exception {
    assertTrue(install(1).contains("neither Fiji"));
    assertFalse(Files.exists(plugins()));
    makeFiji();
    Files.copy(FIJI_JAR, plugins().resolve("maxmin-tiling-10.0.0.jar"));
    assertTrue(install(1).contains("is newer"));
    assertEquals(List.of("maxmin-tiling-10.0.0.jar"), installed());
  }

  @Test
  void theZipHoldsTheJarsTheMacrosAndAPageThatNamesThem() throws IOException {
    String name = FIJI_JAR.getFileName().toString().replace(".jar", "");
    try (ZipFile zip = new ZipFile(System.getProperty("jars") + ".zip")) {
      String page =
          new String(zip.getInputStream(zip.getEntry(name + "/INSTALL.txt")).readAllBytes());
      for (String jar :
          List.of(name + ".jar", name + "-cli.jar", IMAGEJ_JAR.getFileName().toString())) {
        assertNotNull(zip.getEntry(name + "/" + jar), jar);
        assertTrue(page.contains(jar), jar);
      }
      assertNotNull(zip.getEntry(name + "/macros/bin_stack.ijm"));
    }
  }
}
