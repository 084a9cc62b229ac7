package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.write.image.TiffWriter;

/** A scratch folder in which to run the command line. In a command, {@code ~} is that folder. */
record Shell(Path folder) {

  /** What a run printed, and its exit status. */
  record Run(int status, String out, String err) {
    Run expect(int expected, String... errorParts) {
      assertEquals(expected, status, out + err);
      assertFalse(err.contains("\tat ") || err.contains("internal fault"), err);
      Arrays.stream(errorParts).forEach(part -> assertTrue(err.contains(part), err));
      return this;
    }
  }

  Run run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(words(command), new PrintWriter(out, true), new PrintWriter(err, true));
    return new Run(status, out.toString(), err.toString());
  }

  /** Prepares a run in a Java of its own, with its errors in its output. */
  ProcessBuilder process(String javaOption, String command) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of(javaOption, "-cp", System.getProperty("java.class.path")));
    line.add(Main.class.getName());
    line.addAll(List.of(words(command)));
    return new ProcessBuilder(line).redirectErrorStream(true);
  }

  static Run await(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), "UTF-8");
    return new Run(process.waitFor(), output, output);
  }

  private String[] words(String command) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.replace("~", folder.toString()))
        .toArray(String[]::new);
  }

  Path file(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return folder.resolve(name);
  }

  void save(String name, ImagePlus image) throws IOException {
    try (OutputStream out = Files.newOutputStream(file(name))) {
      TiffWriter.write(image, Geometry.PIXELS, out);
    }
  }

  void write(String name, String text) throws IOException {
    Files.writeString(file(name), text);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
  }

  double[] column(String name, String column) throws IOException {
    return ResultsTable.open(folder.resolve(name).toString()).getColumn(column);
  }

  /** Returns the names in a folder, hidden ones too, apart from the lock. */
  List<String> names(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> !file.endsWith(".lock"))
          .sorted()
          .toList();
    }
  }
}
