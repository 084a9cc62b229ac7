package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A summary that was damaged costs its own input a rerun, and nothing else. */
class DamagedSummaryTest {
  private static final String CALL =
      "tile ~/a.txt ~/b.txt --min-weight 2 --resume --out ~/out --write ";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("a.txt", "1 2\n3 4\n");
    shell.write("b.txt", "4 3\n2 1\n");
  }

  private void damage(String pattern, String replacement) throws IOException {
    String text = Files.readString(shell.file("out/a.summary.json"));
    String damaged = text.replaceFirst("(?s)" + pattern, replacement);
    assertNotEquals(text, damaged);
    shell.write("out/a.summary.json", damaged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"earlierOutputs\": \\[] | \"earlierOutputs\": [null]",
        "\"earlierOutputs\": \\[] | \"earlierOutputs\": 7",
        "\"warnings\": \\[] | \"warnings\": [null]",
        "\"planes\": \\[ | \"planes\": [null,",
        "\"planes\": \"current\" | \"planes\": \"some\"",
        "\"minweight\": \"2\" | \"minweight\": null",
        "labels.tif\": \\d+ | labels.tif\": null",
        "\"width\": 2 | \"width\": -2",
        "\"tiles\": \\d+ | \"tiles\": 1e99",
        "\"result\" | \"rsult\"",
        "\"input\": \"a.txt\" | \"input\": null",
        "formatVersion | formatVersio",
        "\"result\".* | ``",
        ".* | {}",
        ".* | ``"
      })
  void itsInputIsDoneAgain(String pattern, String replacement) throws IOException {
    shell.run(CALL + "labels").expect(0);
    damage(pattern, replacement);
    shell.run("apply ~/out/a.labels.tif ~/a.txt --out ~/other").expect(0, "cannot be read");
    Shell.Run run = shell.run(CALL + "labels").expect(0);
    assertTrue(run.out().contains("1 tiled, 1 already done"), run.out());
    assertEquals(3, shell.lines("out/summary.csv").size());
  }

  @Test
  void theFilesThatItListedStayKnownAndNoOthers() throws IOException {
    shell.run(CALL + "labels").expect(0);
    shell.write("out/a.means.tif", "the user's own");
    damage("\"warnings\": \\[]", "\"warnings\": [null]");
    shell.run(CALL + "table").expect(0);
    shell.run(CALL + "labels").expect(0);
    shell.run(CALL + "means").expect(2, "a.means.tif");
  }

  @Test
  void theResultsOfAnotherInputStay() throws IOException {
    shell.run(CALL + "table").expect(0);
    List<String> table = shell.lines("out/a.tiles.csv");
    damage(".*", "");
    shell.write("a.csv", "5,5\n5,5\n");
    shell.run(CALL.replace("a.txt", "a.csv") + "table").expect(1, "another input, a.txt");
    assertEquals(table, shell.lines("out/a.tiles.csv"));
  }
}
