package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.io.points.TableRows.warningsOf;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.TableRows;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.work.Work;

class TablesTest extends ReaderTestBase {

  private static final String TILES = "Tile,Slice,X_px,Y_px,Width_px,Height_px\n";

  private static final List<List<Double>> POINTS =
      List.of(List.of(-1.5, 1200.0), List.of(3.0, 4.0));

  private PointFile points(String text) throws IOException {
    return points(text, "x", "y [µm]");
  }

  private PointFile points(String text, String x, String y) throws IOException {
    return TableRows.points(
        FileUnit.of(file(text)), new PointQuery(x, y, 1, false), Work.unwatched());
  }

  private List<List<Integer>> tiles(String text) throws IOException {
    return TileTables.read(file(text)).stream()
        .map(r -> List.of(r.tile(), r.slice(), r.x(), r.y(), r.width(), r.height()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y [µm]\n-1.5,1200\n3,4\n", "\uFEFFy [µm];gene;x\r\n1.200;a;-1,5\r\n;;\r\n4;b;3",
            "# x and y [µm] below\n# x,y [µm]\n-1.5,1200\n# note\n3,4",
        "Run 3\n\n \t X \tY [μm]\n1\t-1.5\t1200\n2\t3\t4",
            "gene,x,y [µm]\n\"a, \"\"b\"\"\nc\",-1.5,1200\n5' \"d,3,4",
            "x  \"y [µm]\"\n -1.5 1200\n 3    4",
        "x|X|y [µm]\n-1.5|0|1200\nx|X|y [µm]\n3|0|4", "\"x,\"\"y [µm]\"\"\"\n-1.5,1200\n\"3,4\"",
            "x,y [µm],note,\n-1.5,1200,,\n3,4,,"
      })
  void everyDialectGivesTheSamePoints(String text) throws IOException {
    assertEquals(POINTS, TableRows.of(file(text), "x", "y [µm]").numbers());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# see 3 2\na -1.5 1200 x\nb 3 4 x",
        "# 1 3 2\na -1.5 1200\nb 3 4",
        "# 1 2 3\n2,-1.5,1200,\n3,3,4,x",
        "Run three\n\na;-1,5;1.200\nb;3;4",
        "id\tx\ty\n0\t-1.5\t1200\n1\t3\t4",
        "2 -1,5 1200\n3 3 4",
        "3,id,2\n1200,a,-1.5\n4,b,3"
      })
  void columnsGoByNumberUnlessTheyAreNamedSo(String text) throws IOException {
    assertEquals(POINTS, TableRows.of(file(text), "2", "3").numbers());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,x,y [µm]\nSpot,X,Y\nSpot,X,Y\n,(micron),(micron)\n0,-1.5,1200\n1,3,4",
        "x\ty [µm]\nnm\tnm\n-1.5\t1200\nx\ty [µm]\nnm\tnm\n3\t4",
        "\"x\" \"y [µm]\" \"gene\"\n\"7\" -1.5 1200 \"A\"\n\"2\" 3 4 \"B\"",
        "x;y [µm]\nfirst;-1,5;1200\nsecond;3;4"
      })
  void furtherHeaderLinesAndRowNamesAreNoPoints(String text) throws IOException {
    assertEquals(POINTS, TableRows.of(file(text), "x", "y [µm]").numbers());
  }

  @Test
  void neitherIsAssumedWithoutEvidence() throws IOException {
    assertRefused(() -> points("x,y [µm]\n#DIV/0!,#DIV/0!\n1,2"), "Line 2");
    assertRefused(() -> points("x,y [µm]\nn/a,n/a\n1,2"), "Line 2");
    assertRefused(() -> points("x,y [µm]\n1,2\nnm,nm\n1,2"), "Line 3");
    assertRefused(() -> points("x,y [µm]\n7,5,3\n2,5,4"), "Line 2 has 3 cells");
    assertRefused(() -> points("id,x,y [µm]\n1,5,3,0\n2,5,4,0\n3,1,1,0"), "Line 2 has 4 cells");
    assertSays(warningsOf(points("gene,x,y [µm]\na,5,3,0\nb,5,4,0")), "last column");
    assertSays(warningsOf(points("x,y [µm],gene\n1,5,3,\n2,5,4,\n3,5,4,")), "shifted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#FORMAT : EMSA/MAS Spectral Data File",
        "\uFEFF#format:emsa/mas",
        "##TITLE=a\n##JCAMP-DX=4.24",
        "<<PMCA SPECTRUM>>"
      })
  void aSingleSpectrumIsRefused(String header) {
    assertRefused(
        () -> ImageFiles.open(FileUnit.of(file(header + "\n3.0,\n9.0,\n"))), "single spectrum");
  }

  @Test
  void aVendorsFileIsNamedWithTheWayIn() throws IOException {
    Path decays = Files.write(folder.resolve("cells.SDT"), new byte[] {3, 1, 2, 7});
    assertRefused(
        () -> ImageFiles.open(FileUnit.of(decays)),
        "Becker & Hickl",
        "Fiji",
        "sdtfile",
        "maxmin_tiling.tile");
    assertRefused(() -> points("PQTTTR\0\0"), "PicoQuant", "Python");
  }

  @Test
  void aFirstRowIsNeverTakenForAHeaderInSilence() throws IOException {
    assertEquals(2, points("2,1,7\n3,4,5", "1", "2").rows().kept());
    assertSays(warningsOf(points("2,1,7\n3,4,5", "1", "2")), null);
    assertEquals(2, points("1,2\n3,4", "1", "2").rows().kept());
    assertSays(warningsOf(points("1,2\n3,4", "1", "2")), "read as a point");
    assertEquals(1, points("0,1,2\n3,4,5", "1", "2").rows().kept());
    assertSays(warningsOf(points("0,1,2\n3,4,5", "1", "2")), "read as the names");
    assertRefused(() -> points("5,,7\n3,4,5", "1", "2"), "Line 1", "no whole point");
    assertRefused(() -> points("#DIV/0!,6\n3,4", "1", "2"), "Line 1", "no whole point");
    assertRefused(() -> points("5,6,7\n3,4", "1", "2"), "Line 2 has 2 cells", "line 1 has 3");
    assertRefused(() -> points("5,6,7\n3,4,5", "1", "4"), "no column \"4\"", "from 1 to 3");
  }

  @Test
  void oneZeroByteEndsATableButLosesNoRow() throws IOException {
    String table = "x,y [µm]\r\n-1.5,1200\r\n3,4\r\n";
    for (String footer : List.of("\0", "\0\r\n\r\nSizeX : 100\r\n", "\0SizeX : 1,5\0\0")) {
      assertEquals(POINTS, TableRows.of(file(table + footer), "x", "y [µm]").numbers());
    }
    assertRefused(() -> points(table + "\0\r\n5,6\r\n"), "Line 5", "zero byte");
    assertRefused(() -> points(table + "\0\0\0\0"), "zero bytes");
    assertRefused(() -> points(table + "5\0,6\r\n"), "zero bytes");
    assertRefused(() -> points(table + "1,2\n".repeat(200) + "5,6\0\n"), "zero bytes");
  }

  @Test
  void weightsAndLinesComeThroughGzip() throws IOException {
    StringBuilder text = new StringBuilder("title\nw,x,y\n\n");
    IntStream.range(0, 10000)
        .forEach(i -> text.append(i).append(".5,").append(i % 7).append(",2\n"));
    byte[] packed = Encoders.gzip(text.toString().getBytes(StandardCharsets.UTF_8));
    TableRows table = TableRows.of(file(packed), "x", "y", "w");
    assertEquals(10000, table.numbers().size());
    assertEquals(9999.5, table.numbers().get(9999).get(2));
    assertEquals("Line 10003", table.places().get(9999));
    assertRefused(
        () -> TableRows.of(file(Arrays.copyOf(packed, packed.length / 2)), "x", "y", "w"),
        "truncated");
  }

  @Test
  void aMissingColumnListsThoseFound() {
    assertRefused(
        () -> points("Title\nid;x;y [nm]\n1;2;3"),
        "no column \"y [µm]\"",
        "\"id\", \"x\", \"y [nm]\"");
    assertRefused(() -> points("1,2\n3,4"), "no line of column names");
    assertRefused(() -> points("x,x,y [µm]\n1,2,3"), "2 columns named \"x\"");
    byte[] latin = "x,y [µm]\n1,2".getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(() -> TableRows.of(file(latin), "x", "y [µm]"), "code page", "UTF-8");
  }

  @Test
  void noRowIsLostOrInvented() throws IOException {
    String start = "gene,x,y [µm]\na,10,20\n";
    assertRefused(() -> points(start + "b,1"), "Line 3 has 2 cells");
    assertRefused(() -> points(start + "b,1,5,2,5"), "Line 3 has 5 cells");
    assertRefused(() -> points(start + "b,,2"), "Line 3, column \"x\" is empty");
    assertRefused(() -> points(start + "b,NaN,2"), "Line 3", "NaN");
    assertRefused(() -> points(start + "#b,1,2"), "Line 3", "comment or a point");
    assertRefused(() -> points(start + "\"b,1,2\nc,3,4"), "Line 3", "quotation mark");
    assertRefused(() -> points(start + "\"b,1,2\n\"c,3,4"), "Line 3", "quotation mark");
    assertRefused(() -> points("b,1,2\n" + start), "Line 1", "names come later");
    assertRefused(() -> points(start + "b,1,2\nTotal,11,22"), "Line 4", "\"Total\"");
    assertRefused(() -> points(start + "b,1,2\n".repeat(3) + ",13,26"), "Line 6", "sums");
    assertRefused(() -> points("x,y [µm]\n"), "no rows");
    assertEquals(2, points(start + "Max,1,2").rows().kept());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Label,Tile,Slice,X_px,Y_px,Width_px,Height_px,Mean\n\"#a,b\",1,0,0,0,1200,1000,0.5\n#c,2,0,1200,0,12,1000,2",
        " \tLabel\tTile\tSlice\tX_px\tY_px\tWidth_px\tHeight_px\n1\ta b\t1.000\t0.000\t0.000\t0.000\t1200.000\t1000.000\n2\ta b\t2.000\t0.000\t1200.000\t0.000\t12.000\t1000.000",
        "Height_px;Width_px;Y_px;X_px;Slice;Tile;Note\n1.000;1.200;0;0;0;1;\n1.000;12;0;1.200;0;2;dim",
        TILES + "1,0,0,0,\"1,200\",\"1,000\"\n2,0,\"1,200\",0,12,\"1,000\"",
        TILES + "1.0,0.0,0.0,0.0,1.2E+03,1000.0\n2.0,0.0,1200.0,0.0,12.0,1000.0"
      })
  void everyDialectGivesTheSameTiles(String text) throws IOException {
    assertEquals(
        List.of(List.of(1, 0, 0, 0, 1200, 1000), List.of(2, 0, 1200, 0, 12, 1000)), tiles(text));
  }

  @Test
  void optionalColumnsOfATileAreZeroIfAbsent() throws IOException {
    TileRow row = TileTables.read(file("T,Object," + TILES + "3,7,1,1,0,0,2,2")).get(0);
    assertEquals(List.of(7, 0, 3), List.of(row.object(), row.z(), row.t()));
  }

  @Test
  void aTileNeedsWholeNumbersAndAnArea() {
    assertRefused(() -> tiles(TILES + "1,1,0,0,2.5,3"), "Line 2", "Width_px as 2.5");
    assertRefused(() -> tiles(TILES + "1,1,0,0,2,0"), "Height_px as 0");
    assertRefused(() -> tiles(TILES + "1,1,-1,0,2,3"), "X_px as -1");
    assertRefused(() -> tiles(TILES + "1,1,0,3000000000,2,3"), "Y_px");
    assertRefused(() -> tiles("Tile,Slice,Sum,Mean\n1,1,5,2"), "no column \"X_px\" or");
  }
}
