package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointsTest {

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private double result(String name) throws IOException {
    return shell.json("out/p.summary.json").getAsJsonObject("result").get(name).getAsDouble();
  }

  @Test
  void givesCalibratedColumnsInTheTablesUnits() throws IOException {
    shell.write("p.csv", "gene,x,y,n\nA,-25,100,2\nB,-21,109,1\nA,3,104,3\n");
    String options = " --cell 10 --min-weight 3 --algorithm slice-dice --write table,overlay";
    shell.run("tile ~/p.csv --points x,y,n --out ~/out" + options).expect(0);
    assertArrayEquals(new double[] {-30, -20}, shell.column("out/p.tiles.csv", "BX"));
    assertArrayEquals(new double[] {100, 100}, shell.column("out/p.tiles.csv", "BY"));
    assertArrayEquals(new double[] {10, 30}, shell.column("out/p.tiles.csv", "Width"));
    assertArrayEquals(new double[] {-25, 5}, shell.column("out/p.tiles.csv", "XM"));
    assertArrayEquals(
        new float[] {3, 0, 0, 3},
        (float[])
            IJ.openImage(shell.file("out/p.overlay.tif").toString()).getProcessor().getPixels());
  }

  @Test
  void appliesNegativesAndBackgroundToTheSumsOfCells() throws IOException {
    shell.write("p.csv", "x,y,n\n0,0,5\n0,0,-1\n1,0,-1\n2,0,5\n");
    String command = "tile ~/p.csv --points x,y,n --cell 1 --min-weight 1 --out ~/out";
    shell.run(command).expect(1, "x=1, y=0", "--negatives zero");
    shell.run(command + " --negatives zero --background 3").expect(0);
    assertEquals(3, result("totalWeight"));
    shell.run(command + " --negatives zero --weights foreground").expect(0);
    assertEquals(3, result("totalWeight"));
  }

  @Test
  void tilesMillionPointsOnHugeGridInSmallHeap() throws Exception {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("x,y\n0,0\n999999,999999\n");
    for (int i = 2; i < 1_000_000; i++) {
      table.append(random.nextInt(1_000_000)).append(',').append(random.nextInt(1_000_000));
      table.append('\n');
    }
    shell.write("p.csv", table.toString());
    String command = "tile ~/p.csv --points x,y --cell 1 --min-weight 20 --algorithm slice-dice";
    Shell.await(shell.process("-Xmx512m", command + " --out ~/out").start()).expect(0);
    assertEquals(1e6, result("width"));
    assertEquals(1e6, result("totalWeight"));
  }

  @Test
  void namesCellSizeThatFitsTheHeap() throws Exception {
    StringBuilder diagonal = new StringBuilder("x,y\n");
    for (int i = 0; i < 1_000_000; i += 99) {
      diagonal.append(i).append(',').append(i).append('\n');
    }
    shell.write("p.csv", diagonal.toString());
    String command =
        "tile ~/p.csv --points x,y --min-weight 6000 --write table --out ~/out --cell ";
    Shell.Run refused = Shell.await(shell.process("-Xmx64m", command + 1).start());
    refused.expect(1, "1000000 x 1000000 cells", "--algorithm slice-dice");
    Matcher advice = Pattern.compile("(?s).*Use --cell (\\d+) or more.*").matcher(refused.err());
    Shell.await(shell.process("-Xmx64m", command + advice.replaceFirst("$1")).start()).expect(0);
    assertEquals(10_102, result("totalWeight"));
  }
}
