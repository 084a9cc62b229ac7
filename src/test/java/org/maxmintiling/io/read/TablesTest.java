package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest extends ReaderTestBase {

  private static final String TILES = "Tile,Slice,X_px,Y_px,Width_px,Height_px\n";

  private PointTable points(String text) throws IOException {
    return PointTables.read(file(text), "x", "y [µm]", null);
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
    PointTable table = points(text);
    assertEquals(2, table.size());
    assertArrayEquals(
        new double[] {-1.5, 1200, 3, 4, 1},
        new double[] {table.x(0), table.y(0), table.x(1), table.y(1), table.weight(1)});
  }

  @Test
  void weightsAndLinesComeThroughGzip() throws IOException {
    StringBuilder text = new StringBuilder("title\nw,x,y\n\n");
    IntStream.range(0, 10000)
        .forEach(i -> text.append(i).append(".5,").append(i % 7).append(",2\n"));
    byte[] packed = Encoders.gzip(text.toString().getBytes(StandardCharsets.UTF_8));
    PointTable table = PointTables.read(file(packed), "x", "y", "w");
    assertEquals(10000, table.size());
    assertEquals(9999.5, table.weight(9999));
    assertEquals(10003, table.line(9999));
    assertRefused(
        () -> PointTables.read(file(Arrays.copyOf(packed, packed.length / 2)), "x", "y", "w"),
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
    assertRefused(() -> PointTables.read(file(latin), "x", "y [µm]", null), "code page", "UTF-8");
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
    assertEquals(2, points(start + "Max,1,2").size());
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
  void aTileNeedsWholeNumbersAndAnArea() {
    assertRefused(() -> tiles(TILES + "1,1,0,0,2.5,3"), "Line 2", "Width_px as 2.5");
    assertRefused(() -> tiles(TILES + "1,1,0,0,2,0"), "Height_px as 0");
    assertRefused(() -> tiles(TILES + "1,1,-1,0,2,3"), "X_px as -1");
    assertRefused(() -> tiles(TILES + "1,1,0,3000000000,2,3"), "Y_px");
    assertRefused(() -> tiles("Tile,Slice,Sum,Mean\n1,1,5,2"), "no column \"X_px\" or");
  }
}
