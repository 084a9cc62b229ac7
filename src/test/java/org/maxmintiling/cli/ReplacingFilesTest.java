package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.counts;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run may replace, what it must keep, and what counts as done. */
class ReplacingFilesTest {

  private static final String QUICK = " --min-weight 20 --algorithm slice-dice --out ~/out";
  private static final String SUMMARY = "out/a.summary.json";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.save("one/a.tif", counts(8, 8, 1, 1));
  }

  private Shell.Run tile(String rest) {
    return shell.run("tile " + rest + QUICK);
  }

  private boolean resumes() {
    return tile("~/one/a.tif --resume").expect(0).out().contains("1 already done");
  }

  private void editSummary(Consumer<JsonObject> edit) throws IOException {
    JsonObject summary = shell.json(SUMMARY);
    edit.accept(summary);
    shell.write(SUMMARY, summary.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "summary.csv | Input,Status,Algorithm,Operator",
        "a.summary.json | {\"operator\": 1}",
        "a.tiles.csv | x,y",
        "a.rois.zip | mine"
      })
  void keepsTheUsersOwnFile(String name, String content) throws IOException {
    shell.write("out/" + name, content);
    tile("~/one/a.tif").expect(2, "would replace", name);
    assertEquals(List.of(content), shell.lines("out/" + name));
    assertEquals(List.of(name), shell.names("out"));
  }

  @Test
  void replacesTheIndexOfTheFirstRelease() throws IOException {
    String header =
        "Input,Status,Algorithm,MinWeight,Tiles,UpperBound,TotalWeight,LightestTile,MedianAspect,"
            + "WorstAspect,Message";
    shell.write("out/summary.csv", header + "\n");
    tile("~/one/a.tif").expect(0);
    assertEquals(header + ",Spread,SNR", shell.lines("out/summary.csv").get(0));
  }

  @Test
  void keepsGoodResultsWhenRerunFailsAndSaysSoInTheIndex() throws IOException {
    tile("~/one/a.tif").expect(0);
    List<String> summary = shell.lines(SUMMARY);
    shell.run("tile ~/one/a.tif --min-weight 1e9 --out ~/out").expect(1, "earlier run are kept");
    assertEquals(summary, shell.lines(SUMMARY));
    assertTrue(shell.lines("out/summary.csv").get(1).contains("The last run failed"));
    assertTrue(resumes());
    assertFalse(shell.lines("out/summary.csv").get(1).contains("failed"));
  }

  @Test
  void keepsGoodResultsWhenLaterOutputCannotBeMade() throws IOException {
    shell.write("far.csv", "x,y\n0,0\n1,1\n900000,900000\n");
    String call = "tile ~/far.csv --points x,y --cell 1 --algorithm slice-dice --out ~/out";
    shell.run(call + " --min-weight 1 --write table").expect(0);
    List<String> table = shell.lines("out/far.tiles.csv");
    shell.run(call + " --min-weight 3 --write table,labels").expect(1, "earlier run are kept");
    assertEquals(table, shell.lines("out/far.tiles.csv"));
    assertEquals("ok", shell.json("out/far.summary.json").get("status").getAsString());
    assertFalse(shell.names("out").toString().contains(".part"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two/a.csv", "two/a.tif", "one/a.txt"})
  void keepsTheResultsOfAnotherInputOfThatName(String other) throws IOException {
    tile("~/one/a.tif").expect(0);
    List<String> summary = shell.lines(SUMMARY);
    tile("~/" + other).expect(1, "no such file");
    shell.write(other, "30,30\n30,30\n");
    tile("~/" + other).expect(1, "another input", "one/a.tif");
    assertEquals(summary, shell.lines(SUMMARY));
    assertTrue(resumes());
  }

  @Test
  void keepsTheMeasurementsOfAnotherImageOfThatName() throws IOException {
    tile("~/one/a.tif").expect(0);
    Files.copy(shell.file("one/a.tif"), shell.file("two/a.tiff"));
    shell.run("apply ~/out/a.tiles.csv ~/one/a.tif --out ~/out").expect(0);
    shell.run("apply ~/out/a.tiles.csv ~/two/a.tiff --out ~/out").expect(2, "a.measurements.csv");
  }

  @Test
  void knowsAnInputThatWasMovedOrLostItsSummary() throws IOException {
    tile("~/one/a.tif").expect(0);
    Files.move(shell.file("one"), shell.file("moved"));
    assertTrue(tile("~/moved/a.tif --resume").expect(0).out().contains("1 already done"));
    Files.delete(shell.file(SUMMARY));
    assertTrue(tile("~/moved/a.tif --resume").expect(0).out().contains("1 tiled"));
  }

  @Test
  void doesNotResumeFromUnknownFormat() throws IOException {
    tile("~/one/a.tif").expect(0);
    editSummary(summary -> summary.addProperty("formatVersion", 2));
    shell.run("apply ~/out/a.tiles.csv ~/one/a.tif --out ~/out").expect(0, "later version");
    assertFalse(resumes());
    assertTrue(resumes());
  }

  @Test
  void takesMissingSettingAsItsDefault() throws IOException {
    tile("~/one/a.tif").expect(0);
    editSummary(summary -> summary.getAsJsonObject("settings").remove("negatives"));
    assertTrue(resumes());
    editSummary(summary -> summary.getAsJsonObject("settings").remove("algorithm"));
    assertFalse(resumes());
    editSummary(summary -> summary.getAsJsonObject("settings").addProperty("future", "on"));
    assertFalse(resumes());
  }

  @Test
  void countsWhatFolderRunPassesOver() throws IOException {
    shell.write("one/b.czi", "x");
    shell.write("one/c.nd2", "x");
    shell.write("one/.hidden", "x");
    shell.write("one/day2/d.txt", "1");
    String out = tile("~/one").expect(0).out();
    assertTrue(out.contains("2 files with another ending (b.czi, c.nd2)"), out);
    assertTrue(out.contains("1 subfolder (day2)"), out);
  }

  @Test
  void leavesFileNamedLikeOptionAsItIs() throws IOException {
    shell.write("channel=1.txt", "30 30\n30 30\n");
    String out = tile("~/channel=1.txt").expect(0).out();
    assertTrue(out.startsWith("channel=1.txt: 4 tiles"), out);
    tile("~/one/a.tif --mask ~/planes=sum.tif").expect(2, "--mask planes=sum.tif: ");
  }

  @Test
  void passesOverSummaryWithTextForNumber() throws IOException {
    tile("~/one/a.tif").expect(0);
    editSummary(summary -> summary.getAsJsonObject("result").addProperty("minWeight", "n/a"));
    shell
        .run("apply ~/out/a.tiles.csv ~/one/a.tif --out ~/out")
        .expect(0, "a.summary.json cannot be read");
    assertFalse(resumes());
    assertTrue(resumes());
  }
}
