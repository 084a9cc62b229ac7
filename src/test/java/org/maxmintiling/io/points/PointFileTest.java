package org.maxmintiling.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.points.TableRows.warningsOf;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class PointFileTest {

  @TempDir Path folder;

  private static PointQuery xy() {
    return new PointQuery("x", "y", 1, false);
  }

  private FileUnit save(String text) throws IOException {
    return FileUnit.of(Files.writeString(folder.resolve("p.csv"), text));
  }

  private PointFile read(String text, PointQuery query) throws IOException {
    return TableRows.points(save(text), query, Work.unwatched());
  }

  private static Bins oneTile(PointFile points) {
    Box box = points.source("").shape().box();
    return Bins.ofCover(box, Rectangles.whole(box.width(), box.height()), bin -> 1);
  }

  /** Returns a 1 for each row that is kept, and a 0 for each other. */
  private static String kept(PointFile points) {
    StringBuilder tiles = new StringBuilder();
    points.assignRows(oneTile(points), tiles::append, Work.unwatched());
    return tiles.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          qv>=20; 11000
          qv > 20; 01000
          qv<20; 00100
          qv<=2e1; 10100
          qv=20; 10000
          qv=0x14; 10000
          qv>0b101; 11000
          id=0x20000000000001; 01000
          qv!=20; 01111
          gene=A*; 11000
          gene==A.b; 01000
          gene!=*b*; 10111
          gene=A*b*b; 00000
          gene=7; 00110
          gene="007"; 00100
          gene=""; 00001
          "is ok"=true; 10110
          id=9007199254740993; 01000
          """)
  void aConditionKeepsTheRowsThatMeetIt(String condition, String expected) throws IOException {
    String table =
        """
        x,y,gene,qv,is ok,id
        0,0,A,20.0,True,9007199254740992
        0,0,A.b,40,False,9007199254740993
        0,0,007,5,TRUE,3
        0,0,7,,true,4
        0,0,,NA,false,5
        """;
    PointQuery query = xy().where(RowFilter.parse(condition));
    if (expected.contains("1")) {
      assertEquals(expected, kept(read(table, query)));
    } else {
      assertRefused(() -> read(table, query), "No row is left", "removed 5");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"qv", "qv>", ">3", "qv=>3", "qv<>3", "qv>high", "a=1 && b=2", "1<qv<5", "qv>0,5"})
  void aConditionThatIsNotClearIsRefused(String condition) {
    assertRefused(() -> RowFilter.parse(condition), "--where '" + condition + "'");
  }

  @Test
  void eachRowCountsUnderTheFirstConditionThatItFails() throws IOException {
    PointQuery query = xy().where(RowFilter.parse("q > 1")).where(RowFilter.parse("x<5"));
    PointFile points = read("x,y,q\n,,0\n9,0,0\n9,0,2\n1,0,2\n", query);
    assertEquals(Map.of("q>1", 2L, "x<5", 1L), points.rows().removed());
    assertRefused(() -> read("x,y,q\n1,1,high\n", query), "Line 2", "\"high\"");
  }

  @ParameterizedTest
  @CsvSource({"VARIANCE, 4, 0.25, NaN", "SIGMA, 2, 0.5, ''", "IVAR, 0.25, 4, 0"})
  void aCellsVarianceIsTheSumOfItsPoints(Companion form, String a, String b, String masking)
      throws IOException {
    PointQuery query = xy().weighedBy("f").withNoise(form, "n");
    PointFile points = read("x,y,f,n\n0,0,5," + a + "\n0,0,-1," + b + "\n0,0,9," + masking, query);
    assertEquals(4, points.cells().sums().value(0));
    assertEquals(4.25, points.cells().variances().orElseThrow().value(0));
    assertEquals("110", kept(points));
    assertRefused(() -> read("x,y,f,n\n0,0,5,-1", query), "Line 2", "negative");
  }

  @ParameterizedTest
  @CsvSource({
    "x, z, true", "x_location, z_location, true", "x [nm], Z [nm], true", "posx, posz, true",
    "x, size, false", "x, zeta, false", "x, n, false", "col, col, false"
  })
  void warnsIfAThirdCoordinateBecameTheWeight(String x, String weight, boolean warns) {
    assertEquals(
        warns, new PointQuery(x, "y", 1, false).weighedBy(weight).depthWarning().isPresent());
  }

  @Test
  void warnsOfPointsOffTheirLattice() throws IOException {
    PointQuery lattice = new PointQuery("x", "y", 1, true);
    assertEquals(List.of(), warningsOf(read("x,y\n0.5,0\n1.49,0\n", lattice)));
    assertTrue(warningsOf(read("x,y\n0,0\n1.4,0\n", lattice)).get(0).contains("not the centres"));
  }

  @Test
  void groupsAreSortedAndNeverMerged() throws IOException {
    PointQuery query = xy().groupedBy("g");
    PointFile numbered = read("x,y,g\n0,0,10\n0,0,7\n0,0,007\n", query);
    assertEquals(
        List.of("007", "7", "10"),
        numbered.countGroups(oneTile(numbered), Work.unwatched()).groups());
    assertTrue(warningsOf(read("x,y,g\n0,0,\n", query)).get(0).contains("(empty)"));
    Path latin = Files.writeString(save("").path(), "x,y,g\n0,0,é", StandardCharsets.ISO_8859_1);
    assertRefused(() -> TableRows.points(FileUnit.of(latin), query, Work.unwatched()), "UTF-8");
  }

  @Test
  void thousandsThatShowOnlyAtTheEndCountFromTheStart() throws IOException {
    PointFile points = read("x;y\n1.200;0\n3;0\n2,5;0\n", xy().where(RowFilter.parse("x>2")));
    assertEquals(1199, points.cells().sums().width());
    assertEquals("111", kept(points));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0\n9,0\n", "0,0\n1,0\n", "0,0\n2,0\n2,0\n"})
  void aFileThatChangesBetweenPassesIsRefused(String rows) throws IOException {
    PointFile points = read("x,y\n0,0\n2,0\n", xy());
    save("x,y\n" + rows);
    assertRefused(() -> kept(points), "changed while it was read");
  }

  @Test
  void readingReportsProgressAndCanBeCancelled() throws IOException {
    FileUnit file = save("x,y\n" + "1,2\n".repeat(200_000));
    List<Double> shown = new ArrayList<>();
    Progress stopsHalfway =
        new Progress() {
          @Override
          public void report(double fraction) {
            shown.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return shown.size() == 5;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> TableRows.points(file, xy(), Work.start(stopsHalfway, 1)));
    assertEquals(0.4, shown.get(4), 0.1);
  }
}
