package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.fiji.FijiTestBase.assertContains;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.maxmintiling.fiji.dialog.EventThread;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** The commands in a Java process of their own that has no display. */
class HeadlessTest {

  @Test
  @Timeout(120)
  void worksWithoutADisplayExceptForTheManager() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Script.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, java.waitFor(), output);
    assertContains("the overlay holds the same ROIs", output);
    assertContains("After the manager: null", output);
    assertContains("12345", output);
    assertContains("Rows: 4, ROIs: 4, highest label: 4.0", output);
  }

  /** What the process runs. */
  static final class Script {
    public static void main(String[] args) {
      CommandService commands = new Context().service(CommandService.class);
      ImagePlus image = FijiTestBase.ones("ones", 2, 2);
      tile(commands, image, "manager");
      System.out.println("After the manager: " + image.getOverlay());

      ResultsTable.getResultsTable().setValue("Unsaved", 0, 12345);
      CommandModule run = tile(commands, image, "labels");
      System.out.printf(
          "Rows: %s, ROIs: %s, highest label: %s%n",
          ResultsTable.getResultsTable().size(),
          image.getOverlay().size(),
          ((ImagePlus) run.getOutput("labelimage")).getStatistics().max);
      System.exit(0);
    }

    private static CommandModule tile(CommandService commands, ImagePlus image, String output) {
      return EventThread.await(
          commands.run(TilingCommand.class, true, "image", image, "minweight", 1, output, true));
    }
  }
}
