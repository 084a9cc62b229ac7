package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsWindowTest extends FijiTestBase {

  private static final String FOUR_TILES = run(TILE, "minweight=1");

  @BeforeEach
  void openImage() {
    show(ones("ones", 2, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"updateResults();", ""})
  void unsavedRowsMoveToAWindowOfTheirOwn(String update, @TempDir Path folder) throws IOException {
    Path saved = folder.resolve("tiles.csv");
    macro(
        "setResult('Mine', 0, 7);" + update + FOUR_TILES + "saveAs('Results', getArgument());",
        saved.toString());
    assertArrayEquals(new double[] {7}, movedAside().getColumn("Mine"));
    assertContains("\"Results-1\"", IJ.getLog());
    assertEquals(1 + 4, Files.readAllLines(saved).size());
  }

  @Test
  void savedRowsAreReplaced(@TempDir Path folder) {
    macro(
        "run('Measure'); saveAs('Results', getArgument());" + FOUR_TILES,
        folder.resolve("mine.csv").toString());
    assertNull(movedAside());
    assertEquals(4, column("Tile").length);
  }

  @Test
  void anotherTryOnTheSameImageReplacesItsTable() {
    macro(FOUR_TILES);
    macro(run(TILE, "minweight=2"));
    assertNull(movedAside());
    assertEquals(2, column("Tile").length);
  }

  @Test
  void oneMacroOpensNoWindowForEachImage() {
    macro(FOUR_TILES + "newImage('next', '8-bit white', 3, 1, 1);" + FOUR_TILES);
    assertNull(movedAside());
    assertEquals(3, column("Tile").length);
  }

  @Test
  void theTableOfAnotherImageIsKept() {
    macro(FOUR_TILES);
    show(ones("next", 3, 1));
    macro(FOUR_TILES);
    assertEquals(4, movedAside().size());
    assertEquals(3, column("Tile").length);
  }

  @Test
  void ourTableIsKeptOnceTheUserHasChangedIt() {
    macro(FOUR_TILES + "setResult('Mean', 2, 7); updateResults();" + FOUR_TILES);
    assertArrayEquals(new double[] {1, 1, 7, 1}, movedAside().getColumn("Mean"));
  }

  private static ResultsTable movedAside() {
    return ResultsTable.getResultsTable("Results-1");
  }
}
