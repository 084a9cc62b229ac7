package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Canvas;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Widgets;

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

  @ParameterizedTest
  @ValueSource(strings = {"", "Table.set('Mine', 0, 7); Table.update;"})
  void aMacrosTableFunctionsReadTheLatestRun(String edit) {
    String first = run(TILE, "minweight=1 means") + "first = Table.size;" + edit;
    String second = run(TILE, "image=ones minweight=2 means");
    assertEquals("4 2", macro(first + second + "return '' + first + ' ' + Table.size;"));
  }

  @Test
  void rowsThatWereMovedAsideStillShowTheirTiles() {
    ImagePlus image = WindowManager.getCurrentImage();
    macro(FOUR_TILES);
    show(ones("next", 3, 1));
    macro(FOUR_TILES);
    clickRow(((TextWindow) WindowManager.getWindow("Results of ones")).getTextPanel(), 3);
    assertEquals(new Rectangle(1, 1, 1, 1), image.getRoi().getBounds());
  }

  @Test
  void aBatchOpensNoWindowForEachFile() {
    Thread batch =
        new Thread(
            () ->
                Stream.of("one", "two")
                    .forEach(
                        name -> {
                          ImagePlus file = ones(name, 3, 1);
                          WindowManager.setTempCurrentImage(file);
                          new Interpreter().runBatchMacro(FOUR_TILES, file);
                        }));
    batch.start();
    Widgets.waitUntil(() -> !batch.isAlive(), () -> "The batch does not end");
    assertEquals("two", ResultsTable.getResultsTable().getLabel(2));
    assertNull(WindowManager.getWindow("Results of one"));
  }

  @Test
  void theTableOfAnotherImageIsKept() {
    macro(FOUR_TILES);
    show(ones("next", 3, 1));
    macro(FOUR_TILES);
    assertNull(movedAside());
    assertEquals(4, ResultsTable.getResultsTable("Results of ones").size());
    assertEquals(3, column("Tile").length);
  }

  @Test
  void measuringReplacesTheTableOfItsTilesButKeepsThatOfAnotherElement() {
    macro(FOUR_TILES);
    show(ones("iron", 2, 2));
    macro(run(MEASURE, "tilesfrom=ones"));
    assertNull(WindowManager.getWindow("Results of ones"));
    show(ones("oxygen", 2, 2));
    macro(run(MEASURE, "tilesfrom=ones"));
    assertEquals(
        "iron", ResultsTable.getResultsTable("Results of iron").getStringValue("Label", 0));
    assertNull(movedAside());
  }

  @Test
  void ourTableIsKeptOnceTheUserHasChangedIt() {
    macro(FOUR_TILES + "setResult('Mean', 2, 7); updateResults();" + FOUR_TILES);
    assertArrayEquals(new double[] {1, 1, 7, 1}, movedAside().getColumn("Mean"));
  }

  /** Process &gt; Batch &gt; Macro runs a new macro for each file. */
  @Test
  void appendingCollectsSeparateMacrosInOneTable() {
    macro(run(TILE, "minweight=2 append"));
    show(ones("next", 3, 1));
    macro(run(TILE, "minweight=1 append"));
    assertNull(movedAside());
    assertArrayEquals(new double[] {1, 2, 1, 2, 3}, column("Tile"));
    assertEquals("ones next", macro("return getResultLabel(1) + ' ' + getResultLabel(2);"));
    assertEquals(5, IJ.getTextPanel().getLineCount());
    macro(FOUR_TILES);
    assertEquals(5, movedAside().size());
  }

  @Test
  void appendingKeepsTheUsersRowsAndLeavesTheirColumnsEmpty() {
    macro("setResult('Mine', 0, 7); updateResults();" + run(TILE, "minweight=4 append"));
    assertArrayEquals(new double[] {7, Double.NaN}, column("Mine"));
    assertArrayEquals(new double[] {Double.NaN, 4}, column("Weight"));
  }

  @Test
  void clickingARowShowsItsTileEvenAfterASort() {
    ImagePlus image = show(row("row", 4, 1, 1, 1, 1));
    macro(run(TILE, "minweight=4 overlay=false") + "Table.sort('Mean');");
    clickRow(IJ.getTextPanel(), 0);
    assertEquals(new Rectangle(1, 0, 4, 1), image.getRoi().getBounds());
    macro(run(TILE, "minweight=4"));
    assertEquals(2, column("Tile").length, "A glance at a tile must not limit the next run");
  }

  @Test
  void clickingAMeasurementShowsItsTileAndPlaneInItsOwnImage() {
    macro(FOUR_TILES);
    ImagePlus first = show(IJ.createImage("first", "8-bit white", 2, 2, 2));
    macro(run(MEASURE, "tilesfrom=ones"));
    ImagePlus second = show(ones("second", 2, 2));
    macro(run(MEASURE, "tilesfrom=ones append"));
    clickRow(IJ.getTextPanel(), 4 + 1);
    assertEquals(new Rectangle(1, 0, 1, 1), first.getRoi().getBounds());
    assertEquals(2, first.getCurrentSlice());
    assertNull(second.getRoi());
  }

  private static void clickRow(TextPanel panel, int row) {
    Canvas rows = Widgets.all(panel, Canvas.class).get(0);
    Widgets.onEventThread(
        () -> {
          panel.setSelection(row, row);
          rows.dispatchEvent(new MouseEvent(rows, MouseEvent.MOUSE_RELEASED, 0, 0, 5, 5, 1, false));
        });
  }

  private static ResultsTable movedAside() {
    return ResultsTable.getResultsTable("Results-1");
  }
}
