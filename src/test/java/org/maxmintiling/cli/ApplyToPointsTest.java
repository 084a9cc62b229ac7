package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.testing.Images;

/** A second table is counted in the tiles of the first, wherever its own points lie. */
class ApplyToPointsTest {
  private Shell shell;

  @BeforeEach
  void tileTheFirst(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("a.csv", "x,y\n10.1,5.1\n10.2,5.2\n10.6,5.1\n10.7,5.3\n");
    shell.write("b.csv", "x,y,e,gene\n10.5,5,1,A\n10.9,5.4,3,B\n10.8,5.4,5,B\n2,2,9,A\n");
    shell
        .run("tile ~/a.csv --points x,y --cell 0.5 --min-weight 2 --write table,labels --out ~")
        .expect(0);
  }

  @ParameterizedTest
  @CsvSource({"tiles.csv, true", "labels.tif, true", "tiles.csv, false", "labels.tif, false"})
  void countsWhereThePointsLie(String tiles, boolean withSummary) throws IOException {
    if (!withSummary) {
      Files.delete(shell.file("a.summary.json"));
    }
    shell.run("apply ~/a." + tiles + " ~/b.csv --points x,y --out ~").expect(0, "1 point beyond");
    assertArrayEquals(new double[] {0, 3}, shell.column("b.measurements.csv", "Sum"));
  }

  @Test
  void givesAMatrixAssignmentsAndAQuantity() throws IOException {
    shell
        .run(
            "apply ~/a.tiles.csv ~/b.csv --points x,y --group gene --quantity mean --values e --write measurements,matrix,assignments --out ~")
        .expect(0);
    assertArrayEquals(new double[] {2, 2, 2, 0}, shell.column("b.assignments.csv", "Tile"));
    assertArrayEquals(new double[] {Double.NaN, 3}, shell.column("b.measurements.csv", "Value"));
    assertEquals(3, shell.names("b.matrix").size());
  }

  @ParameterizedTest
  @CsvSource({"fits, labels.fits", "tiff, labels.tif", "tiff, tiles.csv"})
  void eventsFallInTheirOwnTilesAgain(String format, String tiles) throws IOException {
    String events = "samples/simulated-events.fits --points x,y --out ~";
    shell
        .run(
            "tile "
                + events
                + " --cell 4 --min-weight 300 --write table,labels --image-format "
                + format)
        .expect(0);
    shell.run("apply ~/simulated-events." + tiles + " " + events).expect(0);
    assertArrayEquals(
        shell.column("simulated-events.tiles.csv", "Weight"),
        shell.column("simulated-events.measurements.csv", "Sum"));
  }

  @Test
  void refusesAnotherCell() {
    shell.run("apply ~/a.tiles.csv ~/b.csv --points x,y --cell 2 --out ~").expect(1, "0.5");
  }

  @Test
  void aRegionTestsEachPointAtItsOwnPlace() throws IOException {
    shell.write("r.reg", "physical\nbox(10.45,5.25,0.4,1,0)\n");
    shell
        .run(
            "tile ~/a.csv --points x,y --cell 0.5 --roi ~/r.reg --min-weight 1 --write assignments --out ~")
        .expect(0);
    assertArrayEquals(new double[] {0, 0, 1, 0}, shell.column("a.assignments.csv", "Tile"));
  }

  @Test
  void aMaskAndARoiLieOnTheCells() throws IOException {
    shell.save("m.tif", Images.floats(2, new float[] {0, 1}));
    Files.write(shell.file("r.roi"), RoiEncoder.saveAsByteArray(new Roi(1, 0, 1, 1)));
    for (String flag : List.of("--mask ~/m.tif", "--roi ~/r.roi", "--objects ~/m.tif")) {
      shell
          .run(
              "tile ~/a.csv --points x,y --cell 0.5 --min-weight 2 --write assignments --out ~ "
                  + flag)
          .expect(0);
      assertArrayEquals(new double[] {0, 0, 1, 1}, shell.column("a.assignments.csv", "Tile"), flag);
    }
  }
}
