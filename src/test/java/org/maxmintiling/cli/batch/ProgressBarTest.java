package org.maxmintiling.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {

  private static String drawn(boolean onTerminal) {
    StringWriter text = new StringWriter();
    ProgressBar bar = new ProgressBar(new PrintWriter(text), onTerminal);
    bar.draw(0.5, "1/2");
    bar.draw(0.501, "1/2");
    bar.clear();
    return text.toString();
  }

  @Test
  void drawsEachStateOnceAndWipesItsLine() {
    String line = "[" + "#".repeat(15) + ".".repeat(15) + "]  50%  1/2";
    assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", drawn(true));
  }

  @Test
  void keepsOutOfFilesAndPipes() {
    assertEquals("", drawn(false));
  }
}
